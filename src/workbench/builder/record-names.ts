import type { HttpClient } from "../../dataverse/transport/http-client";
import { rawText, rowsIn, type Row } from "../../query/rows/annotations";
import type { Reach } from "../../query/edit/outline";
import { escapeWildcards } from "../../query/edit/conditions";
import { encodeForUrl } from "../../query/odata/write-url";
import { OWNER, type TableSummary } from "../../schema/catalog";

export interface NamedRecord {
  readonly id: string;
  readonly name: string;
}

export const MOST_FOUND = 50;
const MOST_TABLES_TRIED = 3;

/** The tables whose records a lookup or a key can name. */
export function targetsOf({ owner, column }: Reach, tables: readonly TableSummary[]): TableSummary[] {
  const targets = column.name === owner.table.key ? [owner.table.name] : (column.targets ?? []);
  return targets
    .flatMap((target) => (target === OWNER ? ["systemuser", "team"] : target))
    .flatMap((target) => tables.find(({ name, primaryName }) => name === target && primaryName) ?? []);
}

/** Finds records by name, and the names of the ids that a query holds. */
export class RecordNames {
  private readonly names = new Map<string, Promise<string | undefined>>();

  constructor(private readonly client: HttpClient) {}

  search(table: TableSummary, words: string): Promise<NamedRecord[]> {
    const quoted = `'${escapeWildcards(words).replaceAll("'", "''")}'`;
    return this.list(
      table,
      words === "" ? `${table.primaryName} ne null` : `contains(${table.primaryName},${quoted})`,
    );
  }

  nameOf(id: string, tables: readonly TableSummary[]): Promise<string | undefined> {
    const name =
      this.names.get(id) ??
      Promise.all(
        tables
          .slice(0, MOST_TABLES_TRIED)
          .map((table) => this.list(table, `${table.key} eq ${id}`).catch(() => [])),
      ).then((lists) => lists.flat()[0]?.name);
    this.names.set(id, name);
    return name;
  }

  private async list(
    { entitySet, key, primaryName = key }: TableSummary,
    filter: string,
  ): Promise<NamedRecord[]> {
    const options = `$select=${primaryName}&$filter=${encodeForUrl(filter)}&$orderby=${primaryName}&$top=${MOST_FOUND}`;
    const { value } = (await this.client.get(`${entitySet}?${options}`)) as Row;
    const records = rowsIn(value).map((row) => ({ id: rawText(row[key]), name: rawText(row[primaryName]) }));
    for (const { id, name } of records) this.names.set(id, Promise.resolve(name));
    return records;
  }
}
