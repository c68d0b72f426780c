import type { Row } from "../../rows/annotations";
import { QueryError } from "../../text/findings";
import { ValueFault } from "../values/fault";
import { fromJson } from "../values/json";
import type { Value } from "../values/types";
import type { Call, Expression } from "./expression";

/** The value of an expression in a row. Aggregates and subqueries have been replaced by then. */
export function evaluate(expression: Expression, row: Row): Value {
  const { operands } = expression;
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "column":
      return fromJson(row[expression.property], expression.type);
    case "call":
      return applied(
        expression,
        operands.map((operand) => evaluate(operand, row)),
      );
    case "and":
    case "or":
      return junction(expression.kind === "or", operands, row);
    case "coalesce":
      return operands.reduce<Value>((found, operand) => found ?? evaluate(operand, row), null);
    case "case": {
      const holding = operands.findIndex(
        (when, index) => index % 2 === 0 && index < operands.length - 1 && evaluate(when, row) === true,
      );
      return evaluate(operands.at(holding < 0 ? -1 : holding + 1) as Expression, row);
    }
    default:
      throw new Error(`A plan must not leave a ${expression.kind} to be evaluated.`);
  }
}

function applied({ apply, takesNulls, at }: Call, values: readonly Value[]): Value {
  try {
    return !takesNulls && values.includes(null) ? null : apply(values);
  } catch (error) {
    throw error instanceof ValueFault ? new QueryError(error.reason, at) : error;
  }
}

/** One true decides an OR, and one false an AND. Short of that, one unknown makes it unknown. */
function junction(deciding: boolean, operands: readonly Expression[], row: Row): Value {
  let result: Value = !deciding;
  for (const operand of operands) {
    const value = evaluate(operand, row);
    if (value === deciding) return deciding;
    if (value === null) result = null;
  }
  return result;
}
