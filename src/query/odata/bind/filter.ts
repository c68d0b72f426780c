import { checkedComparison, checkedCondition, wrongType } from "../../tree/binding";
import { BARE_DATE, mistakes, WHOLE_DAY } from "../../check/likely-mistakes";
import { columnOf, isDate, isFlag, isId, isText, type Column } from "../../../schema/catalog";
import { doubt, doubtful, QueryError, unmodelled, type Name } from "../../text/findings";
import { messages } from "../../messages";
import { operators, opposites, type Operator } from "../../tree/operators";
import { condition, group, linkAlong, type ColumnRef, type Filter } from "../../tree/tree";
import { canonicalDate, canonicalValue } from "../../tree/values";
import { bindCall } from "./call";
import {
  bindColumn,
  doubtLookupName,
  farTable,
  inScope,
  relationshipNamed,
  resolved,
  type Scope,
} from "./names";
import type { Compare, Expression, Lambda, Literal } from "../syntax";

const mirrored: Readonly<Record<string, string>> = { gt: "lt", ge: "le", lt: "gt", le: "ge" };

/** Like Dataverse, this pushes `not` down until it reaches an operator, and takes that one's opposite. */
export function bindFilter(written: Expression, scope: Scope, negated = false): Filter | undefined {
  const expression = resolved(written, scope);
  if (expression.kind === "not") return bindFilter(expression.operand, scope, !negated);
  if (expression.kind === "logical") {
    const isAnd = (expression.operator === "and") !== negated;
    return group(
      isAnd ? "and" : "or",
      scope.binding.each(expression.operands, (operand) => bindFilter(operand, scope, negated)),
    );
  }
  scope.binding.countCondition(expression.at);
  if (expression.kind === "lambda") return bindLambda(expression, scope, negated);
  if (expression.kind === "compare") return bindCompare(expression, scope, negated);
  if (expression.kind === "call") return bindCall(expression, scope, negated);
  const flag = expression.kind === "path" ? bindColumn(expression, scope) : undefined;
  if (expression.kind === "literal" && expression.type === "boolean")
    throw unmodelled(expression.text, expression.at);
  if (!flag || !isFlag(flag.column)) throw new QueryError(messages.needsCondition, expression.at);
  return condition(flag, "eq", [String(!negated)]);
}

/** `5 lt price` is read as `price gt 5`. */
function withLiteralLast(
  compare: Compare,
  scope: Scope,
  negated: boolean,
): { left: Expression; operator: string; right: Expression } {
  const left = resolved(compare.left, scope);
  const right = resolved(compare.right, scope);
  const operator = negated ? (opposites.get(compare.operator.text) as string) : compare.operator.text;
  if (left.kind !== "literal") return { left, operator, right };
  return { left: right, operator: mirrored[operator] ?? operator, right: left };
}

function bindCompare(compare: Compare, scope: Scope, negated: boolean): Filter | undefined {
  const { left, operator, right } = withLiteralLast(compare, scope, negated);
  if (!["path", "call", "not"].includes(left.kind)) throw doubt(messages.needsColumn, left.at);
  const isEquality = operator === "eq" || operator === "ne";
  if (left.kind === "call" && right.kind === "literal" && right.type === "boolean" && isEquality) {
    return bindCall(left, scope, (right.text === "true") !== (operator === "eq"));
  }
  if (right.kind === "literal" && right.type === "null") {
    if (!isEquality) throw doubt(messages.notTogether(compare.operator.text, "null"), compare.at);
    return condition(bindNullable(left, scope), operator === "eq" ? "null" : "not-null");
  }
  const column = bindColumn(left, scope);
  if (right.kind !== "literal")
    return checkedComparison(column, operator, bindColumn(right, scope), compare.at);
  if (isEquality && column.column.type === "datetime" && BARE_DATE.test(right.text))
    scope.binding.warn(mistakes.timeEqualsDay(column.column.name, WHOLE_DAY.odata), left.at);
  return checkedCondition(
    column,
    operators.get(operator) as Operator,
    [typedValue(column.column, right)],
    compare.operator,
    scope.binding,
  );
}

/** A single-valued navigation property can be compared with null, which asks whether the record exists. */
function bindNullable(operand: Expression, scope: Scope): ColumnRef {
  const [name, ...rest] = operand.kind === "path" ? inScope(operand.names, scope) : [];
  const relationship = name && rest.length === 0 ? scope.table.relationships.get(name.text) : undefined;
  if (name && rest.length === 0 && !relationship) doubtLookupName(scope.table, name);
  if (!name || relationship?.kind !== "single") return bindColumn(operand, scope);
  const table = farTable(scope.binding, relationship, name);
  return { column: columnOf(table, table.key), via: [relationship], at: operand.at };
}

/** OData's literals carry a type. Dataverse lets ids and dates be quoted, but not numbers. */
export function typedValue(column: Column, literal: Literal): Name {
  if (!literalTypes(column).includes(literal.type)) {
    const unquoted = literal.type === "string" ? canonicalValue(column, literal.text) : undefined;
    const error = wrongType(column, literal, isText(column) ? `'${literal.text}'` : unquoted);
    throw column.type === "table" ? doubtful(error) : error;
  }
  const date = column.type === "datetime" ? canonicalDate(literal.text) : undefined;
  if (date === undefined || date.endsWith("Z")) return literal;
  if (!date.includes("T")) return { ...literal, text: `${date}T00:00:00Z` };
  const error = wrongType(column, literal, `${date}Z`);
  throw literal.type === "string" ? doubtful(error) : error;
}

function literalTypes(column: Column): readonly Literal["type"][] {
  if (isId(column)) return ["guid", "string"];
  if (isDate(column)) return ["date", "string"];
  if (column.type === "other") return ["string", "number"];
  if (isText(column) || column.type === "choices") return ["string"];
  return isFlag(column) ? ["boolean"] : ["number"];
}

function bindLambda(lambda: Lambda, scope: Scope, negated: boolean): Filter {
  const names = inScope(lambda.names, scope);
  const [name] = names;
  const relationship = name && relationshipNamed(scope.table, name);
  if (!name || !relationship || relationship.kind === "single" || names.length > 1) {
    throw new QueryError(messages.needsCollection(lambda.names.map(({ text }) => text).join("/")), lambda.at);
  }
  const table = farTable(scope.binding, relationship, name);
  const body = lambda.body && bindFilter(lambda.body, { ...scope, table, variable: lambda.variable });
  const isAll = lambda.quantifier === "all";
  return {
    kind: "related",
    exists: isAll === negated,
    link: {
      ...linkAlong(relationship, scope.table, table),
      filter: isAll && body ? { kind: "untrue", filter: body } : body,
    },
  };
}
