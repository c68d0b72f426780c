import { toFetchXml } from "../../../query/convert/to-fetchxml";
import { isSubquery } from "../../../query/fetchxml/grammar";
import { withAttributes, withFilter } from "../../../query/fetchxml/paging/plan";
import { filterElement } from "../../../query/fetchxml/print";
import { printFilter } from "../../../query/odata/print";
import { parameterOf, without, withParameter } from "../../../query/odata/write-url";
import type { Field, Filter, Query } from "../../../query/tree/tree";
import { parseXml, type Element } from "../../../query/text/xml";
import { isFetch, type Read, type Runnable } from "../runnable";

/** The query as FetchXML with no paging, since only FetchXML can ask for a row by its place. */
export async function asFetch({ runnable, metadata }: Read, query: Query): Promise<Element> {
  if (isFetch(runnable)) return withAttributes(runnable.plan.byNumber, { returntotalrecordcount: undefined });
  const fields = query.root.fields.map((field): Field =>
    field.aggregate === "avg" ? { ...field, aggregate: "sum" } : field,
  );
  const { language, aggregate } = query;
  const root = { ...query.root, fields, expansions: [] };
  const plain: Query = { language, aggregate, returns: "rows", orders: [], root };
  return parseXml((await metadata.use((catalog) => toFetchXml(plain, catalog))).text);
}

/** The same joins and filters, with each attribute replaced, no order, and `own` added to the main table. */
export function withColumns(
  fetch: Element,
  attributes: Element["attributes"],
  own: readonly Element[],
  replace: (attribute: Element) => Element[] = () => [],
): Element {
  const inside = (source: Element): Element[] =>
    source.children.flatMap((child) => {
      if (child.name === "attribute") return replace(child);
      if (["all-attributes", "no-attrs", "order"].includes(child.name)) return [];
      return child.name === "link-entity" && !isSubquery(child)
        ? { ...child, children: inside(child) }
        : child;
    });
  return {
    ...withAttributes(fetch, attributes),
    children: fetch.children.map((child) =>
      child.name === "entity" ? { ...child, children: [...own, ...inside(child)] } : child,
    ),
  };
}

export const narrowedFetch = (fetch: Element, filter: Filter | undefined): Element =>
  filter ? withFilter(fetch, [filterElement(filter)]) : fetch;

/** The query as it was written, with one more filter and no `top`. */
export function narrowed(runnable: Runnable, { root }: Query, filter: Filter): Runnable {
  if (isFetch(runnable)) {
    const { plan } = runnable;
    const byCookie = plan.byCookie && narrowedFetch(plan.byCookie, filter);
    return {
      ...runnable,
      plan: { ...plan, top: undefined, byCookie, byNumber: narrowedFetch(plan.byNumber, filter) },
    };
  }
  const written = parameterOf(runnable, "$filter");
  const added = printFilter(filter, root, "");
  return withParameter(without(runnable, "$top"), "$filter", written ? `(${written}) and (${added})` : added);
}
