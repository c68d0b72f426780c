import { Binding, type Parsed } from "../tree/binding";
import { OWNER, type Catalog } from "../../schema/catalog";
import { doubt, QueryError, unmodelled, whole, type Finding, type Name, type Span } from "../text/findings";
import { limits } from "../limits";
import { messages } from "../messages";
import { bareSource, group, ownColumn, type Expansion, type Field, type Query } from "../tree/tree";
import { bindAggregateFields, bindGroupOrder } from "./bind/apply";
import { bindFilter } from "./bind/filter";
import {
  bindColumn,
  doubtLookupName,
  farTable,
  propertyNamed,
  relationshipNamed,
  type Scope,
} from "./bind/names";
import { bindPath } from "./bind/path";
import { readExpression } from "./expression";
import { checkOptionName, noOptions, queryOptions, readOption } from "./options";
import type { Expression, ODataUrl, Options, Parameter } from "./syntax";
import { Tokens } from "./tokens";

type Expand = NonNullable<Options["expand"]>[number];

export const viewParameters: readonly string[] = ["savedQuery", "userQuery"];

export function parseOData(url: ODataUrl, catalog: Catalog): Parsed {
  return Binding.run(catalog, (binding) => {
    const path = binding.attempt(() => bindPath(url.path, binding));
    // Metadata and functions have options and literals of their own.
    if (!path) return undefined;
    const { table, filter, property, ...resource } = path;
    const { options, aliases } = readParameters(url.parameters, binding);
    if (resource.returns === "record")
      refuseOptions(options, ["$filter", "$orderby", "$top", "$count", "$apply"], url.path.text, "error");
    if (resource.returns === "count") refuseOptions(options, ["$top", "$apply", "$expand"], "/$count");
    if (resource.shape) refuseOptions(options, ["$select", "$expand", "$apply"], url.path.text);
    binding.attempt(() => {
      checkExpansions(options);
    });
    const query = bindOptions(options, { binding, aliases, table });
    return {
      ...query,
      ...resource,
      root: {
        ...query.root,
        ...(resource.shape && { allColumns: false, fields: property ? [ownColumn(property)] : [] }),
        filter: group("and", [filter, query.root.filter]),
        at: whole(url.path),
      },
    };
  });
}

function readParameters(
  parameters: readonly Parameter[],
  binding: Binding,
): { options: Options; aliases: Map<string, Expression> } {
  const options = noOptions();
  const aliases = new Map<string, Expression>();
  binding.each(parameters, ({ name, value }) => {
    // The token belongs to the server, which reads it apart from the query.
    if (name.text === "$skiptoken") return;
    if (viewParameters.includes(name.text)) throw unmodelled(name.text, name.at);
    const isAlias = name.text.startsWith("@");
    if (!isAlias) checkOptionName(name, queryOptions);
    if (aliases.has(name.text)) throw doubt(messages.repeated(name.text), name.at);
    const tokens = new Tokens(value);
    if (!isAlias) readOption(name, tokens, options);
    else if (tokens.next.kind !== "end") aliases.set(name.text, aliasValue(tokens));
    tokens.end();
  });
  return { options, aliases };
}

function aliasValue(tokens: Tokens): Expression {
  const value = readExpression(tokens);
  if (["literal", "path", "list"].includes(value.kind)) return value;
  throw unmodelled("@alias=<expression>", value.at);
}

function refuseOptions(
  { written }: Options,
  names: readonly string[],
  other: string,
  severity: Finding["severity"] = "warning",
): void {
  const name = names.find((candidate) => written.has(candidate));
  if (name) throw new QueryError(messages.notTogether(name, other), written.get(name), { severity });
}

const expansionsUnder = ({ expand = [] }: Options): Expand[] =>
  expand.flatMap((item) => [item, ...expansionsUnder(item.options)]);

const sortOrTop = ({ written }: Options): Span | undefined => written.get("$orderby") ?? written.get("$top");

function checkExpansions(options: Options): void {
  const all = expansionsUnder(options);
  const excess = all[limits.expansions];
  if (excess) throw new QueryError(messages.tooManyExpansions(limits.expansions), excess.name.at);
  const refused = all.map((item) => sortOrTop(item.options)).find(Boolean);
  if (refused && all.some((item) => item.options.expand))
    throw new QueryError(messages.nestedExpand, refused);
}

function bindOptions(options: Options, scope: Scope): Query {
  const { binding, table } = scope;
  const { apply, select } = options;
  const aggregate = apply !== undefined && apply.groups.length + apply.aggregates.length > 0;
  if (aggregate) refuseOptions(options, ["$select", "$expand", "$count"], "$apply");
  if (aggregate && options.filter) throw unmodelled("$apply + $filter", options.filter.at);

  const fields = aggregate ? bindAggregateFields(apply, scope) : bindSelect(options, scope);
  const filters = [...(apply?.filters ?? []), ...(options.filter ? [options.filter] : [])];
  return {
    language: "odata",
    returns: "rows",
    root: {
      ...bareSource(table),
      allColumns: !aggregate && table.name !== OWNER && (select?.some(({ text }) => text === "*") ?? true),
      fields,
      filter: group(
        "and",
        binding.each(filters, (filter) => bindFilter(filter, scope)),
      ),
      expansions: binding.each(options.expand, (item) => bindExpansion(item, options, scope)),
    },
    orders: binding.each(options.orderBy, ({ value, descending }) =>
      aggregate
        ? bindGroupOrder(value, descending, fields, scope)
        : { ...bindColumn(value, scope), descending },
    ),
    top: options.top,
    counted: options.count,
    aggregate: aggregate || undefined,
  };
}

function bindSelect({ select = [], expand = [] }: Options, { binding, table }: Scope): Field[] {
  const fieldOf = (name: Name): Field | undefined => {
    if (name.text === "*" || expand.some((item) => item.name.text === name.text)) return undefined;
    if (!table.relationships.has(name.text)) {
      doubtLookupName(table, name);
      return { ...ownColumn(propertyNamed(table, name)), at: name.at };
    }
    const fix = table.columns.has(name.text) ? { at: name.at, insert: `_${name.text}_value` } : undefined;
    binding.warn(messages.selectedNavigation(name.text), name.at, fix);
    return undefined;
  };
  return binding.each(select, fieldOf);
}

function bindExpansion(item: Expand, siblings: Options, scope: Scope): Expansion {
  const { name, options } = item;
  if (siblings.expand?.find((other) => other.name.text === name.text) !== item)
    throw doubt(messages.repeated(name.text), name.at);
  const relationship = relationshipNamed(scope.table, name);
  const refused = relationship.kind === "single" && sortOrTop(options);
  if (refused) throw new QueryError(messages.nestedExpand, refused);
  if (item.isRef && relationship.kind !== "single")
    throw new QueryError(messages.notAllowedIn("/$ref", `$expand=${name.text}`), name.at);
  if (relationship.through && options.expand)
    throw new QueryError(
      messages.notAllowedIn("$expand", `$expand=${name.text} (N:N)`),
      options.written.get("$expand"),
    );
  const query = bindOptions(options, {
    ...scope,
    isInExpand: true,
    table: farTable(scope.binding, relationship, name),
  });
  const root = { ...query.root, at: name.at, ...(item.isRef && { allColumns: false }) };
  return { relationship, query: { ...query, root, ...(item.isRef && { shape: "ref" }) } };
}
