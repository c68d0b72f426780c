import { annotations, isRow, rawText, type Row } from "./annotations";
import type { ColumnType } from "../../schema/catalog";
import {
  fieldsOf,
  linksUnder,
  ownColumn,
  responseName,
  type DateGrouping,
  type Field,
  type Link,
  type Query,
  type Source,
} from "../tree/tree";

/** A column of a result, flattened. One inside an expanded lookup is named like `primarycontactid.fullname`. */
export interface ResultColumn {
  readonly name: string;
  /** The expanded lookups to go through, and the property to read there. */
  readonly within: readonly string[];
  readonly property: string;
  readonly type?: ColumnType;
  /** The table that the value is a key of. */
  readonly keyOf?: string;
  /** Its display name. */
  readonly label?: string;
  /** A time that is the same in every time zone. */
  readonly zoneless?: boolean;
  /** For an expanded collection, the columns of its rows. */
  readonly children?: readonly ResultColumn[];
  /** A key that comes with the rows though the query names other columns. */
  readonly isUnasked?: boolean;
  /** The part of a date that the rows are grouped by. */
  readonly dateGrouping?: DateGrouping;
  /** Set where the query's first order is this column. */
  readonly sorted?: "ascending" | "descending";
}

/** Display names need not be unique, and headers must be. */
export function headersOf(columns: readonly ResultColumn[], displayNames = false): string[] {
  return columns.map(({ name, label }) => {
    if (!displayNames || label === undefined) return name;
    return columns.some((other) => other.name !== name && (other.label ?? other.name) === label)
      ? `${label} [${name}]`
      : label;
  });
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
export function columnsOf(query: Query): ResultColumn[] {
  const [order] = query.orders;
  const link = linksUnder(query.root).find(({ alias }) => alias === order?.link);
  const field = order && fieldsOf(link ?? query.root).find(({ column }) => column === order.column);
  const sorted =
    order &&
    (order.alias ??
      [
        ...order.via.map(({ name }) => name),
        responseName(order.via.length > 0 ? order : (field ?? order), link),
      ].join("."));
  return columnsWithin(query, []).map((column) =>
    column.name === sorted ? { ...column, sorted: order?.descending ? "descending" : "ascending" } : column,
  );
}

/** `owner` is the label of the lookup that the query is expanded from. */
function columnsWithin(query: Query, within: readonly string[], owner?: string): ResultColumn[] {
  const { root, aggregate, distinct, returns, shape } = query;
  const column = (property: string, more: Partial<ResultColumn> = {}): ResultColumn => ({
    name: [...within, property].join("."),
    within,
    property,
    ...more,
  });
  if (returns === "count") return [];
  if (shape) return [column(shape === "ref" ? "@odata.id" : "value")];
  const ofField = (field: Field, source: Source, link?: Link, of = owner): ResultColumn => {
    const { type, label, zoneless, name } = field.column;
    const isComputed = field.dateGrouping !== undefined || field.aggregate?.startsWith("count");
    const isKey = name === source.table.key && !isComputed && field.via.length === 0;
    return column(responseName(field, link), {
      type: isComputed ? undefined : type,
      keyOf: isKey ? source.table.name : undefined,
      label: field.aggregate ? undefined : of ? `${label} (${of})` : label,
      zoneless,
      ...(field.dateGrouping && { dateGrouping: field.dateGrouping }),
    });
  };
  const key = root.table.columns.get(root.table.key);
  return [
    ...fieldsOf(root).map((field) => ofField(field, root)),
    ...linksUnder(root).flatMap((link) =>
      fieldsOf(link).map((field) =>
        ofField(field, link, link, link.to.type === "lookup" ? link.to.label : link.table.label),
      ),
    ),
    ...root.expansions.flatMap(({ relationship: { kind, name, to }, query: inner }) =>
      kind === "single"
        ? columnsWithin(inner, [...within, name], root.table.columns.get(to)?.label)
        : column(name, { label: inner.root.table.label, children: columnsWithin(inner, []) }),
    ),
    ...((aggregate ?? distinct) || !key
      ? []
      : [{ ...ofField(ownColumn(key), root), ...(fieldsOf(root).length > 0 && { isUnasked: true }) }]),
  ];
}
