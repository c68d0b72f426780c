import { messages as common } from "../../messages";
import { QueryError, unknownName, type Span } from "../../text/findings";
import { dateParts } from "../functions/date-parts";
import type { Parameter, SqlFunction } from "../functions/definition";
import { AGGREGATES, functionNames, functions } from "../functions/functions";
import { CLOCK_FUNCTIONS } from "../functions/time";
import { messages } from "../messages";
import type { CallNode, ExpressionNode } from "../syntax/nodes";
import { compareValues } from "../values/compare";
import { isNumeric, isTime, isWhole, type Value } from "../values/types";
import { call, cast, choosing, coerced, inCommonType } from "./calls";
import { constant, partsOf, signatureOf, type Aggregate, type Expression } from "./expression";

/** How a function's arguments are bound. */
export interface Operands {
  readonly now: number;
  value(node: ExpressionNode): Expression;
  condition(node: ExpressionNode): Expression;
}

type Node = CallNode & { readonly at: Span };

export function bindFunction(node: Node, bind: Operands): Expression {
  const name = node.name.text.toUpperCase();
  if (AGGREGATES.includes(name)) return bindAggregate(name, node, bind);
  if (node.isDistinct) throw new QueryError(common.notAllowedIn("DISTINCT", name), node.at);
  const definition = functions.get(name);
  if (definition) return bindDefined(name, definition, node, bind);
  if (!CLOCK_FUNCTIONS.includes(name)) return bindChoosing(name, node, bind);
  expectCount(node, 0, 0);
  return constant(bind.now, "datetime", node.at);
}

function expectCount({ name, operands, at }: Node, least: number, most: number): void {
  if (operands.length >= least && operands.length <= most) return;
  const range = most === Infinity ? `${least}+` : [...new Set([least, most])].join("–");
  throw new QueryError(common.valueCount(name.text, range), at);
}

/** The functions that choose among their arguments, whose type they take. */
function bindChoosing(name: string, node: Node, bind: Operands): Expression {
  const { at } = node;
  const values = (from = 0): Expression[] => node.operands.slice(from).map((operand) => bind.value(operand));
  switch (name) {
    case "IIF":
      expectCount(node, 3, 3);
      return choosing("case", [bind.condition(node.operands[0] as ExpressionNode)], values(1), at);
    case "COALESCE":
      expectCount(node, 2, Infinity);
      return choosing("coalesce", [], values(), at);
    case "ISNULL": {
      expectCount(node, 2, 2);
      const [value, fallback] = values() as [Expression, Expression];
      // Unlike COALESCE, it has the type of its first argument.
      const { type, places } = value.type === "null" ? fallback : value;
      const fitted =
        type === "decimal" ? cast(fallback, { type, places }, fallback.at) : coerced(fallback, type);
      return choosing("coalesce", [], [value, fitted], at);
    }
    case "NULLIF": {
      expectCount(node, 2, 2);
      const written = values() as [Expression, Expression];
      const { type, operands } = inCommonType(written);
      const apply = ([kept = null, one = null, other = null]: readonly Value[]): Value =>
        compareValues(one, other, type) === 0 ? null : kept;
      return call({
        name,
        type: written[0].type,
        places: written[0].places,
        operands: [written[0], ...operands],
        at,
        takesNulls: true,
        apply,
      });
    }
    default:
      throw unknownName(messages.unknownFunction(node.name.text), node.name, functionNames);
  }
}

function bindDefined(name: string, definition: SqlFunction, node: Node, bind: Operands): Expression {
  const { parameters, required = parameters.length, repeatsLast, returns, takesNulls, apply } = definition;
  expectCount(node, required, repeatsLast ? Infinity : parameters.length);
  const operands = node.operands.map((operand, index) => {
    const parameter = parameters[Math.min(index, parameters.length - 1)] as Parameter;
    return parameter === "date part" ? datePartIn(operand) : argument(bind.value(operand), parameter, name);
  });
  const model = typeof returns === "number" ? operands[returns] : undefined;
  const type = typeof returns === "number" ? (model?.type ?? "null") : returns;
  const places = name === "FLOOR" || name === "CEILING" ? 0 : model?.places;
  const bound = call({ name, type, places, operands, at: node.at, takesNulls, apply });
  // Hours that are added to a day make it a time, and a power has the places of its base.
  if (
    name === "DATEADD" &&
    type === "date" &&
    ["hour", "minute", "second", "millisecond"].includes(partOf(operands))
  )
    return { ...bound, type: "datetime" };
  if (name !== "POWER" || type === "float") return bound;
  return cast({ ...bound, type: "decimal" }, isWhole(type) ? { type: "bigint" } : { type, places }, node.at);
}

const partOf = ([part]: readonly Expression[]): string =>
  part?.kind === "constant" ? String(part.value) : "";

function datePartIn(node: ExpressionNode): Expression {
  const written = node.kind === "column" ? node.name.text : "";
  const [name] = dateParts.get(written.toLowerCase())?.names ?? [];
  if (name !== undefined) return constant(name, "text", node.at);
  const known = [...new Set([...dateParts.values()].flatMap(({ names }) => names.slice(0, 1)))];
  throw unknownName(common.oneOf("datepart", written, known), { text: written, at: node.at }, known);
}

function argument(value: Expression, parameter: Exclude<Parameter, "date part">, name: string): Expression {
  if (name === "FORMAT" && parameter === "time" && isNumeric(value.type))
    throw new QueryError(messages.lacking(`FORMAT(${value.type})`), value.at);
  if (parameter === "time") return isTime(value.type) ? value : coerced(value, "datetime");
  if (parameter === "number") return isNumeric(value.type) ? value : coerced(value, "float");
  return parameter === "int" && isWhole(value.type) ? value : coerced(value, parameter);
}

function bindAggregate(written: string, node: Node, bind: Operands): Aggregate {
  expectCount(node, 1, 1);
  const { at, isDistinct } = node;
  const name = written.replace("_BIG", "").toLowerCase() as Aggregate["name"];
  const [only] = node.operands as [ExpressionNode];
  const isStar = name === "count" && only.kind === "star" && !only.owner && !isDistinct;
  const operand = isStar ? undefined : bind.value(only);
  const inner = operand && partsOf(operand).find(({ kind }) => kind === "aggregate");
  if (inner) throw new QueryError(common.notAllowedIn(AGGREGATES.join(" / "), written), inner.at);
  const adds = name === "sum" || name === "avg";
  if (adds && operand && operand.type !== "null" && (!isNumeric(operand.type) || operand.type === "bit"))
    throw new QueryError(messages.wrongOperand(written, operand.type), operand.at);

  const countsRows =
    name === "count" && !isDistinct && operand?.kind === "constant" && operand.value !== null;
  const operands = operand && !countsRows ? [operand] : [];
  return {
    kind: "aggregate",
    name,
    isDistinct,
    operands,
    at,
    places: name === "count" || name === "avg" ? undefined : operand?.places,
    type: name === "count" ? "int" : (operand?.type ?? "null"),
    signature: signatureOf(isDistinct ? `${name} distinct` : name, operands, at),
  };
}
