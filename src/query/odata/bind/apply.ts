import { checkAggregate } from "../../tree/binding";
import { columnOf, isDate, propertyName } from "../../../schema/catalog";
import { doubt, QueryError } from "../../text/findings";
import { messages } from "../../messages";
import { ownColumn, type Aggregate, type ColumnRef, type Field, type Order } from "../../tree/tree";
import { bindColumn, resolved, type Scope } from "./names";
import type { Apply, Expression } from "../syntax";

export const aggregateMethods: ReadonlyMap<string, Aggregate> = new Map([
  ["sum", "sum"],
  ["average", "avg"],
  ["min", "min"],
  ["max", "max"],
]);

/** Dataverse names a grouped column of a related table after that table, as in `contact_fullname`. */
export function groupName({ column, via }: ColumnRef): string {
  const last = via.at(-1);
  return last ? `${last.table}_${column.name}` : propertyName(column);
}

export function bindAggregateFields(apply: Apply, scope: Scope): Field[] {
  const { binding, table } = scope;
  const names = new Set<string>();
  const named = (field: Field & { alias: string }): Field => {
    if (names.has(field.alias)) throw new QueryError(messages.repeated(`'${field.alias}'`), field.at);
    names.add(field.alias);
    return field;
  };
  const groups = binding.each(apply.groups, (path) => {
    const grouped = bindColumn(path, scope);
    if (isDate(grouped.column))
      throw new QueryError(
        messages.wrongOperator("groupby", grouped.column.name, grouped.column.type),
        path.at,
      );
    return named({ ...grouped, alias: groupName(grouped) });
  });
  const totals = binding.each(apply.aggregates, ({ path, method, alias }) => {
    if (!path)
      return named({
        ...ownColumn(columnOf(table, table.key)),
        aggregate: "count",
        alias: alias.text,
        at: alias.at,
      });
    const aggregate = aggregateMethods.get(method.text);
    if (!aggregate) throw doubt(messages.oneOf("with", method.text, [...aggregateMethods.keys()]), method.at);
    const measured = bindColumn(path, scope);
    checkAggregate(aggregate, measured.column, method.at);
    return named({ ...measured, aggregate, alias: alias.text });
  });
  return [...groups, ...totals];
}

/** With `$apply`, only a grouped column can be sorted by. */
export function bindGroupOrder(
  written: Expression,
  descending: boolean,
  fields: readonly Field[],
  scope: Scope,
): Order {
  const value = resolved(written, scope);
  const name = value.kind === "path" ? value.names.map(({ text }) => text).join("/") : "";
  const isTotal = fields.some((field) => field.aggregate && field.alias === name);
  const sorted = isTotal ? undefined : bindColumn(value, scope);
  const alias = sorted && groupName(sorted);
  if (!sorted || !fields.some((field) => !field.aggregate && field.alias === alias))
    throw new QueryError(messages.notTogether(`$orderby=${name}`, "$apply"), value.at, {
      severity: isTotal ? "error" : "warning",
    });
  return { ...sorted, descending, alias };
}
