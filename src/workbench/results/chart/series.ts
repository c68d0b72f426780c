import { rawText, type Row } from "../../../query/rows/annotations";
import { valueOf, type ResultColumn } from "../../../query/rows/columns";
import { amountOf, shownText } from "../cells";
import { datePartOf } from "./axes";

export type ChartKind = "bar" | "line";

export interface Point {
  readonly label: string;
  readonly value: number | null;
  /** The value as the grid shows it. */
  readonly shown: string;
  /** Where it lies on a line, in milliseconds. */
  readonly time: number;
}

/** Past these, a chart cannot be read. */
const MOST_POINTS = { bar: 50, line: 5_000 };
const DAYS_IN_WEEK = 7;
const MONTHS_IN_QUARTER = 3;

const isDate = ({ type }: ResultColumn): boolean => type === "date" || type === "datetime";

/** One date, or parts of a date that include its year. */
export function isOverTime(groups: readonly ResultColumn[]): boolean {
  if (groups.length === 1 && groups.every(isDate)) return true;
  const parts = groups.map(datePartOf);
  return parts.includes("year") && parts.every((part) => part !== undefined && !part.startsWith("fiscal"));
}

function timeOf(row: Row, groups: readonly ResultColumn[]): number {
  const date = groups.find(isDate);
  if (date) return Date.parse(rawText(valueOf(row, date)));
  const passed = (part: string): number => {
    const column = groups.find((group) => datePartOf(group) === part);
    return column ? Number(valueOf(row, column) ?? NaN) - 1 : 0;
  };
  const year = passed("year") + 1;
  if (passed("week") > 0 && passed("day") === 0) return Date.UTC(year, 0, 1 + passed("week") * DAYS_IN_WEEK);
  return Date.UTC(year, passed("month") || passed("quarter") * MONTHS_IN_QUARTER, 1 + passed("day"));
}

/** One point to a row. A line runs in the order of time, and has no place for a row with no date. */
export function pointsOf(
  kind: ChartKind,
  rows: readonly Row[],
  groups: readonly ResultColumn[],
  number: ResultColumn,
  blank: string,
): Point[] {
  const points = rows.slice(0, MOST_POINTS[kind]).map((row) => {
    const amount = amountOf(row, number);
    return {
      // A year is formatted as any number is, with a separator.
      label: groups.map((group) => shownText(row, group, !datePartOf(group)) || blank).join(" · "),
      value: amount === undefined ? null : Number(amount),
      shown: shownText(row, number, true),
      time: kind === "line" ? timeOf(row, groups) : 0,
    };
  });
  return points.filter(({ time }) => !Number.isNaN(time)).sort((one, other) => one.time - other.time);
}
