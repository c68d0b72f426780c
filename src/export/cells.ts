import type { Row } from "../query/annotations";
import { cellText, formattedValueOf, valueOf, type ResultColumn } from "../query/columns";

export type Cell = string | number | boolean | null;

const LABELLED = ["choice", "choices", "lookup", "boolean"];

/** With `labels`, choices and lookups give their text. Amounts and dates always stay values that a spreadsheet can work with. */
export function cellOf(row: Row, column: ResultColumn, labels: boolean): Cell {
  const hasLabel = labels && (column.type ? LABELLED.includes(column.type) : column.property.startsWith("_"));
  const value = (hasLabel ? formattedValueOf(row, column) : undefined) ?? valueOf(row, column) ?? null;
  return typeof value === "object" && value !== null ? cellText(value) : (value as Cell);
}
