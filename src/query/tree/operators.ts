import { isDate, isFlag, isId, isText, type Column } from "../../schema/catalog";

export interface Operator {
  /** The FetchXML name. */
  readonly name: string;
  /** The function in the Microsoft.Dynamics.CRM namespace, where OData has no syntax of its own. */
  readonly functionName?: string;
  readonly arity: 0 | 1 | 2 | "many";
  /** What its values are: of the column's type, a whole number, a calendar day or a wildcard pattern. */
  readonly takes: "column" | "number" | "day" | "pattern";
  readonly appliesTo: (column: Column) => boolean;
}

const anyColumn = ({ type }: Column): boolean => type !== "parties";
const hasTime = (column: Column): boolean => column.type === "datetime";
const isOrdered = (column: Column): boolean => !isFlag(column) && column.type !== "choices";

const pascalCase = (name: string): string =>
  name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

const irregularFunctionNames: Readonly<Record<string, string>> = {
  "last-seven-days": "Last7Days",
  "next-seven-days": "Next7Days",
  "eq-userid": "EqualUserId",
  "ne-userid": "NotEqualUserId",
  "eq-businessid": "EqualBusinessId",
  "ne-businessid": "NotEqualBusinessId",
  "eq-userteams": "EqualUserTeams",
  "eq-useroruserteams": "EqualUserOrUserTeams",
  "eq-useroruserhierarchy": "EqualUserOrUserHierarchy",
  "eq-useroruserhierarchyandteams": "EqualUserOrUserHierarchyAndTeams",
  "eq-userlanguage": "EqualUserLanguage",
  "eq-or-under": "UnderOrEqual",
  "eq-or-above": "AboveOrEqual",
  "not-contain-values": "DoesNotContainValues",
};

type Shape = [arity: Operator["arity"], takes: Operator["takes"], appliesTo: Operator["appliesTo"]];

const builtIn = (names: readonly string[], ...[arity, takes, appliesTo]: Shape): Operator[] =>
  names.map((name) => ({ name, arity, takes, appliesTo }));

const functions = (names: readonly string[], ...shape: Shape): Operator[] =>
  builtIn(names, ...shape).map((operator) => ({
    ...operator,
    functionName:
      irregularFunctionNames[operator.name] ?? pascalCase(operator.name.replace("olderthan", "older-than")),
  }));

const each = (prefixes: readonly string[], units: readonly string[]): string[] =>
  prefixes.flatMap((prefix) => units.map((unit) => `${prefix}-${unit}`));

export const comparisons: readonly string[] = ["eq", "ne", "gt", "ge", "lt", "le"];

const all: readonly Operator[] = [
  ...builtIn(comparisons, 1, "column", anyColumn),
  ...builtIn(["null", "not-null"], 0, "column", anyColumn),
  ...builtIn(["like", "not-like"], 1, "pattern", isText),
  ...functions(["in", "not-in"], "many", "column", anyColumn),
  ...functions(["between", "not-between"], 2, "column", isOrdered),
  ...functions(["contain-values", "not-contain-values"], "many", "number", ({ type }) => type === "choices"),
  ...functions(["yesterday", "today", "tomorrow", "last-seven-days", "next-seven-days"], 0, "day", isDate),
  ...functions(
    each(["last", "this", "next"], ["week", "month", "year", "fiscal-period", "fiscal-year"]),
    0,
    "day",
    isDate,
  ),
  ...functions(["on", "on-or-before", "on-or-after"], 1, "day", isDate),
  ...functions(
    each(["last-x", "next-x", "olderthan-x"], ["days", "weeks", "months", "years"]),
    1,
    "number",
    isDate,
  ),
  ...functions(
    ["last-x-hours", "next-x-hours", "olderthan-x-hours", "olderthan-x-minutes"],
    1,
    "number",
    hasTime,
  ),
  ...functions(each(["last-x", "next-x"], ["fiscal-periods", "fiscal-years"]), 1, "number", isDate),
  ...functions(["in-fiscal-year", "in-fiscal-period"], 1, "number", isDate),
  ...functions(each(["in", "in-or-before", "in-or-after"], ["fiscal-period-and-year"]), 2, "number", isDate),
  ...functions(each(["eq", "ne"], ["userid", "businessid"]), 0, "column", isId),
  ...functions(
    each(["eq"], ["userteams", "useroruserteams", "useroruserhierarchy", "useroruserhierarchyandteams"]),
    0,
    "column",
    isId,
  ),
  ...functions(["eq-userlanguage"], 0, "column", ({ type }) => type === "integer"),
  ...functions(["under", "eq-or-under", "not-under", "above", "eq-or-above"], 1, "column", isId),
];

export const operators: ReadonlyMap<string, Operator> = new Map(
  all.map((operator) => [operator.name, operator]),
);

export const FUNCTION_NAMESPACE = "Microsoft.Dynamics.CRM.";

export const operatorsByFunction: ReadonlyMap<string, Operator> = new Map(
  all.flatMap((operator) =>
    operator.functionName ? [[FUNCTION_NAMESPACE + operator.functionName, operator] as const] : [],
  ),
);

/** The parameters that follow PropertyName in an operator's OData function. */
export function valueParameters({ arity, takes }: Operator): string[] {
  if (arity === 0) return [];
  if (arity === 1) return ["PropertyValue"];
  return arity === 2 && takes === "number" ? ["PropertyValue1", "PropertyValue2"] : ["PropertyValues"];
}

const oppositePairs = [
  ["eq", "ne"],
  ["gt", "le"],
  ["ge", "lt"],
  ["null", "not-null"],
  ["like", "not-like"],
  ["in", "not-in"],
  ["between", "not-between"],
  ["eq-userid", "ne-userid"],
] as const;

export const opposites: ReadonlyMap<string, string> = new Map(
  oppositePairs.flatMap(
    ([one, other]) =>
      [
        [one, other],
        [other, one],
      ] as const,
  ),
);

/** Unlike SQL, Dataverse counts an empty column as "not equal". */
export const matchesNull = (operator: string): boolean =>
  ["null", "ne", "ne-userid", "ne-businessid", "not-like"].includes(operator);
