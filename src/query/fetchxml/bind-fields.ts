import { checkAggregate, columnNamed } from "../binding";
import { isDate, type Table } from "../catalog";
import { QueryError, unknownName } from "../findings";
import { messages } from "../messages";
import { aggregates, dateGroupings, type Field, type Order } from "../tree";
import type { ParsedElement } from "../xml";
import { columnIn, type Scope } from "./bind-condition";
import { aliasOf, flag, oneOf, optional, required } from "./grammar";

export function bindField(node: ParsedElement, table: Table, inAggregate: boolean): Field {
  const name = required(node, "name");
  const column = columnNamed(table, name);
  const field = { column, via: [], alias: aliasOf(node)?.text, at: name.at };
  const aggregate = oneOf(node, "aggregate", aggregates);
  const dateGrouping = oneOf(node, "dategrouping", dateGroupings);
  const [grouped, distinct] = [flag(node, "groupby"), flag(node, "distinct")];
  const refuse = (owner: string, needed: string): QueryError =>
    new QueryError(messages.needs(owner, needed), node.at);

  if (distinct && aggregate !== "countcolumn") throw refuse("distinct", 'aggregate="countcolumn"');
  if (dateGrouping && !grouped) throw refuse("dategrouping", 'groupby="true"');
  if (!inAggregate) {
    if (aggregate ?? grouped) throw refuse(aggregate ? "aggregate" : "groupby", '<fetch aggregate="true">');
    return field;
  }
  if (aggregate && grouped) throw new QueryError(messages.notTogether("aggregate", "groupby"), node.at);
  if (!aggregate && !grouped) throw refuse(`'${name.text}'`, "aggregate / groupby");
  if (field.alias === undefined) throw refuse(`'${name.text}'`, "alias");
  if (aggregate) checkAggregate(aggregate, column, name.at);
  if (dateGrouping && !isDate(column))
    throw new QueryError(messages.wrongOperator("dategrouping", column.name, column.type), name.at);
  if (grouped && isDate(column) && !dateGrouping) throw refuse(`'${name.text}'`, "dategrouping");
  return {
    ...field,
    aggregate,
    dateGrouping,
    distinct: distinct === true || undefined,
    utc: flag(node, "usertimezone") === false || undefined,
  };
}

export interface OrderContext {
  readonly aggregate: boolean;
  readonly rawChoices: boolean;
  /** Every field of the query, each with the link that it belongs to. */
  readonly fields: readonly Field[];
}

export function bindOrder(
  node: ParsedElement,
  scope: Scope,
  link: string | undefined,
  context: OrderContext,
): Order {
  const alias = context.aggregate ? required(node, "alias") : optional(node, "alias");
  const field = alias && context.fields.find((candidate) => candidate.alias === alias.text);
  if (alias && !field)
    throw unknownName(
      messages.unknownAlias(alias.text),
      alias,
      context.fields.flatMap((known) => known.alias ?? []),
    );
  if (alias && optional(node, "attribute"))
    throw new QueryError(messages.notTogether("alias", "attribute"), alias.at);
  const sorted = field ?? columnIn(scope, optional(node, "entityname"), required(node, "attribute"));
  const hasLabels = ["choice", "boolean"].includes(sorted.column.type) && !field?.aggregate;
  return {
    column: sorted.column,
    via: [],
    link: field ? field.link : (sorted.link ?? link),
    alias: context.aggregate ? alias?.text : undefined,
    descending: flag(node, "descending") ?? false,
    byLabel: (hasLabels && !context.rawChoices) || undefined,
    at: alias?.at ?? sorted.at,
  };
}
