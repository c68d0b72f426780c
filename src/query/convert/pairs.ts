import { matchesNull } from "../tree/operators";
import { reasons, Refusal } from "./refusal";
import { group, leavesOf, linksUnder, type Filter, type Link, type Source } from "../tree/tree";

export const showsColumns = (link: Link): boolean =>
  [link, ...linksUnder(link)].some(({ fields, allColumns }) => allColumns || fields.length > 0);

/** For each condition in a filter, whether it reads the link. */
const mentions = (filter: Filter | undefined, { alias }: Link): boolean[] =>
  leavesOf(filter).flatMap((leaf) =>
    leaf.kind === "related"
      ? false
      : [leaf.left, ...(leaf.kind === "comparison" ? [leaf.right] : [])].map(({ link }) => link === alias),
  );

const asksForNoRow = (filter: Filter, link: Link): boolean =>
  filter.kind === "condition" &&
  filter.operator === "null" &&
  [link.table.key, link.from.name].includes(filter.left.column.name);

/** Whether a filter on the link alone passes the row of nulls that an outer link gives a parent with no children. */
function passesNulls(filter: Filter): boolean {
  if (filter.kind === "group")
    return filter.filters[filter.operator === "and" ? "every" : "some"](passesNulls);
  return filter.kind === "condition" && matchesNull(filter.operator);
}

function asOwn(filter: Filter): Filter {
  if (filter.kind === "group") return { ...filter, filters: filter.filters.map(asOwn) };
  if (filter.kind === "condition") return { ...filter, left: { ...filter.left, link: undefined } };
  return filter.kind === "comparison"
    ? { ...filter, left: { ...filter.left, link: undefined }, right: { ...filter.right, link: undefined } }
    : filter;
}

/**
 * With `entityname` on a one-to-many link, FetchXML filters pairs of rows. A parent is kept where some pair passes,
 * and "some" can be moved into each side of an `or`, and into the one side of an `and` that reads the link.
 */
export function withoutPairs(root: Source, link: Link): Source {
  const reads = (filter: Filter | undefined): boolean => mentions(filter, link).includes(true);
  const readsOnly = (filter: Filter): boolean => !mentions(filter, link).includes(false);
  const refusal = new Refusal(reasons.childColumn(link.alias));
  const children = (exists: boolean, inner?: Filter): Filter => ({
    kind: "related",
    exists,
    link: {
      ...link,
      type: "inner",
      fields: [],
      allColumns: false,
      filter: group("and", [link.filter, inner && asOwn(inner)]),
    },
  });
  const some = (filter: Filter): Filter | undefined => {
    if (!reads(filter)) return filter;
    if (link.type === "outer" && asksForNoRow(filter, link)) return children(false);
    if (filter.kind === "group" && filter.operator === "or") return group("or", filter.filters.map(some));
    // The columns that show would have to follow the filter too.
    if (showsColumns(link)) {
      if (filter.kind !== "group") throw refusal;
    } else if (readsOnly(filter))
      return group("or", [
        children(true, filter),
        link.type === "outer" && passesNulls(filter) ? children(false) : undefined,
      ]);
    if (filter.kind !== "group") throw refusal;
    const reading = filter.filters.filter(reads);
    if (reading.length > 1 && (showsColumns(link) || !reading.every(readsOnly))) throw refusal;
    return group("and", [
      ...filter.filters.filter((part) => !reads(part)),
      some(group("and", reading) as Filter),
    ]);
  };
  return root.filter && reads(root.filter) ? { ...root, filter: some(root.filter) } : root;
}
