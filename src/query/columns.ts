import { annotations, isRow, rawText, type Row } from "./annotations";
import type { ColumnType } from "../schema/catalog";
import { fieldsOf, linksUnder, responseName, type Link, type Query, type Source } from "./tree";

/** A column of a result, flattened. One inside an expanded lookup is named like `primarycontactid.fullname`. */
export interface ResultColumn {
  readonly name: string;
  /** The expanded lookups to go through, and the property to read there. */
  readonly within: readonly string[];
  readonly property: string;
  readonly type?: ColumnType;
  /** The table that the value is a key of. */
  readonly keyOf?: string;
}

export function holderOf(row: Row, { within }: ResultColumn): Row | undefined {
  let holder: unknown = row;
  for (const name of within) holder = isRow(holder) ? holder[name] : undefined;
  return holder === row || isRow(holder) ? (holder as Row) : undefined;
}

export const valueOf = (row: Row, column: ResultColumn): unknown => holderOf(row, column)?.[column.property];

export const formattedValueOf = (row: Row, column: ResultColumn): unknown =>
  holderOf(row, column)?.[column.property + annotations.formatted];

/** A value as one cell's text. An expanded collection becomes its JSON, with no annotations. */
export const cellText = (value: unknown): string =>
  Array.isArray(value)
    ? JSON.stringify(value, (name, inner: unknown) => (name.includes("@") ? undefined : inner))
    : rawText(value);

/** FetchXML leaves nulls out, so no one row shows the columns. They come from the query, and from every row. */
export class ColumnSet {
  readonly columns: ResultColumn[] = [];
  private readonly names = new Set<string>();
  private readonly expanded = new Set<string>();

  constructor(columns: readonly ResultColumn[] = []) {
    for (const column of columns) this.include(column);
  }

  addFrom(rows: readonly Row[]): this {
    for (const row of rows) this.scan(row, [], "");
    return this;
  }

  private scan(row: Row, within: readonly string[], prefix: string): void {
    for (const property in row) {
      const value = row[property];
      const name = prefix === "" ? property : prefix + property;
      if (isRow(value)) this.scan(value, [...within, property], `${name}.`);
      else if (!this.names.has(name) && !this.expanded.has(name) && !property.includes("@"))
        this.include({ name, within, property });
    }
  }

  private include(column: ResultColumn): void {
    if (this.names.has(column.name)) return;
    this.names.add(column.name);
    column.within.forEach((_, depth) => this.expanded.add(column.within.slice(0, depth + 1).join(".")));
    this.columns.push(column);
  }
}

/** The columns that a query asks for, in the order asked, followed by its key. */
export function columnsOf(query: Query, within: readonly string[] = []): ResultColumn[] {
  const { root, aggregate, distinct, returns } = query;
  if (returns === "count") return [];
  if (query.shape)
    return [
      {
        name: [...within, query.shape === "ref" ? "@odata.id" : "value"].join("."),
        within,
        property: query.shape === "ref" ? "@odata.id" : "value",
      },
    ];
  const column = (property: string, type?: ColumnType, keyOf?: string): ResultColumn => ({
    name: [...within, property].join("."),
    within,
    property,
    type,
    keyOf,
  });
  const ofSource = (source: Source, link?: Link): ResultColumn[] =>
    fieldsOf(source).map((field) => {
      const isComputed = field.dateGrouping !== undefined || field.aggregate?.startsWith("count");
      const isKey = field.column.name === source.table.key && !isComputed && field.via.length === 0;
      return column(
        responseName(field, link),
        isComputed ? undefined : field.column.type,
        isKey ? source.table.name : undefined,
      );
    });
  return [
    ...ofSource(root),
    ...linksUnder(root).flatMap((link) => ofSource(link, link)),
    ...root.expansions.flatMap(({ relationship, query: inner }) =>
      relationship.kind === "single"
        ? columnsOf(inner, [...within, relationship.name])
        : [column(relationship.name)],
    ),
    ...((aggregate ?? distinct) ? [] : [column(root.table.key, "guid", root.table.name)]),
  ];
}
