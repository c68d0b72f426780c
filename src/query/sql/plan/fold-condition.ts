import { isId, isText, type Column } from "../../../schema/catalog";
import { decimalText } from "../../rows/decimal";
import { opposites } from "../../tree/operators";
import { condition, group, type ColumnRef, type Filter } from "../../tree/tree";
import { canonicalValue } from "../../tree/values";
import type { BoundTable, Call, Expression, Subquery } from "../bind/expression";
import { toJson } from "../values/json";
import { startOfDay } from "../values/time";
import { ONE, type Value } from "../values/types";
import type { Planning } from "./planning";

/** A filter passes the rows for which a condition is true, so unknown folds as "never". */
export type Folded = Filter | "always" | "never";

/** The filter that a condition is to go into. */
export interface Place {
  readonly planning: Planning;
  readonly owner: BoundTable;
  /** Only the main table's filter can name a linked table. */
  readonly namesLinks: boolean;
  readonly foldSubquery: (subquery: Subquery, isNegated: boolean, place: Place) => Folded | undefined;
}

const MIRRORED: Readonly<Record<string, string>> = {
  eq: "eq",
  ne: "ne",
  lt: "gt",
  le: "ge",
  gt: "lt",
  ge: "le",
};
const UNCOMPARED = ["choices", "other", "parties"];
const LARGEST_INTEGER = 2n ** 31n * ONE;
const EARLIEST_TIME = Date.UTC(1753, 0, 2);

/** Nothing where FetchXML cannot say all of it. `NOT` is pushed down to the columns, which SQL's logic allows. */
export function foldCondition(expression: Expression, isNegated: boolean, place: Place): Folded | undefined {
  switch (expression.kind) {
    case "constant":
      return expression.value === !isNegated ? "always" : "never";
    case "and":
    case "or": {
      const parts = expression.operands.map((operand) => foldCondition(operand, isNegated, place));
      return junction((expression.kind === "and") !== isNegated ? "and" : "or", parts);
    }
    case "subquery":
      return place.foldSubquery(expression, isNegated, place);
    case "call":
      return foldCall(expression, isNegated, place);
    default:
      return undefined;
  }
}

export function junction(operator: "and" | "or", parts: readonly (Folded | undefined)[]): Folded | undefined {
  if (parts.includes(undefined)) return undefined;
  const deciding = operator === "and" ? "never" : "always";
  if (parts.includes(deciding)) return deciding;
  const filters = parts.filter((part) => typeof part === "object");
  return group(operator, filters) ?? (operator === "and" ? "always" : "never");
}

export function refTo(
  expression: Expression | undefined,
  { owner, namesLinks }: Place,
): ColumnRef | undefined {
  const field = expression?.kind === "column" ? expression.field : undefined;
  if (!expression || !field || (field.owner !== owner && !namesLinks)) return undefined;
  const { column } = field;
  // A lookup's type, and the label of anything but a lookup or a choice, are not known to work in a filter.
  if (column.of && (column.type === "table" || !["lookup", "choice"].includes(column.of.type)))
    return undefined;
  return { column, link: field.owner === owner ? undefined : field.owner.link, via: [], at: expression.at };
}

function foldCall({ name, operands }: Call, isNegated: boolean, place: Place): Folded | undefined {
  const [first, second] = operands as [Expression, Expression?];
  if (name === "not") return foldCondition(first, !isNegated, place);
  const operator = isNegated ? opposites.get(name) : name;
  const mirrored = MIRRORED[operator ?? ""];
  const left = refTo(first, place);
  const right = refTo(second, place);
  if (operator === undefined) return undefined;
  if (mirrored && right && (!left || (left.link !== undefined && right.link === undefined)))
    return left ? twoColumns(right, mirrored, left) : withValues(right, mirrored, [first], place);
  if (!left) return undefined;
  if (name === "null") return condition(left, operator);
  if (mirrored && right) return twoColumns(left, operator, right);
  return withValues(left, operator, operands.slice(1), place);
}

/** FetchXML's `ne` and `not-like` pass a null, and on some servers the other negations may. SQL's do not. */
const withoutNulls = (filter: Filter, operator: string, ...columns: ColumnRef[]): Folded | undefined =>
  operator === "ne" || operator.startsWith("not-")
    ? group("and", [filter, ...columns.map((column) => condition(column, "not-null"))])
    : filter;

function isComparable(column: Column, operator: string): boolean {
  if (UNCOMPARED.includes(column.type)) return false;
  if (operator.endsWith("like")) return isText(column) && column.type !== "table";
  const isEquality = ["eq", "ne", "in", "not-in"].includes(operator);
  return isEquality || !(isId(column) || ["boolean", "managed", "table", "memo"].includes(column.type));
}

function twoColumns(left: ColumnRef, operator: string, right: ColumnRef): Folded | undefined {
  const { column: one } = left;
  const { column: other } = right;
  const isSameType = one.type === other.type || (isId(one) && isId(other));
  // Microsoft documents a comparison within one table, and of the main table with a linked one.
  const isReachable = left.link === undefined || left.link === right.link;
  if (
    !isSameType ||
    !isReachable ||
    one.of ||
    other.of ||
    one.type === "memo" ||
    !isComparable(one, operator)
  )
    return undefined;
  const unlinked = left.link === undefined ? right : { ...right, link: undefined };
  return withoutNulls({ kind: "comparison", left, operator, right: unlinked }, operator, left, right);
}

function withValues(
  left: ColumnRef,
  operator: string,
  operands: readonly Expression[],
  place: Place,
): Folded | undefined {
  const constants = operands.filter((operand) => operand.kind === "constant");
  if (constants.length < operands.length || !isComparable(left.column, operator)) return undefined;
  const known = constants.filter(({ value }) => value !== null);
  if (known.length === 0 || (operator === "not-in" && known.length < constants.length)) return "never";
  const values = known.flatMap(({ value }) => written(value, left.column, place.planning) ?? []);
  return values.length < known.length
    ? undefined
    : withoutNulls(condition(left, operator, values), operator, left);
}

/** Nothing where the server might read the value as another, or refuse it for this column. */
function written(value: Value, column: Column, planning: Planning): string | undefined {
  if (typeof value === "string") {
    if (column.type === "table") return planning.typeCodeOf(value) === undefined ? undefined : value;
    // XML cannot hold every character, and a server may trim a value or take an empty one for none.
    return value === "" || value !== value.trim() || /[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(value)
      ? undefined
      : value;
  }
  if (typeof value === "bigint") {
    if (column.type === "boolean" || column.type === "managed")
      return value === 0n || value === ONE ? String(value === ONE) : undefined;
    const isSmall = column.type === "integer" || column.type === "choice";
    return isSmall && (value >= LARGEST_INTEGER || value < -LARGEST_INTEGER)
      ? undefined
      : canonicalValue(column, decimalText(value));
  }
  if (column.type === "double") return String(value);
  const time = value as number;
  const isWhole = column.type === "date" ? time === startOfDay(time) : time % 1_000 === 0;
  return isWhole && time >= EARLIEST_TIME
    ? String(toJson(time, column.type === "date" ? "date" : "datetime"))
    : undefined;
}
