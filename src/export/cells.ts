import type { Row } from "../query/rows/annotations";
import { cellText, ColumnSet, formattedValueOf, valueOf, type ResultColumn } from "../query/rows/columns";
import { toLocal, type OffsetAt } from "../query/rows/time-zone";

export type Cell = string | number | boolean | null;

/** How a file differs from what the server sent. Amounts and dates always stay values that a spreadsheet can work with. */
export interface Style {
  /** Choices and lookups give their text. */
  readonly labels?: boolean;
  readonly displayNames?: boolean;
  /** Times are written in this time zone, and not in UTC. */
  readonly offsetAt?: OffsetAt;
  /** These columns are written, in this order, and no others. */
  readonly only?: readonly ResultColumn[];
}

class ChosenColumns extends ColumnSet {
  override addFrom(): this {
    return this;
  }
}

/** The columns to write, which grow with the rows unless the user chose them. */
export const columnsToWrite = (columns: readonly ResultColumn[], { only }: Style): ColumnSet =>
  only ? new ChosenColumns(only) : new ColumnSet(columns);

const LABELLED = ["choice", "choices", "lookup", "boolean"];

export const isMoment = ({ type, zoneless }: ResultColumn): boolean => type === "datetime" && !zoneless;

export function cellOf(row: Row, column: ResultColumn, { labels, offsetAt }: Style): Cell {
  const hasLabel = labels && (column.type ? LABELLED.includes(column.type) : column.property.startsWith("_"));
  const value = (hasLabel ? formattedValueOf(row, column) : undefined) ?? valueOf(row, column) ?? null;
  if (offsetAt && column.type === "datetime" && typeof value === "string")
    return toLocal(value, isMoment(column) ? offsetAt : () => 0)
      .slice(0, 19)
      .replace("T", " ");
  return typeof value === "object" && value !== null ? cellText(value) : (value as Cell);
}
