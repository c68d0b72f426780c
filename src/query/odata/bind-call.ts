import { checkedCondition, columnNamed, wrongType } from "../binding";
import { QueryError, unknownName, withSuggestion, type Name } from "../findings";
import { messages } from "../messages";
import {
  FUNCTION_NAMESPACE,
  operators,
  operatorsByFunction,
  valueParameters,
  type Operator,
} from "../operators";
import type { Condition } from "../tree";
import { bindColumn, followLookups, inScope, resolved, type Scope } from "./bind-names";
import type { Call, Expression, Literal } from "./syntax";

/** The wildcards that each string function puts around its text. */
export const stringFunctions: ReadonlyMap<string, readonly [string, string]> = new Map([
  ["contains", ["%", "%"]],
  ["startswith", ["", "%"]],
  ["endswith", ["%", ""]],
]);

export function bindCall(call: Call, scope: Scope, negated: boolean): Condition {
  const { name } = call;
  const wildcards = call.owner.length === 0 ? stringFunctions.get(name.text) : undefined;
  if (wildcards) return bindStringFunction(call, wildcards, scope, negated);
  const operator = operatorsByFunction.get(name.text);
  if (operator && negated) throw new QueryError(messages.notTogether("not", name.text), name.at);
  if (operator) return bindQueryFunction(call, operator, scope);
  const message = messages.unsupported(`${name.text}()`);
  if (operatorsByFunction.has(FUNCTION_NAMESPACE + name.text))
    throw withSuggestion(message, name.at, FUNCTION_NAMESPACE + name.text);
  throw unknownName(message, name, [...stringFunctions.keys(), ...operatorsByFunction.keys()]);
}

function bindStringFunction(
  { name, parameters }: Call,
  [before, after]: readonly [string, string],
  scope: Scope,
  negated: boolean,
): Condition {
  const [first, second] = parameters;
  if (!first || !second || parameters.length > 2 || first.name || second.name)
    throw new QueryError(messages.valueCount(name.text, "2"), name.at);
  const left = bindColumn(first.value, scope);
  const value = literalOf(second.value, scope);
  const operator = operators.get(negated ? "not-like" : "like") as Operator;
  const bound = checkedCondition(left, operator, [{ text: before + value.text + after, at: value.at }], name);
  if (value.type !== "string") throw wrongType(left.column, value, `'${value.text}'`);
  return bound;
}

function bindQueryFunction({ name, owner, parameters }: Call, operator: Operator, scope: Scope): Condition {
  const expected = ["PropertyName", ...valueParameters(operator)];
  const [property, ...values] = expected.map((parameter) => {
    const given = parameters.find((candidate) => candidate.name?.text === parameter);
    if (!given || parameters.length !== expected.length)
      throw new QueryError(messages.needs(name.text, expected.join(", ")), name.at);
    return given.value;
  });
  const { table, via } = followLookups(inScope(owner, scope), scope);
  const written = literalOf(property as Expression, scope);
  const left = { column: columnNamed(table, insideQuotes(written)), via, at: written.at };
  const literals = expected.includes("PropertyValues")
    ? values.flatMap((value) => listOf(value, scope))
    : values.map((value) => literalOf(value, scope));
  return checkedCondition(left, operator, literals, name);
}

const insideQuotes = ({ text, at }: Literal): Name => ({ text, at: { from: at.from + 1, to: at.to - 1 } });

function literalOf(written: Expression, scope: Scope): Literal {
  const value = resolved(written, scope);
  if (value.kind !== "literal" || value.type === "null") throw new QueryError(messages.needsValue, value.at);
  return value;
}

function listOf(written: Expression, scope: Scope): Literal[] {
  const value = resolved(written, scope);
  if (value.kind !== "list") throw new QueryError(messages.needs("PropertyValues", "[…]"), value.at);
  return value.items.map((item) => literalOf(item, scope));
}
