import type { Catalog } from "../../../schema/catalog";
import { QueryError, type Span } from "../../text/findings";
import { messages } from "../messages";
import { calculate, type Arithmetic } from "../values/arithmetic";
import { compareValues, identityOf } from "../values/compare";
import { ValueFault } from "../values/fault";
import { isLike, withoutEscape } from "../values/like";
import { DAY_ZERO, isInRange } from "../values/time";
import { commonType, isNumeric, isTime, isWhole, wholeOf, type Value } from "../values/types";
import { call, coerced, inCommonType, MOST_PLACES, mostPlaces, placesOf } from "./calls";
import { constant, type Expression } from "./expression";

export const COMPARISONS = {
  eq: (sign: number) => sign === 0,
  ne: (sign: number) => sign !== 0,
  lt: (sign: number) => sign < 0,
  le: (sign: number) => sign <= 0,
  gt: (sign: number) => sign > 0,
  ge: (sign: number) => sign >= 0,
};

/** A day is compared as its midnight, and a column that names a table may be given the table's type code. */
function comparable(written: readonly Expression[], { tables }: Catalog): ReturnType<typeof inCommonType> {
  const namesTable = written.some(
    (operand) => operand.kind === "column" && operand.field?.column.type === "table",
  );
  const operands = written.map((operand) => {
    const code = namesTable && operand.kind === "constant" && operand.type === "int" && operand.value;
    const table = code && tables.find(({ typeCode }) => typeCode === wholeOf(code));
    return table ? constant(table.name, "text", operand.at) : operand;
  });
  if (commonType(operands.map(({ type }) => type)) !== "date") return inCommonType(operands);
  return { type: "datetime", operands: operands.map((operand) => coerced(operand, "datetime")) };
}

export function comparison(
  name: keyof typeof COMPARISONS,
  written: readonly Expression[],
  at: Span,
  catalog: Catalog,
): Expression {
  const { type, operands } = comparable(written, catalog);
  const apply = ([one = null, other = null]: readonly Value[]): Value =>
    COMPARISONS[name](compareValues(one, other, type));
  return call({ name, type: "condition", operands, at, apply });
}

export function inList(written: readonly Expression[], at: Span, catalog: Catalog): Expression {
  const { type, operands } = comparable(written, catalog);
  const apply = ([value = null, ...list]: readonly Value[]): Value => {
    if (value === null) return null;
    const identity = identityOf(value, type);
    return list.some((item) => identityOf(item, type) === identity) || (list.includes(null) ? null : false);
  };
  return call({ name: "in", type: "condition", operands, at, takesNulls: true, apply });
}

export function like(written: readonly Expression[], at: Span): Expression {
  const [value, pattern, escape] = written.map((operand) => coerced(operand, "text")) as [
    Expression,
    Expression,
    Expression?,
  ];
  const plainPattern = escape
    ? call({
        name: "escape",
        type: "text",
        operands: [pattern, escape],
        at,
        apply: (values) => withoutEscape(...(values as [string, string])),
      })
    : pattern;
  const apply = (values: readonly Value[]): Value => isLike(...(values as [string, string]));
  return call({ name: "like", type: "condition", operands: [value, plainPattern], at, apply });
}

export const isNull = (operand: Expression, at: Span): Expression =>
  call({
    name: "null",
    type: "condition",
    operands: [operand],
    at,
    takesNulls: true,
    apply: ([value]) => value === null,
  });

export const not = (operand: Expression, at: Span): Expression =>
  call({ name: "not", type: "condition", operands: [operand], at, apply: ([value]) => value !== true });

export function arithmetic(name: Arithmetic, written: readonly Expression[], at: Span): Expression {
  const common = commonType(written.map(({ type }) => type));
  const type = isTime(common) ? "datetime" : common === "bit" || common === "null" ? "int" : common;
  const operands = written.map((operand) => coerced(operand, type));
  const parts = { name, type, operands, at } as const;
  if (type === "text" && name === "+") return call({ ...parts, apply: (values) => values.join("") });
  if (type === "datetime" && (name === "+" || name === "-"))
    return call({ ...parts, apply: (values) => shifted(name, ...(values as [number, number])) });
  const fits =
    name === "&" || name === "|" ? isWhole(type) : isNumeric(type) && !(name === "%" && type === "float");
  if (!fits) throw new QueryError(messages.wrongOperand(name, type), at);
  return call({
    ...parts,
    places: placesAfter(name, operands),
    apply: ([one = null, other = null]) => calculate(name, one, other, type),
  });
}

function placesAfter(name: Arithmetic, operands: readonly Expression[]): number | undefined {
  if (name === "/") return undefined;
  const [one, other] = operands.map(placesOf);
  if (name !== "*") return mostPlaces(operands);
  return one === undefined || other === undefined ? undefined : Math.min(one + other, MOST_PLACES);
}

/** A number that is added to a time has become a time itself, of as many days after day zero. */
function shifted(sign: "+" | "-", time: number, days: number): number {
  const result = sign === "+" ? time + (days - DAY_ZERO) : time - (days - DAY_ZERO);
  if (!isInRange(result)) throw new ValueFault(messages.outOfRange(sign));
  return result;
}
