import { messages as common } from "../../messages";
import { QueryError, unknownName, type Span } from "../../text/findings";
import { messages } from "../messages";
import type { TypeNode } from "../syntax/nodes";
import { canConvert, convert, type Target } from "../values/convert";
import { ValueFault } from "../values/fault";
import { commonType, isExact, type Type, type Value } from "../values/types";
import { evaluate } from "./evaluate";
import { constant, signatureOf, type Call, type Expression } from "./expression";

/** A call of constants is worked out at once, so that a condition can send its value to the server. */
export function call(parts: Omit<Call, "kind" | "signature">): Expression {
  const { name, operands, at } = parts;
  return simplified({ ...parts, kind: "call", signature: signatureOf(name, operands, at) });
}

export const simplified = (expression: Expression): Expression =>
  expression.operands.every(({ kind }) => kind === "constant")
    ? constant(evaluate(expression, {}), expression.type, expression.at, expression.places)
    : expression;

export function cast(operand: Expression, target: Target, at: Span, isTry = false): Expression {
  const { type } = target;
  if (!canConvert(operand.type, type)) throw new QueryError(messages.noConversion(operand.type, type), at);
  const apply = ([value = null]: readonly Value[]): Value => {
    try {
      return convert(value, operand.type, target, operand.places);
    } catch (error) {
      if (isTry && error instanceof ValueFault) return null;
      throw error;
    }
  };
  const name = `cast${JSON.stringify([target, isTry])}`;
  return call({ name, type, operands: [operand], at, places: target.places, apply });
}

/** As T-SQL converts by itself. A value that already fits stays as it is, so that a column is still a column. */
export function coerced(operand: Expression, type: Type): Expression {
  const widens = commonType([operand.type, type]) === type;
  const fits =
    operand.type === type ||
    operand.type === "null" ||
    (widens && isExact(operand.type) && isExact(type)) ||
    (operand.type === "date" && type === "datetime");
  return fits ? operand : cast(operand, { type }, operand.at);
}

export function inCommonType(operands: readonly Expression[]): { type: Type; operands: Expression[] } {
  const type = commonType(operands.map((operand) => operand.type));
  return { type, operands: operands.map((operand) => coerced(operand, type)) };
}

const TYPES: Readonly<Record<string, Type>> = {
  varchar: "text",
  nvarchar: "text",
  char: "text",
  nchar: "text",
  text: "text",
  ntext: "text",
  bit: "bit",
  tinyint: "int",
  smallint: "int",
  int: "int",
  integer: "int",
  bigint: "bigint",
  money: "money",
  decimal: "decimal",
  numeric: "decimal",
  float: "float",
  real: "float",
  date: "date",
  datetime: "datetime",
  datetime2: "datetime",
  uniqueidentifier: "guid",
};
const MOST_DIGITS = 38;
const MOST_PLACES = 29;
const LONGEST_PADDING = 8_000;

/** Text with no length has 30 characters in a cast, and one in a variable. */
export function targetOf({ name, sizes }: TypeNode, usualLength: number): Target {
  const written = name.text.toLowerCase();
  const type = Object.hasOwn(TYPES, written) ? TYPES[written] : undefined;
  if (!type) throw unknownName(messages.lacking(name.text), name, Object.keys(TYPES));
  if (type === "text" && !written.endsWith("text")) {
    const length = sizes[0] ?? usualLength;
    const isPadded = !written.includes("var");
    if (isPadded && length > LONGEST_PADDING) throw new QueryError(messages.outOfRange(written), name.at);
    return { type, length, isPadded };
  }
  if (type !== "decimal") return { type };
  const [digits = 18, places = 0] = sizes;
  if (digits > MOST_DIGITS || places > Math.min(digits, MOST_PLACES))
    throw new QueryError(common.unsupported(`${written}(${sizes.join()})`), name.at);
  return { type, digits, places };
}
