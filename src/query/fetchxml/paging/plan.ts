import { childrenNamed, element, type Element } from "../../text/xml";
import { linkAliases } from "../aliases";
import { isSubquery, isTrue } from "../grammar";

/**
 * How to read every row of a FetchXML query. It is worked out from the XML and not from the tree,
 * so that it also serves queries that only the server understands.
 */
export interface PagingPlan {
  readonly top?: number;
  readonly pageSize?: number;
  readonly key: string;
  readonly isAggregate: boolean;
  /** It is neither distinct nor an aggregate, so keys tell its rows apart. */
  readonly listsRecords: boolean;
  /** How many of the orders below are the query's own. The rest were added to break ties. */
  readonly ownOrders: number;
  /** The query with no paging, in an order with as few ties as FetchXML can say, for paging by number. */
  readonly byNumber: Element;
  /** The same for paging by cookie, where a cookie can serve. */
  readonly byCookie?: Element;
  /** A parent can have several rows, and a cookie knows only which parent a page ended in. */
  readonly splitsParents: boolean;
  /** The keys of linked tables that tell one parent's rows apart, by the alias of the link. */
  readonly childKeys: ReadonlyMap<string | undefined, string>;
}

const joinsUnder = (source: Element): Element[] =>
  childrenNamed(source, "link-entity")
    .filter((link) => !isSubquery(link))
    .flatMap((link) => [link, ...joinsUnder(link)]);

const columnsOf = (source: Element): Element[] =>
  source.children.filter(({ name }) => name === "attribute" || name === "all-attributes");

const positive = (value: string | undefined): number | undefined =>
  /^[1-9]\d*$/.test(value?.trim() ?? "") ? Number(value) : undefined;

function withoutRepeats(orders: readonly Element[]): Element[] {
  const targets = orders.map(({ attributes }) =>
    [attributes.entityname, attributes.attribute, attributes.alias].join(),
  );
  return orders.filter((_, index) => targets.indexOf(targets[index] ?? "") === index);
}

export function planPaging(fetch: Element, entity: Element, keyOf: (table: string) => string): PagingPlan {
  const { top, count } = fetch.attributes;
  const isAggregate = isTrue(fetch.attributes.aggregate);
  const isDistinct = isTrue(fetch.attributes.distinct);
  const listsRecords = !isAggregate && !isDistinct;
  const aliases = linkAliases(entity);
  const joins = joinsUnder(entity);
  const keyIn = (source: Element): string => keyOf(source.attributes.name ?? "");
  const key = keyIn(entity);
  const orderBy = (source: Element, attribute: string | undefined): Element =>
    element("order", { entityname: aliases.get(source), attribute });

  // Orders inside links come after the entity's, so they move up to it, to stay ahead of the tie-breakers.
  const asked = [entity, ...joins].flatMap((source) =>
    childrenNamed(source, "order").map((order) =>
      order.attributes.alias
        ? order
        : element("order", { entityname: aliases.get(source), ...order.attributes }),
    ),
  );
  const toMany = joins.filter(
    (link) =>
      link.attributes.from !== keyIn(link) && link.attributes["link-type"] !== "matchfirstrowusingcrossapply",
  );
  const showsKey =
    (columnsOf(entity).length === 0 && childrenNamed(entity, "no-attrs").length === 0) ||
    columnsOf(entity).some(
      ({ name, attributes }) => name === "all-attributes" || (attributes.name === key && !attributes.alias),
    );
  const hasKey = !isAggregate && (showsKey || !isDistinct);
  const splitsParents = toMany.some(
    (link) => !isDistinct || [link, ...joinsUnder(link)].some((source) => columnsOf(source).length > 0),
  );

  const groupOrders = (source: Element): Element[] =>
    columnsOf(source)
      .filter(({ attributes }) => isTrue(attributes.groupby))
      .map(({ attributes }) => element("order", { alias: attributes.alias }));
  const columnOrders = (source: Element): Element[] =>
    columnsOf(source).map(({ attributes }) => orderBy(source, attributes.name ?? keyIn(source)));
  const rootOrder = hasKey ? [orderBy(entity, key)] : [];
  const tieBreakers = isAggregate
    ? [entity, ...joins].flatMap(groupOrders)
    : [
        ...rootOrder,
        ...(isDistinct
          ? [...(hasKey ? [] : [entity]), ...joins].flatMap(columnOrders)
          : toMany.map((link) => orderBy(link, keyIn(link)))),
      ];

  const rebuilt = (source: Element): Element => ({
    ...source,
    attributes: { ...source.attributes, ...(source !== entity && { alias: aliases.get(source) }) },
    children: source.children
      .filter(({ name }) => name !== "order")
      .map((child) => (joins.includes(child) ? rebuilt(child) : child)),
  });
  const sortedBy = (more: readonly Element[]): Element => {
    const orders = withoutRepeats([...asked, ...more]);
    const root = rebuilt(entity);
    const keyColumn = hasKey && splitsParents && !showsKey ? [element("attribute", { name: key })] : [];
    return {
      ...fetch,
      attributes: {
        ...fetch.attributes,
        top: undefined,
        count: undefined,
        page: undefined,
        "paging-cookie": undefined,
      },
      children: fetch.children.map((child) =>
        child === entity ? { ...root, children: [...keyColumn, ...root.children, ...orders] } : child,
      ),
    };
  };
  const sortsByLink = asked.some(
    ({ attributes }) => attributes.entityname !== undefined || attributes.alias !== undefined,
  );
  return {
    top: positive(top),
    pageSize: positive(count),
    key,
    isAggregate,
    splitsParents,
    listsRecords,
    ownOrders: withoutRepeats(asked).length,
    childKeys: new Map(listsRecords ? toMany.map((link) => [aliases.get(link), keyIn(link)]) : []),
    byNumber: sortedBy(tieBreakers),
    byCookie:
      hasKey && !sortsByLink ? sortedBy(asked.length > 0 || splitsParents ? rootOrder : []) : undefined,
  };
}

/** The plan for a table that sorts by one column: an order is added only where the query has none, and never to groups. */
export function withOneSort(plan: PagingPlan): PagingPlan {
  const kept = Math.max(plan.ownOrders, plan.isAggregate ? 0 : 1);
  // Without the key in the order, the rows of one parent need not stand together.
  const scattersParents = plan.splitsParents && plan.ownOrders > 0;
  return {
    ...plan,
    byNumber: withFirstOrders(plan.byNumber, kept),
    byCookie: plan.byCookie && !scattersParents ? withFirstOrders(plan.byCookie, kept) : undefined,
  };
}

const withFirstOrders = (fetch: Element, count: number): Element =>
  withEntity(fetch, (entity) => {
    const dropped = childrenNamed(entity, "order").slice(count);
    return { ...entity, children: entity.children.filter((child) => !dropped.includes(child)) };
  });

export const withEntity = (fetch: Element, rewrite: (entity: Element) => Element): Element => ({
  ...fetch,
  children: fetch.children.map((child) => (child.name === "entity" ? rewrite(child) : child)),
});

export const withAttributes = (fetch: Element, attributes: Element["attributes"]): Element => ({
  ...fetch,
  attributes: { ...fetch.attributes, ...attributes },
});

/** The query narrowed to the rows of one parent. */
export const forParent = (fetch: Element, key: string, id: string): Element =>
  withFilter(fetch, [element("condition", { attribute: key, operator: "eq", value: id })]);

export const withFilter = (fetch: Element, conditions: readonly Element[]): Element =>
  withEntity(fetch, (entity) => ({
    ...entity,
    children: [...entity.children, element("filter", {}, conditions)],
  }));
