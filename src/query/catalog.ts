export type ColumnType =
  | "string"
  | "memo"
  | "integer"
  | "decimal"
  | "money"
  | "double"
  | "boolean"
  | "datetime"
  | "date"
  | "guid"
  | "lookup"
  | "choice"
  | "choices"
  | "other";

export interface Choice {
  readonly value: number;
  readonly label: string;
}

export interface Column {
  readonly name: string;
  readonly type: ColumnType;
  readonly label: string;
  readonly schemaName: string;
  readonly maxLength?: number;
  /** Decimal places of a decimal or money column. */
  readonly precision?: number;
  readonly choices?: readonly Choice[];
  /** The tables that a lookup may point at. */
  readonly targets?: readonly string[];
  readonly calculated?: boolean;
  /** Stored in another database table, so dearer to read. */
  readonly logical?: boolean;
}

/** A navigation property. As in FetchXML, `from` is a column of the far table and `to` one of the near. */
export interface Relationship {
  readonly name: string;
  readonly kind: "single" | "collection" | "many-to-many";
  readonly table: string;
  readonly from: string;
  readonly to: string;
}

export interface TableSummary {
  readonly name: string;
  readonly entitySet: string;
  readonly key: string;
  readonly primaryName: string | undefined;
  readonly label: string;
  readonly typeCode: number;
}

export interface Table extends TableSummary {
  readonly columns: ReadonlyMap<string, Column>;
  readonly relationships: ReadonlyMap<string, Relationship>;
}

/** What an environment holds. A remote one lists every table but loads their details on demand. */
export interface Catalog {
  readonly tables: readonly TableSummary[];
  table(name: string): Table | undefined;
}

/** The name of a column in OData, where a lookup's own name means the related record. */
export const propertyName = (column: Column): string =>
  column.type === "lookup" ? `_${column.name}_value` : column.name;

export const isText = (column: Column): boolean => column.type === "string" || column.type === "memo";
export const isId = (column: Column): boolean => column.type === "guid" || column.type === "lookup";
export const isDate = (column: Column): boolean => column.type === "datetime" || column.type === "date";
export const isNumber = (column: Column): boolean =>
  ["integer", "decimal", "money", "double"].includes(column.type);

/** For names that come from the metadata itself, where a miss is our fault and not the user's. */
export function columnOf(table: Table, name: string): Column {
  const column = table.columns.get(name);
  if (!column) throw new Error(`The metadata of ${table.name} lacks the column ${name}.`);
  return column;
}

export function tableOfSet(catalog: Catalog, entitySet: string): Table | undefined {
  const summary = catalog.tables.find((table) => table.entitySet === entitySet);
  return summary && catalog.table(summary.name);
}
