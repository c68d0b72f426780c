import { rawText } from "./annotations";
import { folded, sortableId, unpadded } from "./collation";
import { isId, isNumber, isText, type Column } from "../../schema/catalog";
import { compareDecimals } from "./decimal";

export type Collation = (one: string, other: string) => number;

const byCode: Collation = (one, other) => Number(one > other) - Number(one < other);

export const byLetter: Collation = new Intl.Collator("en", { sensitivity: "base" }).compare;

const withoutJoiners = (text: string): string => text.replace(/['-]/g, "");

/** The ways in which a server may sort text. The first is Windows', which all but skips hyphens and apostrophes. */
export const collations: readonly [Collation, ...Collation[]] = [
  (one, other) => byLetter(withoutJoiners(one), withoutJoiners(other)) || byLetter(one, other),
  byLetter,
  (one, other) => byCode(folded(one), folded(other)),
];

export const isNull = (value: unknown): value is null | undefined => value === null || value === undefined;

/** Compares two values of a column as SQL Server does, with nulls first. */
export function compareValues(column: Column, one: unknown, other: unknown, collation: Collation): number {
  if (isNull(one) || isNull(other)) return Number(isNull(other)) - Number(isNull(one));
  const left = rawText(one);
  const right = rawText(other);
  if (left === right) return 0;
  if (isText(column)) return collation(unpadded(left), unpadded(right));
  if (isId(column)) return byCode(sortableId(left), sortableId(right));
  if (column.type === "datetime") return Date.parse(left) - Date.parse(right);
  if (column.type === "double") return Number(left) - Number(right);
  return isNumber(column) || column.type === "choice" ? compareDecimals(left, right) : byCode(left, right);
}
