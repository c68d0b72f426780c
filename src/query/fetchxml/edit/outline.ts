import { propertyName, type Catalog } from "../../../schema/catalog";
import { isTrue } from "../grammar";
import { located, type Fix, type Located } from "../../text/findings";
import { childrenNamed, descendants, element, type Element } from "../../text/xml";
import { canSortBy, farTableOf, firstColumnOf, labelOf, ownerOf, reachesOf } from "../../edit/names";
import type { Outline, RelatedNode, SortKey, TableNode } from "../../edit/outline";
import { FetchMarkup, joinedUnder, type Joined } from "./document";
import { readFilter } from "./filter";
import { addTotal, fieldsOf, groupAttributes, ordersOf, ordersOn, sortLabelOf, totalsOf } from "./grouping";
import { linkElement } from "./links";
import { periodsOf } from "./periods";

export function outlineFetchXml(text: string, xml: Located, catalog: Catalog): Outline {
  const markup = new FetchMarkup(text, xml, catalog);
  const { fetch, root, tables, isGrouped } = markup;
  const withFetch = (attributes: Element["attributes"]): string => markup.done(markup.set(fetch, attributes));
  return {
    text,
    language: "fetchxml",
    repeatsRelationships: true,
    root: nodeOf(markup, root),
    owners: tables,
    sorts: ordersOf(markup).map(({ node, label }) => {
      const isDescending = isTrue(node.attributes.descending);
      return {
        label,
        isDescending,
        remove: () => resorted(markup, [markup.remove(node)]),
        turn: () => resorted(markup, markup.set(node, { descending: isDescending ? undefined : "true" })),
      };
    }),
    sortKeys: () => sortKeysOf(markup),
    totals: totalsOf(markup),
    addTotal: (measure) => addTotal(markup, measure),
    periods: periodsOf(markup),
    isGrouped,
    top: fetch.attributes.top,
    setTop: (top) => withFetch({ top: top?.toString() }),
    isDistinct: isTrue(fetch.attributes.distinct),
    setDistinct: (isDistinct) => withFetch({ distinct: isDistinct ? "true" : undefined }),
  };
}

/** A paging cookie holds a place in the old order. */
const resorted = (markup: FetchMarkup, changes: readonly Fix[]): string =>
  markup.done(markup.set(markup.fetch, { "paging-cookie": undefined }), changes);

function sortKeysOf(markup: FetchMarkup): SortKey[] {
  const key = (
    name: string,
    label: string,
    target: Element["attributes"],
    pin: readonly Fix[] = [],
  ): SortKey => ({
    name,
    label,
    add(isDescending) {
      const order = element("order", { ...target, descending: isDescending ? "true" : undefined });
      return resorted(markup, [...pin, markup.append(markup.root.node, order)]);
    },
  });
  const aliased = fieldsOf(markup.tables).flatMap((field) => {
    const { node, owner } = field;
    const { alias, name } = node.attributes;
    if (alias === undefined) return [];
    const target = markup.isGrouped ? { alias } : { entityname: owner.id || undefined, attribute: name };
    return key(alias, markup.isGrouped ? sortLabelOf(field) : alias, target, markup.pin(owner));
  });
  if (markup.isGrouped) return aliased;
  const plain = reachesOf(markup.tables)
    .filter(({ column }) => canSortBy(column))
    .map(({ owner, column }) =>
      key(
        owner.id === "" ? propertyName(column) : `${owner.id}.${column.name}`,
        labelOf({ owner, column }),
        { entityname: owner.id || undefined, attribute: column.name },
        markup.pin(owner),
      ),
    );
  return [...plain, ...aliased];
}

function nodeOf(markup: FetchMarkup, joined: Joined): TableNode {
  const { node, table, links } = joined;
  const { isGrouped, catalog } = markup;
  const isRoot = joined === markup.root;
  const fields = fieldsOf([joined]).filter((field) => field.node.attributes.aggregate === undefined);
  const all = childrenNamed(node, "all-attributes");
  const hasNone = fields.length + childrenNamed(node, "no-attrs").length === 0;
  const unknown = [
    ...fields.flatMap((field) => (field.column ? [] : field.node)),
    ...childrenNamed(node, "link-entity").filter((child) => !links.some(({ outer }) => outer === child)),
  ];
  return {
    table,
    owner: joined,
    ticked: [...new Set(fields.flatMap(({ column }) => column ?? []))],
    returnsAll: all.length > 0 || (isRoot && hasNone && !isGrouped),
    filter: readFilter(markup, node, isRoot ? markup.tables : [ownerOf(table)]),
    related: links.map((link) => relatedOf(markup, link)),
    others: unknown.map((child) => ({
      kind: "verbatim",
      text: markup.written(child),
      remove: () => markup.done(markup.remove(child)),
    })),
    tick(column, isTicked) {
      if (!isTicked) {
        const gone = fields.filter((field) => field.column === column);
        return markup.done(
          gone.map((field) => markup.remove(field.node)),
          ordersOn(markup, gone),
        );
      }
      const group = isGrouped ? groupAttributes(markup, { owner: joined, column }) : {};
      const attribute = element("attribute", { name: column.name, ...group });
      return markup.done(all[0] ? markup.replace(all[0], attribute) : markup.append(node, attribute));
    },
    relate(relationship) {
      const shown = element("attribute", { name: firstColumnOf(farTableOf(relationship, catalog)) });
      const link = linkElement(
        relationship,
        "outer",
        (alias) => markup.freeAlias(alias),
        isGrouped ? [] : [shown],
      );
      return markup.done(markup.append(node, link));
    },
  };
}

function relatedOf(markup: FetchMarkup, link: Joined["links"][number]): RelatedNode {
  const { outer, inner, label, relationship } = link;
  return {
    ...nodeOf(markup, link),
    label,
    relationship,
    isRequired: outer.attributes["link-type"] !== "outer",
    setRequired: (isRequired) =>
      markup.done(
        [...new Set([outer, inner])].flatMap((node) =>
          markup.set(node, { "link-type": isRequired ? "inner" : "outer" }),
        ),
      ),
    /** Whatever names the link from outside goes with it. */
    remove() {
      const gone = joinedUnder(link);
      const total = fieldsOf(gone).find(({ node }) => node.attributes.aggregate !== undefined);
      const withoutTotal = totalsOf(markup)
        .find(({ alias }) => alias === total?.node.attributes.alias)
        ?.remove();
      if (withoutTotal !== undefined) {
        const next = new FetchMarkup(withoutTotal, located(withoutTotal), markup.catalog);
        const links = next.tables.flatMap((table) => table.links);
        return relatedOf(next, links.find(({ id }) => id === link.id) ?? link).remove();
      }
      const conditions = childrenNamed(markup.root.node, "filter")
        .flatMap((filter) => descendants(filter, "condition"))
        .filter(({ attributes }) => gone.some(({ id }) => id === attributes.entityname));
      const orders = ordersOf(markup)
        .filter(({ node, owner }) => gone.includes(owner) && markup.root.node.children.includes(node))
        .map(({ node }) => node);
      return markup.done([outer, ...conditions, ...orders].map((node) => markup.remove(node)));
    },
  };
}
