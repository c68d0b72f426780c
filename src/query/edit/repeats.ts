import type { Text } from "../../locale";
import type { Catalog } from "../../schema/catalog";
import { repeatingTable } from "../check/likely-mistakes";
import { parseSource, readSource } from "../source";
import { linksUnder, type Source } from "../tree/tree";
import { messages } from "./messages";

const rootOf = (text: string, catalog: Catalog): Source | undefined =>
  parseSource(readSource(text), catalog).query?.root;

/** Whether the joins can give a row more than once. No alias means the query's own table. */
export function isRepeated(text: string, alias: string, catalog: Catalog): boolean {
  const root = rootOf(text, catalog);
  const source = root && alias !== "" ? linksUnder(root).find((link) => link.alias === alias) : root;
  return !root || !source || repeatingTable(root, source) !== undefined;
}

function repeatedTotals(text: string, catalog: Catalog): Text[] {
  const root = rootOf(text, catalog);
  if (!root) return [];
  return [root, ...linksUnder(root)].flatMap((source) => {
    const other = catalog.table(repeatingTable(root, source) ?? "");
    if (!other) return [];
    return source.fields.flatMap(({ aggregate, column, distinct }) => {
      if (aggregate === "sum" || aggregate === "avg") return messages.repeated(column.label, other.label);
      const countsKeys = aggregate === "countcolumn" && !distinct && column.name === source.table.key;
      return aggregate === "count" || countsKeys ? messages.repeated(source.table.label, other.label) : [];
    });
  });
}

/** What to tell a user whose act would make a join multiply a total. */
export function newRepeat(text: string, changed: string, catalog: Catalog): Text | undefined {
  const known = repeatedTotals(text, catalog).map(({ en }) => en);
  return repeatedTotals(changed, catalog).find(({ en }) => !known.includes(en));
}
