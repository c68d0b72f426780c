import { isDate, type Column } from "../../../schema/catalog";
import { isTrue } from "../grammar";
import type { Fix } from "../../text/findings";
import { childrenNamed, element, type Element, type ParsedElement } from "../../text/xml";
import { messages } from "../../edit/messages";
import { aliasFor, canGroupBy, labelOf } from "../../edit/names";
import { Unbuildable, type Measure, type Reach, type Total } from "../../edit/outline";
import type { FetchMarkup, Joined } from "./document";

/** An `<attribute>` or an `<order>`, with the table and the column that it names. */
export interface Named {
  readonly node: ParsedElement;
  readonly owner: Joined;
  readonly column?: Column;
  readonly label: string;
}

function named(node: ParsedElement, owner: Joined, name = ""): Named {
  const column = owner.table.columns.get(name);
  return { node, owner, column, label: column ? labelOf({ owner, column }) : name };
}

export const fieldsOf = (tables: readonly Joined[]): Named[] =>
  tables.flatMap((owner) =>
    childrenNamed(owner.node, "attribute").map((node) => named(node, owner, node.attributes.name)),
  );

/** The groups on a field's date, such as its year and its month. */
export const partsOfDate = ({ owner, node }: Named): Named[] =>
  fieldsOf([owner]).filter(
    ({ node: { attributes } }) => attributes.dategrouping && attributes.name === node.attributes.name,
  );

/** The name of a field among the sorts. A total, and a date that is grouped in parts, go by their aliases. */
export function sortLabelOf(field: Named): string {
  const { alias = "", aggregate } = field.node.attributes;
  return aggregate || partsOfDate(field).length > 1 ? alias : field.label;
}

export const ordersOf = (markup: FetchMarkup): Named[] =>
  markup.tables.flatMap((holder) =>
    childrenNamed(holder.node, "order").map((node) => {
      const { alias, attribute, entityname } = node.attributes;
      if (alias === undefined)
        return named(node, markup.named(entityname, markup.tables, holder) ?? holder, attribute);
      const field = fieldsOf(markup.tables).find((one) => one.node.attributes.alias === alias);
      return field && !field.node.attributes.aggregate
        ? { ...field, node, label: sortLabelOf(field) }
        : { node, owner: field?.owner ?? holder, label: alias };
    }),
  );

/** The orders that would be left pointing at nothing if these fields went. */
export const ordersOn = (markup: FetchMarkup, fields: readonly Named[]): Fix[] =>
  ordersOf(markup)
    .filter(
      ({ node: { attributes } }) =>
        attributes.alias && fields.some(({ node }) => node.attributes.alias === attributes.alias),
    )
    .map(({ node }) => markup.remove(node));

const usualAlias = ({ owner, column }: Reach): string =>
  owner.id === "" ? column.name : `${owner.id}_${column.name}`;

/** What makes a column a group. */
export function groupAttributes(markup: FetchMarkup, reach: Reach, alias?: string): Element["attributes"] {
  if (!canGroupBy(reach.column)) throw new Unbuildable(messages.notGroupable(labelOf(reach)));
  return {
    alias: alias ?? markup.freeAlias(usualAlias(reach)),
    groupby: "true",
    dategrouping: isDate(reach.column) ? "year" : undefined,
  };
}

function grouped(markup: FetchMarkup): Fix[] {
  const groups = fieldsOf(markup.tables).map(({ node, owner, column, label }) => {
    if (!column) throw new Unbuildable(messages.notGroupable(label));
    return {
      node,
      owner,
      column,
      attributes: groupAttributes(markup, { owner, column }, node.attributes.alias),
    };
  });
  const orders = ordersOf(markup).flatMap(({ node, owner, column, label }) => {
    const group = groups.find((one) => one.owner === owner && one.column === column);
    if (!group) throw new Unbuildable(messages.sortNotGrouped(label));
    return markup.set(node, { entityname: undefined, attribute: undefined, alias: group.attributes.alias });
  });
  return [
    ...markup.set(markup.fetch, { aggregate: "true" }),
    ...groups.flatMap(({ node, attributes }) => markup.set(node, attributes)),
    ...orders,
  ];
}

function ungrouped(markup: FetchMarkup): Fix[] {
  // A date that was grouped in parts becomes one column again.
  const spare = fieldsOf(markup.tables).filter((field) =>
    partsOfDate(field)
      .slice(0, -1)
      .some(({ node }) => node === field.node),
  );
  const groups = fieldsOf(markup.tables).flatMap(({ node, owner, column }) => {
    if (spare.some((field) => field.node === node)) return markup.remove(node);
    if (!column || !isTrue(node.attributes.groupby)) return [];
    const isUsual =
      node.attributes.alias?.replace(/\d+$/, "") === usualAlias({ owner, column }).replace(/\d+$/, "");
    const plain = { groupby: undefined, dategrouping: undefined, usertimezone: undefined };
    return markup.set(node, isUsual ? { ...plain, alias: undefined } : plain);
  });
  const orders = ordersOf(markup).flatMap(({ node, owner, column }) => {
    if (spare.some((field) => field.node.attributes.alias === node.attributes.alias))
      return markup.remove(node);
    const entityname = owner.node.children.includes(node) ? undefined : owner.id;
    return column ? markup.set(node, { alias: undefined, entityname, attribute: column.name }) : [];
  });
  return [
    ...markup.set(markup.fetch, { aggregate: undefined, aggregatelimit: undefined }),
    ...groups,
    ...orders,
  ];
}

export function addTotal(markup: FetchMarkup, measure: Measure): string {
  const { owner, column, aggregate } = measure;
  const isDistinct = aggregate === "countdistinct";
  const total = element("attribute", {
    name: column.name,
    alias: markup.freeAlias(aliasFor(measure)),
    aggregate: isDistinct ? "countcolumn" : aggregate,
    distinct: isDistinct ? "true" : undefined,
  });
  const { node } = markup.tables.find(({ id }) => id === owner.id) ?? markup.root;
  return markup.done(markup.isGrouped ? [] : grouped(markup), markup.append(node, total));
}

export function totalsOf(markup: FetchMarkup): Total[] {
  const totals = fieldsOf(markup.tables).filter(({ node }) => node.attributes.aggregate !== undefined);
  return totals.map((field) => {
    const { alias = "", aggregate = "", distinct } = field.node.attributes;
    return {
      alias,
      aggregate: isTrue(distinct) ? "countdistinct" : aggregate,
      label: field.label,
      rowsOf:
        aggregate === "countcolumn" && field.column?.name === field.owner.table.key
          ? field.owner.label
          : undefined,
      remove: () =>
        markup.done(
          markup.remove(field.node),
          ordersOn(markup, [field]),
          totals.length > 1 ? [] : ungrouped(markup),
        ),
    };
  });
}
