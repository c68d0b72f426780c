import { messages as common } from "../../messages";
import { QueryError } from "../../text/findings";
import { lacks, messages } from "../messages";
import type { ExpressionNode, ItemNode, OrderNode } from "../syntax/nodes";
import type { ExpressionBinder } from "./bind-expression";
import {
  afterTotals,
  partsOf,
  type BoundQuery,
  type Expression,
  type Order,
  type Output,
} from "./expression";
import { allColumnsOf, sameName, type Scope, type Source } from "./scope";

/** A row is an object, so each column needs a name of its own. */
export function withUniqueNames(outputs: readonly Output[]): Output[] {
  const taken = new Set(["__proto__"]);
  const counts = new Map<string, number>();
  return outputs.map((output) => {
    let { name } = output;
    while (taken.has(name.toLowerCase())) {
      const count = (counts.get(output.name) ?? 1) + 1;
      counts.set(output.name, count);
      name = `${output.name}_${count}`;
    }
    taken.add(name.toLowerCase());
    return { ...output, name };
  });
}

/** `starred` is what `*` stands for, in the order of the text. */
export function bindOutputs(
  items: readonly ItemNode[],
  binder: ExpressionBinder,
  scope: Scope,
  starred: readonly Source[],
): Output[] {
  return items.flatMap(({ expression: node, alias }, index): Output[] => {
    if (node.kind === "star") {
      if (starred.length === 0) throw new QueryError(common.needs("*", "FROM"), node.at);
      return (node.owner ? [scope.source(node.owner)] : starred).flatMap((source) =>
        allColumnsOf(source, node.at),
      );
    }
    const expression = binder.value(node);
    const own =
      expression.kind === "column" ? (expression.field?.column.name ?? expression.property) : undefined;
    const written = node.kind === "column" ? node.name.text : `column${index + 1}`;
    return [{ name: alias?.text || (own ?? written), expression, isAliased: alias !== undefined }];
  });
}

/** A number or a bare name means a selected column, before anything else. */
export function bindOrders(
  nodes: readonly OrderNode[],
  outputs: readonly Output[],
  binder: ExpressionBinder,
): Order[] {
  const selected = (node: ExpressionNode): Expression | undefined => {
    if (node.kind === "number") {
      const output = outputs[Number(node.text) - 1];
      if (!output)
        throw new QueryError(common.wholeNumber("ORDER BY", node.text, 1, outputs.length), node.at);
      return output.expression;
    }
    if (node.kind !== "column" || node.owner) return undefined;
    const [first, ...others] = outputs.filter(({ name }) => sameName(name, node.name.text));
    if (others.some(({ expression }) => expression.signature !== first?.expression.signature))
      throw new QueryError(common.repeated(`'${node.name.text}'`), node.at);
    return first?.expression;
  };
  return nodes.map(({ expression: node, isDescending }) => ({
    expression: { ...(selected(node) ?? binder.value(node)), at: node.at },
    isDescending,
  }));
}

export function refuseAggregates(expression: Expression | undefined, clause: string): void {
  const found = expression && partsOf(expression).find((part) => part.kind === "aggregate");
  if (found) throw new QueryError(common.notAllowedIn(`${found.name.toUpperCase()}()`, clause), found.at);
}

/** The rules that hold between the clauses of one query. */
export function checkClauses(query: BoundQuery, text: string, distinctWord: string): void {
  const { groups, isDistinct, orders, outputs } = query;
  const subquery = [...afterTotals(query), ...(groups ?? [])]
    .flatMap(partsOf)
    .find(({ kind }) => kind === "subquery");
  if (subquery) throw new QueryError(messages.lacking(lacks.subqueryOutsideWhere), subquery.at);

  const grouped = new Set(groups?.map(({ signature }) => signature));
  const checkGrouped = ({ kind, signature, operands, at }: Expression): void => {
    if (kind === "aggregate" || grouped.has(signature)) return;
    if (kind === "column") throw new QueryError(messages.notGrouped(text.slice(at.from, at.to)), at);
    operands.forEach(checkGrouped);
  };
  if (groups) afterTotals(query).forEach(checkGrouped);

  const selected = new Set(outputs.map(({ expression }) => expression.signature));
  const stray = orders.find(({ expression }) => !selected.has(expression.signature));
  if (isDistinct && stray) throw new QueryError(messages.notSelected(distinctWord), stray.expression.at);
}
