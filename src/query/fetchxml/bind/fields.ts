import { checkAggregate, columnNamed } from "../../tree/binding";
import { isDate, type Table } from "../../../schema/catalog";
import { doubt, QueryError, unknownName, type Name } from "../../text/findings";
import { messages } from "../../messages";
import { aggregates, dateGroupings, type Field, type Order } from "../../tree/tree";
import type { ParsedElement } from "../../text/xml";
import { columnIn, type Scope } from "./condition";
import { aliasOf, flag, oneOf, optional, required } from "../grammar";

export function bindField(node: ParsedElement, table: Table, inAggregate: boolean): Field {
  const name = required(node, "name");
  const column = columnNamed(table, name);
  const field = { column, via: [], alias: aliasOf(node)?.text, at: name.at };
  const aggregate = oneOf(node, "aggregate", aggregates);
  const dateGrouping = oneOf(node, "dategrouping", dateGroupings);
  const grouped = flag(node, "groupby");
  const distinct = flag(node, "distinct");
  const refuse = (owner: string, needed: string): QueryError =>
    new QueryError(messages.needs(owner, needed), node.at);

  const question = (owner: string, needed: string): QueryError =>
    doubt(messages.needs(owner, needed), node.at);

  if (distinct && aggregate !== "countcolumn") throw question("distinct", 'aggregate="countcolumn"');
  if (dateGrouping && !grouped) throw question("dategrouping", 'groupby="true"');
  if (!inAggregate) {
    if (aggregate ?? grouped) throw question(aggregate ? "aggregate" : "groupby", '<fetch aggregate="true">');
    return field;
  }
  if (aggregate && grouped) throw doubt(messages.notTogether("aggregate", "groupby"), node.at);
  if (!aggregate && !grouped) throw refuse(`'${name.text}'`, "aggregate / groupby");
  if (field.alias === undefined) throw refuse(`'${name.text}'`, "alias");
  if (aggregate) checkAggregate(aggregate, column, name.at);
  if (dateGrouping && !isDate(column))
    throw doubt(messages.wrongOperator("dategrouping", column.name, column.type), name.at);
  if (grouped && isDate(column) && !dateGrouping) throw question(`'${name.text}'`, "dategrouping");
  return {
    ...field,
    aggregate,
    dateGrouping,
    distinct: distinct === true || undefined,
    utc: flag(node, "usertimezone") === false || undefined,
  };
}

interface OrderContext {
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
  if (alias && !field) {
    scope.binding.skipIfUnbound(alias);
    throw unknownName(
      messages.unknownAlias(alias.text),
      alias,
      context.fields.flatMap((known) => known.alias ?? []),
    );
  }
  if (alias && optional(node, "attribute")) throw doubt(messages.notTogether("alias", "attribute"), alias.at);
  const sorted = field ?? columnIn(scope, optional(node, "entityname"), sortedName(node, scope));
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

/** In an order, unlike anywhere else, Dataverse takes a column's name in any case. */
function sortedName(node: ParsedElement, { binding }: Scope): Name {
  const { text, at } = required(node, "attribute");
  const insert = text.toLowerCase();
  if (insert !== text) binding.warn(messages.readAs(`'${text}'`, `'${insert}'`), at, { at, insert });
  return { text: insert, at };
}
