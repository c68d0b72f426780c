import { columnNamed, haveSameType, type Binding } from "../../tree/binding";
import { columnOf, type Column, type Table } from "../../../schema/catalog";
import { doubt, unmodelled } from "../../text/findings";
import { messages } from "../../messages";
import { group, linksUnder, type Filter, type Link, type Related, type Source } from "../../tree/tree";
import { childrenNamed, descendants, type ParsedElement } from "../../text/xml";
import { bindCondition, type Scope } from "./condition";
import { bindField } from "./fields";
import {
  aliasOf,
  existenceTypes,
  filterLinkTypes,
  isSubquery,
  isTrue,
  joinTypes,
  oneOf,
  optional,
  required,
} from "../grammar";

export interface Context {
  readonly binding: Binding;
  readonly aggregate: boolean;
  /** The alias of each link-entity, written or made up. */
  readonly aliases: ReadonlyMap<ParsedElement, string>;
}

/** The filter of the root, or of a subquery, applies after the joins and so may name them. */
export function bindSource(
  node: ParsedElement,
  table: Table,
  context: Context,
  place: "root" | "join" | "subquery",
): Source {
  const { binding } = context;
  const linked = childrenNamed(node, "link-entity");
  const [all] = childrenNamed(node, "all-attributes");
  const attributes = childrenNamed(node, "attribute");
  if (all && context.aggregate) throw doubt(messages.notTogether("<all-attributes>", "aggregate"), all.at);
  const hasDefaultColumns =
    place === "root" &&
    !context.aggregate &&
    attributes.length + childrenNamed(node, "no-attrs").length === 0;
  const declared = <T>(nodes: readonly ParsedElement[], bind: (node: ParsedElement) => T): T[] =>
    binding.each(nodes, (one) =>
      binding.declaring(
        () => namesDeclaredIn(one, context),
        () => bind(one),
      ),
    );
  const source: Source = {
    table,
    allColumns: all !== undefined || hasDefaultColumns,
    fields: declared(attributes, (attribute) => bindField(attribute, table, context.aggregate)),
    links: declared(
      linked.filter((link) => !isSubquery(link)),
      (link) => bindJoin(link, table, context),
    ),
    expansions: [],
    at: node.at,
  };
  const scope = {
    binding,
    table,
    ownNames: [table.name, context.aliases.get(node) ?? table.name],
    links: place === "join" ? [] : linksUnder(source),
    isInJoin: place !== "root",
  };
  const filters = [
    ...binding.each(childrenNamed(node, "filter"), (filter) => bindFilter(filter, scope, context)),
    ...binding.each(linked.filter(isSubquery), (link): Related => ({
      kind: "related",
      exists: true,
      link: bindLink(link, table, context, "subquery"),
    })),
  ];
  return { ...source, filter: group("and", filters) };
}

/** What the rest of the query may call an attribute or a link, and those under it. */
const namesDeclaredIn = (node: ParsedElement, { aliases }: Context): string[] =>
  [node, ...descendants(node)].flatMap((one) =>
    one.name === "link-entity"
      ? [aliases.get(one) ?? "", one.attributes.name ?? ""]
      : (one.attributes.alias ?? []),
  );

function bindJoin(node: ParsedElement, parent: Table, context: Context): Link {
  const written = optional(node, "link-type");
  if (written && filterLinkTypes.some((type) => type === written.text))
    throw doubt(messages.needs(`link-type="${written.text}"`, "<filter>"), written.at);
  if (written?.text === "natural")
    context.binding.warn(messages.readAs("'natural'", "'inner'"), written.at, {
      at: written.at,
      insert: "inner",
    });
  const type =
    written?.text === "natural" ? "inner" : oneOf(node, "link-type", [...joinTypes, ...existenceTypes]);
  const link = bindLink(node, parent, context, "join");
  if (type !== "matchfirstrowusingcrossapply") return { ...link, type: type === "outer" ? type : "inner" };
  if (link.links.length > 0 || childrenNamed(node, "order").length > 0)
    throw unmodelled(`${type} + <link-entity>/<order>`, node.at);
  return { ...link, type: "first" };
}

function bindLink(node: ParsedElement, parent: Table, context: Context, place: "join" | "subquery"): Link {
  context.binding.countCondition(node.at);
  aliasOf(node);
  const table = context.binding.table(required(node, "name"));
  const [from, to] = joinColumns(node, table, parent);
  if (!haveSameType(from, to)) context.binding.warn(messages.differentTypes(from.name, to.name), node.at);
  const source = bindSource(node, table, context, place);
  // Dataverse returns no columns of a subquery.
  const columns = place === "subquery" ? { fields: [], allColumns: false } : {};
  return {
    ...source,
    ...columns,
    type: "inner",
    alias: place === "join" ? (context.aliases.get(node) ?? "") : "",
    from,
    to,
  };
}

/** `from` or `to` may be left out where the link follows a lookup to the other table's key. */
function joinColumns(node: ParsedElement, table: Table, parent: Table): [from: Column, to: Column] {
  const fromName = optional(node, "from");
  const toName = optional(node, "to");
  const from = fromName && columnNamed(table, fromName);
  const to = toName && columnNamed(parent, toName);
  if (from && to) return [from, to];
  if (to?.type === "lookup") return [columnOf(table, table.key), to];
  if (from?.type === "lookup") return [from, columnOf(parent, parent.key)];
  throw doubt(messages.needs("<link-entity>", "'from', 'to'"), node.at);
}

function bindFilter(node: ParsedElement, outer: Scope, context: Context): Filter | undefined {
  const scope = isTrue(node.attributes.isquickfindfields) ? { ...outer, isQuickFind: true } : outer;
  const parts = scope.binding.each(node.children, (child) => {
    if (child.name === "condition") return bindCondition(child, scope);
    if (child.name === "link-entity") return bindFilterLink(child, scope.table, context);
    return child.name === "filter" ? bindFilter(child, scope, context) : undefined;
  });
  return group(oneOf(node, "type", ["and", "or"]) ?? "and", parts);
}

/** Despite their names, "not all" means "any", and "all" means that rows exist and none of them matches. */
function bindFilterLink(node: ParsedElement, parent: Table, context: Context): Filter | undefined {
  const type = filterLinkTypes.find((candidate) => candidate === node.attributes["link-type"]);
  if (!type)
    throw doubt(messages.oneOf("link-type", node.attributes["link-type"] ?? "", filterLinkTypes), node.at);
  const link = bindLink(node, parent, context, "subquery");
  if (type !== "all") return { kind: "related", exists: type !== "not any", link };
  return group("and", [
    { kind: "related", exists: true, link: { ...link, filter: undefined, links: [] } },
    { kind: "related", exists: false, link },
  ]);
}
