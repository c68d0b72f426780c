import { isDate, isFlag, isId, isNumber, OWNER, type Column } from "../../schema/catalog";
import { operators } from "../tree/operators";
import { condition, ownColumn, type Condition, type Filter } from "../tree/tree";
import type { BuilderCondition, FilterGroup } from "./outline";

/** The conditions on text: the operator that each one is, and the wildcards round its value. */
const TEXT_MATCHES: Readonly<Record<string, readonly [operator: string, before: string, after: string]>> = {
  contains: ["like", "%", "%"],
  "not-contains": ["not-like", "%", "%"],
  "begins-with": ["like", "", "%"],
  "not-begin-with": ["not-like", "", "%"],
  "ends-with": ["like", "%", ""],
  "not-end-with": ["not-like", "%", ""],
};

/** Dataverse's own `between` would stop at the midnight that starts the last day, so this is written as two conditions. */
export const BETWEEN_DAYS = "between-days";
const RANGE_ENDS = ["on-or-after", "on-or-before"];

const ON_DATES = [
  ...["on", BETWEEN_DAYS, ...RANGE_ENDS, "today", "yesterday", "tomorrow"],
  ...["week", "month", "year"].flatMap((unit) => [`this-${unit}`, `last-${unit}`, `next-${unit}`]),
  ...["hours", "days", "weeks", "months"].flatMap((unit) => [
    `last-x-${unit}`,
    `next-x-${unit}`,
    `olderthan-x-${unit}`,
  ]),
];

/** The builder's conditions on text are no operators of their own, and take one value. */
export const arityOf = (operator: string): number | "many" =>
  operator === BETWEEN_DAYS ? 2 : (operators.get(operator)?.arity ?? 1);

/** The two conditions that a range of days is written as, whichever day was given first. */
export function endsOf(range: BuilderCondition): BuilderCondition[] | undefined {
  if (range.operator !== BETWEEN_DAYS) return undefined;
  const days = [...range.values].sort();
  return RANGE_ENDS.map((operator, index) => ({ ...range, operator, values: days.slice(index, index + 1) }));
}

/** The range of days that a group is, if it is nothing else. */
export function rangeIn({ junction, items }: FilterGroup): BuilderCondition | undefined {
  const [first, last] = items;
  if (junction !== "and" || items.length !== 2 || first?.kind !== "condition" || last?.kind !== "condition")
    return undefined;
  const { owner, column } = first;
  const values = [...first.values, ...last.values];
  const isRange =
    [first.operator, last.operator].join() === RANGE_ENDS.join() &&
    last.owner.id === owner.id &&
    last.column === column &&
    values.join() === [...values].sort().join();
  return isRange ? { owner, column, operator: BETWEEN_DAYS, values } : undefined;
}

function ownOperators(column: Column): string[] {
  const { type, targets = [] } = column;
  if (type === "string" || type === "memo") return ["eq", "ne", ...Object.keys(TEXT_MATCHES)];
  if (isNumber(column)) return ["eq", "ne", "gt", "ge", "lt", "le"];
  if (isDate(column)) return ON_DATES.filter((name) => operators.get(name)?.appliesTo(column) ?? true);
  if (type === "choice") return ["eq", "ne", "in", "not-in"];
  if (type === "choices") return ["contain-values", "not-contain-values"];
  const mayBeUser = targets.includes("systemuser") || targets.includes(OWNER);
  if (isId(column)) return ["eq", "ne", ...(mayBeUser ? ["eq-userid", "ne-userid"] : [])];
  return isFlag(column) || type === "table" ? ["eq", "ne"] : [];
}

/** The operators that suit a column, the most usual first. */
export const operatorsFor = (column: Column): string[] =>
  column.type === "parties" ? [] : [...ownOperators(column), "not-null", "null"];

/** What a user types is text, and never a pattern. */
export const escapeWildcards = (text: string): string => text.replace(/[%_[]/g, "[$&]");

export function inTree({ column, operator, values }: BuilderCondition): Condition {
  const shape = TEXT_MATCHES[operator];
  if (!shape) return condition(ownColumn(column), operator, values);
  const [like, before, after] = shape;
  return condition(ownColumn(column), like, [before + escapeWildcards(values[0] ?? "") + after]);
}

/** The operator and values of a filter that the builder could have written itself. */
export function conditionIn(filter: Filter | undefined): Omit<BuilderCondition, "owner"> | undefined {
  if (filter?.kind !== "condition") return undefined;
  const { column } = filter.left;
  let { operator, values } = filter;
  if (operator.endsWith("like")) {
    const [, before, inner = "", after] = /^(%?)((?:\[[%_[]\]|[^%_[])+)(%?)$/.exec(values[0] ?? "") ?? [];
    const shape = [operator, before, after].join();
    operator = Object.keys(TEXT_MATCHES).find((name) => TEXT_MATCHES[name]?.join() === shape) ?? operator;
    values = [inner.replace(/\[([%_[])\]/g, "$1")];
  }
  return !column.of && operatorsFor(column).includes(operator) ? { column, operator, values } : undefined;
}
