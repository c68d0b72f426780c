import { isText, propertyName, type Column } from "../../schema/catalog";
import { FUNCTION_NAMESPACE, operators, valueParameters, type Operator } from "../tree/operators";
import { reasons, Refusal } from "../convert/refusal";
import {
  follows,
  type ColumnRef,
  type Condition,
  type Field,
  type Filter,
  type Query,
  type Related,
  type Source,
} from "../tree/tree";
import { aggregateMethods } from "./bind/apply";
import { escapeForUrl } from "./write-url";

/** Writes a tree that has no joins as OData, ready to append to the service root. */
export function printOData(query: Query): string {
  const options = printODataOptions(query);
  return (
    query.root.table.entitySet +
    (query.returns === "count" ? "/$count" : "") +
    (options.length > 0 ? `?${options.join("&")}` : "")
  );
}

export const printODataOptions = (query: Query): string[] => optionsOf(query).map(escapeForUrl);

function optionsOf({ root, orders, top, counted, aggregate }: Query): string[] {
  const filter = root.filter && printFilter(root.filter, root, "");
  const selected =
    root.fields.length > 0 ? root.fields.map(({ column }) => propertyName(column)) : [root.table.key];
  const expanded = root.expansions.map(({ relationship, query }) => {
    if (query.shape) return `${relationship.name}/$ref`;
    const inner = optionsOf(query);
    return relationship.name + (inner.length > 0 ? `(${inner.join(";")})` : "");
  });
  const options = {
    $apply: aggregate ? printApply(root.fields, filter) : undefined,
    $select: (aggregate ?? root.allColumns) ? undefined : [...new Set(selected)].join(),
    $expand: expanded.join(),
    $filter: aggregate ? undefined : filter,
    $orderby: orders.map((order) => pathOf(order, "") + (order.descending ? " desc" : "")).join(),
    $top: top?.toString(),
    $count: counted ? "true" : undefined,
  };
  return Object.entries(options).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
}

function printApply(fields: readonly Field[], filter: string | undefined): string {
  const groups = fields.filter((field) => !field.aggregate).map((field) => pathOf(field, ""));
  const totals = fields.flatMap((field) => {
    if (!field.aggregate) return [];
    const method = [...aggregateMethods].find(([, aggregate]) => aggregate === field.aggregate)?.[0];
    return `${method ? `${pathOf(field, "")} with ${method}` : "$count"} as ${field.alias}`;
  });
  const aggregate = totals.length > 0 ? [`aggregate(${totals.join()})`] : [];
  const last =
    groups.length > 0 ? `groupby(${[`(${groups.join()})`, ...aggregate].join()})` : aggregate.join();
  return filter ? `filter(${filter})/${last}` : last;
}

const ownerOf = ({ via }: ColumnRef, prefix: string): string =>
  prefix + via.map(({ name }) => `${name}/`).join("");

const pathOf = (ref: ColumnRef, prefix: string): string =>
  ownerOf(ref, prefix) + propertyName(ref.column) + (ref.column.type === "managed" ? "/Value" : "");

const quoted = (value: string): string => `'${value.replaceAll("'", "''")}'`;

/** `prefix` is the variable of the lambda that the filter stands in, with its slash. */
export function printFilter(filter: Filter, source: Source, prefix: string): string {
  switch (filter.kind) {
    case "group":
      return filter.filters
        .map((part) =>
          part.kind === "group"
            ? `(${printFilter(part, source, prefix)})`
            : printFilter(part, source, prefix),
        )
        .join(` ${filter.operator} `);
    case "comparison":
      return `${pathOf(filter.left, prefix)} ${filter.operator} ${pathOf(filter.right, prefix)}`;
    case "condition":
      return printCondition(filter, prefix);
    case "related":
      return printLambda(filter, source, prefix);
    case "untrue":
      throw new Error("An untrue filter stands only at the top of a lambda.");
  }
}

function printLambda({ exists, link }: Related, { table }: Source, prefix: string): string {
  const relationship = [...table.relationships.values()].find(
    (candidate) => candidate.kind !== "single" && follows(link, candidate),
  );
  if (!relationship) throw new Refusal(reasons.noRelationship(link.table.name));
  const isAll = link.filter?.kind === "untrue";
  const body = link.filter?.kind === "untrue" ? link.filter.filter : link.filter;
  // Each nested lambda needs a variable of its own.
  const variable =
    link.table.name.charAt(0) + (prefix === "" ? "" : String(Number(/\d+/.exec(prefix)?.[0] ?? 1) + 1));
  const inside = body ? `${variable}:${printFilter(body, link, `${variable}/`)}` : "";
  return `${exists === isAll ? "not " : ""}${prefix}${relationship.name}/${isAll ? "all" : "any"}(${inside})`;
}

export function printCondition({ left, operator, values }: Condition, prefix: string): string {
  const path = pathOf(left, prefix);
  const [value = ""] = values;
  const definition = operators.get(operator) as Operator;
  if (definition.functionName) {
    const written = valueParameters(definition).map((name, index) => {
      if (name === "PropertyValues") return `${name}=${JSON.stringify(values)}`;
      const one = values[index] ?? "";
      return `${name}=${definition.takes === "number" ? one : quoted(one)}`;
    });
    return `${ownerOf(left, prefix)}${FUNCTION_NAMESPACE}${definition.functionName}(${[`PropertyName='${left.column.name}'`, ...written].join()})`;
  }
  if (operator === "null" || operator === "not-null")
    return `${path} ${operator === "null" ? "eq" : "ne"} null`;
  if (definition.takes === "pattern") return (operator === "like" ? "" : "not ") + printPattern(path, value);
  return `${path} ${operator} ${printLiteral(left.column, value)}`;
}

function printPattern(path: string, pattern: string): string {
  if (pattern.length > 1 && pattern.startsWith("%") && pattern.endsWith("%"))
    return `contains(${path},${quoted(pattern.slice(1, -1))})`;
  if (pattern.endsWith("%")) return `startswith(${path},${quoted(pattern.slice(0, -1))})`;
  if (!pattern.startsWith("%")) throw new Error("A pattern that is fixed at both ends must be split first.");
  return `endswith(${path},${quoted(pattern.slice(1))})`;
}

function printLiteral(column: Column, value: string): string {
  if (column.type === "datetime" && !value.endsWith("Z")) throw new Refusal(reasons.localTime(value));
  if (column.type === "date") return value.slice(0, 10);
  return isText(column) || column.type === "other" || column.type === "choices" ? quoted(value) : value;
}
