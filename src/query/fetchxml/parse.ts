import { Binding, wholeNumber, type Parsed } from "../tree/binding";
import type { Catalog } from "../../schema/catalog";
import { doubt, QueryError, type Located } from "../text/findings";
import { limits } from "../limits";
import { messages } from "../messages";
import { linksUnder, type Field, type Order, type Query, type Source } from "../tree/tree";
import { childrenNamed, descendants, parseXml, type ParsedElement } from "../text/xml";
import { linkAliases } from "./aliases";
import { bindOrder } from "./bind/fields";
import { bindSource, type Context } from "./bind/source";
import { checkShape, flag, optional, required } from "./grammar";

export function parseFetchXml(xml: string | Located, catalog: Catalog): Parsed {
  return Binding.run(catalog, (binding) => {
    const fetch = parseXml(xml);
    const entity = entityOf(fetch);
    binding.each([fetch, ...descendants(fetch)], (node) => checkShape(node, binding));
    const context = { binding, aggregate: flag(fetch, "aggregate") ?? false, aliases: linkAliases(entity) };
    checkLinks(context);
    const paging = binding.attempt(() => bindPaging(fetch));
    const root = bindSource(entity, binding.table(required(entity, "name")), context, "root");
    const fields = [
      ...root.fields,
      ...linksUnder(root).flatMap((link) => link.fields.map((field) => ({ ...field, link: link.alias }))),
    ];
    checkFields(fields, entity, context);
    return {
      language: "fetchxml",
      returns: "rows",
      root,
      orders: bindOrders(fetch, entity, root, fields, context),
      aggregate: context.aggregate || undefined,
      distinct: flag(fetch, "distinct") === true || undefined,
      ...paging,
    };
  });
}

export function entityOf(fetch: ParsedElement): ParsedElement {
  if (fetch.name !== "fetch") throw new QueryError(messages.expected("<fetch>", `<${fetch.name}>`), fetch.at);
  const [entity, second] = childrenNamed(fetch, "entity");
  if (!entity) throw new QueryError(messages.needs("<fetch>", "<entity>"), fetch.at);
  if (second) throw doubt(messages.repeated("<entity>"), second.at);
  return entity;
}

function checkLinks({ aliases }: Context): void {
  const seen = new Set<string>();
  for (const [link, alias] of aliases) {
    if (seen.size === limits.links) throw new QueryError(messages.tooManyLinks(limits.links), link.at);
    if (seen.has(alias))
      throw new QueryError(messages.repeated(`alias="${alias}"`), link.spansOf("alias").value);
    seen.add(alias);
  }
}

function checkFields(fields: readonly Field[], entity: ParsedElement, { aggregate }: Context): void {
  if (aggregate && descendants(entity, "attribute").length === 0)
    throw doubt(messages.needs('aggregate="true"', "<attribute>"), entity.at);
  const plain = fields.flatMap((field) => ((field.alias ?? field.link) ? [] : field.column.name));
  const seen = new Set<string>();
  for (const { alias, at } of fields) {
    if (alias === undefined) continue;
    if (seen.has(alias)) throw new QueryError(messages.repeated(`alias="${alias}"`), at);
    if (plain.includes(alias)) throw doubt(messages.repeated(`alias="${alias}"`), at);
    seen.add(alias);
  }
}

function bindPaging(fetch: ParsedElement): Partial<Query> {
  const number = (attribute: string, most?: number): number | undefined => {
    const value = optional(fetch, attribute);
    return value && wholeNumber(attribute, value, 1, most);
  };
  const counted = flag(fetch, "returntotalrecordcount") === true || undefined;
  const rival =
    ["page", "count", "paging-cookie"].find((name) => name in fetch.attributes) ??
    (counted && "returntotalrecordcount");
  if (rival && "top" in fetch.attributes) {
    const spans = fetch.spansOf(rival);
    throw new QueryError(messages.notTogether("top", rival), spans.name, {
      fix: { at: spans.whole, insert: "" },
    });
  }
  const cookie = fetch.attributes["paging-cookie"];
  return {
    top: number("top", limits.pageSize),
    pageSize: number("count", limits.pageSize),
    page: number("page"),
    aggregateLimit: number("aggregatelimit", limits.rowsUnderAggregate),
    cookie: cookie === "" ? undefined : cookie,
    counted,
  };
}

/** The entity's orders come first, and then those of each link, wherever they are written. */
function bindOrders(
  fetch: ParsedElement,
  entity: ParsedElement,
  root: Source,
  fields: readonly Field[],
  { binding, aggregate, aliases }: Context,
): Order[] {
  const links = linksUnder(root);
  const context = { aggregate, fields, rawChoices: flag(fetch, "useraworderby") ?? false };
  return [entity, ...aliases.keys()].flatMap((node) => {
    const link = links.find(({ alias }) => alias === aliases.get(node));
    // An order inside a subquery cannot change the result.
    if (node !== entity && !link) return [];
    const table = link?.table ?? root.table;
    return binding.each(childrenNamed(node, "order"), (order) =>
      bindOrder(order, { binding, table, ownNames: [table.name], links }, link?.alias, context),
    );
  });
}
