import { annotations, rawText, rowsIn, type Row } from "../../query/rows/annotations";
import {
  cellText,
  ColumnSet,
  formattedValueOf,
  holderOf,
  valueOf,
  type ResultColumn,
} from "../../query/rows/columns";
import { canonicalGuid } from "../../query/tree/values";

export interface OpenedCell {
  readonly row: Row;
  readonly column: ResultColumn;
  readonly header: string;
}

/** How the user wants to see rows. */
export interface Look {
  readonly isFormatted: boolean;
  readonly displayNames: boolean;
  readonly clientUrl: string;
}

/** Gives cells as a spreadsheet takes them from the clipboard. */
export type CellsAsText = (
  rows: readonly Row[],
  columns: readonly ResultColumn[],
  hasHeader: boolean,
) => Promise<string>;

const PREVIEWED_CHILDREN = 20;
const NUMBER_TYPES = ["integer", "bigint", "decimal", "money", "double"];
const DECIMAL = /^-?\d+(\.\d+)?$/;

/** The digits of an amount, which comes as text where a double cannot hold it. A choice or a year is no amount. */
export function amountOf(row: Row, column: ResultColumn): string | undefined {
  const value = valueOf(row, column);
  if (typeof value === "number")
    return column.type === "choice" || column.dateGrouping ? undefined : String(value);
  return typeof value === "string" && NUMBER_TYPES.includes(column.type ?? "") && DECIMAL.test(value)
    ? value
    : undefined;
}

export function shownText(row: Row, column: ResultColumn, isFormatted: boolean): string {
  const value = valueOf(row, column);
  if (!isFormatted || column.dateGrouping === "year") return cellText(value);
  if (!Array.isArray(value)) return cellText(formattedValueOf(row, column) ?? value);
  const children = rowsIn(value.slice(0, PREVIEWED_CHILDREN));
  const [first] = new ColumnSet(column.children).addFrom(children).columns;
  const preview = first ? children.map((child) => shownText(child, first, true)).join("; ") : "";
  return `(${value.length}) ${preview}${value.length > children.length ? "…" : ""}`;
}

/** The address of the record that a key or a lookup names. */
export function linkOf(row: Row, column: ResultColumn, clientUrl: string): string | undefined {
  const holder = holderOf(row, column);
  const table = rawText(
    holder?.[column.property + annotations.lookupTable] ??
      (column.keyOf === "activitypointer" ? holder?.activitytypecode : column.keyOf),
  );
  const id = table && canonicalGuid(rawText(holder?.[column.property]));
  return id
    ? `${clientUrl}/main.aspx?pagetype=entityrecord&etn=${encodeURIComponent(table)}&id=${id}`
    : undefined;
}

/** The column that names each row's own record, and not a related one. */
export function ownKeyIn(columns: readonly ResultColumn[]): ResultColumn | undefined {
  const keys = columns.filter(({ keyOf, name }) => keyOf !== undefined && !name.includes("."));
  return keys.find(({ isUnasked }) => isUnasked) ?? keys[0];
}
