import { columnOf, type Catalog, type Relationship } from "../../schema/catalog";
import { group, leavesOf, linkAlong, type ColumnRef, type Filter, type Link, type Source } from "../tree";

/** FetchXML reaches a many-to-many relationship in two links, and OData in one step. This joins the two. */
export function withoutIntersects<T extends Source>(source: T, catalog: Catalog): T {
  const step = (link: Link): Link => withoutIntersects(joined(link, source, catalog) ?? link, catalog);
  const inFilter = (filter: Filter): Filter => {
    if (filter.kind === "group") return { ...filter, filters: filter.filters.map(inFilter) };
    return filter.kind === "related" ? { ...filter, link: step(filter.link) } : filter;
  };
  return { ...source, links: source.links.map(step), filter: source.filter && inFilter(source.filter) };
}

function joined(pairs: Link, { table }: Source, catalog: Catalog): Link | undefined {
  const [far, ...others] = pairs.links;
  const fits = ({ through, table: name, from, to }: Relationship): boolean =>
    through?.table === pairs.table.name &&
    through.near === pairs.from.name &&
    to === pairs.to.name &&
    (!far || (far.table.name === name && far.from.name === from && far.to.name === through.far));
  const [relationship, rival] = [...table.relationships.values()].filter(fits);
  const farTable =
    relationship && !rival && others.length === 0 ? catalog.table(relationship.table) : undefined;
  if (!relationship || !farTable || pairs.allColumns || pairs.type === "first" || far?.type === "first")
    return undefined;
  // An outer link to the far table keeps a pair that its filter turns down, and OData has no pairs.
  if (far?.type === "outer" && pairs.type === "inner" && far.filter) return undefined;

  // Of the intersect's own columns, OData has only the one that holds the far key.
  const isFarKey = ({ column }: ColumnRef): boolean => column.name === relationship.through?.far;
  const asKey = <Ref extends ColumnRef>(ref: Ref): Ref => ({
    ...ref,
    column: columnOf(farTable, farTable.key),
  });
  const onKey = (filter: Filter): Filter =>
    filter.kind === "group"
      ? { ...filter, filters: filter.filters.map(onKey) }
      : filter.kind === "condition"
        ? { ...filter, left: asKey(filter.left) }
        : filter;
  if (
    !pairs.fields.every(isFarKey) ||
    !leavesOf(pairs.filter).every((leaf) => leaf.kind === "condition" && isFarKey(leaf.left))
  )
    return undefined;
  return {
    ...linkAlong(relationship, table, farTable),
    alias: (far ?? pairs).alias,
    type: far?.type === "inner" ? "inner" : pairs.type,
    allColumns: far?.allColumns ?? false,
    fields: [...pairs.fields.map(asKey), ...(far?.fields ?? [])],
    links: far?.links ?? [],
    filter: group("and", [pairs.filter && onKey(pairs.filter), far?.filter]),
  };
}
