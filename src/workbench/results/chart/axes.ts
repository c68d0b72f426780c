import type { Row } from "../../../query/rows/annotations";
import { valueOf, type ResultColumn } from "../../../query/rows/columns";
import { amountOf } from "../cells";

/** The columns that can name a bar, and those that can give its length. */
export interface Axes {
  readonly groups: readonly ResultColumn[];
  readonly numbers: readonly ResultColumn[];
}

const DATE_PARTS = ["year", "quarter", "month", "week", "day"];

/** SQL does not say that a column is a part of a date, but its name may. */
export const datePartOf = ({ dateGrouping, name }: ResultColumn): string | undefined =>
  dateGrouping ?? DATE_PARTS.find((part) => part === name.toLowerCase());

function holdsAmounts(rows: readonly Row[], column: ResultColumn): boolean {
  const filled = rows.find((row) => (valueOf(row, column) ?? null) !== null);
  return filled !== undefined && amountOf(filled, column) !== undefined;
}

/** There are none unless the rows have a group and a number. Where all are numbers, the first is the group. */
export function axesOf(rows: readonly Row[], columns: readonly ResultColumn[]): Axes | undefined {
  const plain = columns.filter(({ children }) => !children);
  const amounts = plain.filter((column) => !datePartOf(column) && holdsAmounts(rows, column));
  const numbers = amounts.length === plain.length ? amounts.slice(1) : amounts;
  return numbers.length > 0
    ? { numbers, groups: plain.filter((column) => !numbers.includes(column)) }
    : undefined;
}
