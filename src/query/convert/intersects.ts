import { text, type Text } from "../../locale";
import {
  columnOf,
  type Catalog,
  type Column,
  type Intersect,
  type Relationship,
  type Table,
} from "../../schema/catalog";
import { matchesNull } from "../tree/operators";
import { reasons, Refusal } from "./refusal";
import {
  group,
  leavesOf,
  linkAlong,
  linksUnder,
  type Comparison,
  type Condition,
  type Filter,
  type Link,
  type Related,
  type Source,
} from "../tree/tree";

type Leaf = Condition | Comparison | Related;

/** A link to an intersect table, and the many-to-many relationship that it starts. */
interface Crossing {
  readonly pairs: Link;
  /** Absent where the query stops at the intersect table. */
  readonly far?: Link;
  readonly relationship: Relationship;
  readonly through: Intersect;
  readonly farTable: Table;
}

const unmatchedPairs = (far: Link, pairs: Link): Text =>
  text(
    `The outer link '${far.alias}' keeps the rows of ${pairs.table.name} that it does not match, and OData has no such rows. To find the records with no match, use link-type="not any" with an inner link.`,
    `O vínculo externo '${far.alias}' mantém as linhas de ${pairs.table.name} sem correspondência, e o OData não tem essas linhas. Para achar os registros sem correspondência, use link-type="not any" com um vínculo interno.`,
  );

function mapLeaves(filter: Filter | undefined, change: (leaf: Leaf) => Filter): Filter | undefined {
  if (filter?.kind === "group")
    return group(
      filter.operator,
      filter.filters.map((part) => mapLeaves(part, change)),
    );
  return filter === undefined || filter.kind === "untrue" ? filter : change(filter);
}

/** Whether a condition reads a link from outside, by `entityname` or `valueof`. */
const reads = (leaf: Leaf, { alias }: Link): boolean =>
  leaf.kind !== "related" &&
  (leaf.left.link === alias || (leaf.kind === "comparison" && leaf.right.link === alias));

/** FetchXML reaches a many-to-many relationship in two links, and OData in one step. This joins the two. */
export function withoutIntersects<T extends Source>(source: T, catalog: Catalog): T {
  let { filter } = source;
  const links = source.links.map((link) => {
    const crossing = crossingOf(link, source, catalog);
    if (!crossing) return withoutIntersects(link, catalog);
    const step = joined(crossing, source);
    filter = mapLeaves(filter, (leaf) =>
      leaf.kind === "condition" && reads(leaf, link) ? onFarKey(leaf, crossing, step.alias) : leaf,
    );
    return withoutIntersects(step, catalog);
  });
  const inRelated = (leaf: Leaf): Filter => {
    if (leaf.kind !== "related") return leaf;
    const crossing = crossingOf(leaf.link, source, catalog);
    return { ...leaf, link: withoutIntersects(crossing ? joined(crossing, source) : leaf.link, catalog) };
  };
  return { ...source, links, filter: mapLeaves(filter, inRelated) };
}

function crossingOf(pairs: Link, source: Source, catalog: Catalog): Crossing | undefined {
  const [far, ...others] = pairs.links;
  const fits = ({ through, table, from, to }: Relationship): boolean =>
    through?.table === pairs.table.name &&
    through.near === pairs.from.name &&
    to === pairs.to.name &&
    (!far || (far.table.name === table && far.from.name === from && far.to.name === through.far));
  const [relationship, rival] = [...source.table.relationships.values()].filter(fits);
  if (!relationship?.through || rival || others.length > 0) return undefined;
  const { through } = relationship;
  const farTable = catalog.table(relationship.table);
  if (!farTable || pairs.allColumns || pairs.type === "first" || far?.type === "first") return undefined;

  // Of the intersect's own columns, OData has only the far key. The other two keys are null just where that one is.
  const isOnKey = (leaf: Leaf): boolean =>
    leaf.kind === "condition" &&
    (leaf.left.column.name === through.far ||
      (["null", "not-null"].includes(leaf.operator) &&
        [pairs.table.key, through.near].includes(leaf.left.column.name)));
  const leaves = [...leavesOf(pairs.filter), ...leavesOf(source.filter).filter((leaf) => reads(leaf, pairs))];
  return pairs.fields.every(({ column }) => column.name === through.far) && leaves.every(isOnKey)
    ? { pairs, far, relationship, through, farTable }
    : undefined;
}

const farKeyOf = ({ farTable }: Crossing): Column => columnOf(farTable, farTable.key);

const onFarKey = (original: Condition, crossing: Crossing, link?: string): Condition => ({
  ...original,
  left: { ...original.left, column: farKeyOf(crossing), link },
});

/** An outer link to the far table keeps a pair that its filter turns down, or that points at another table. */
function checkUnmatchedPairs({ pairs, far, through }: Crossing, source: Source): void {
  const hasOtherTargets = (columnOf(pairs.table, through.far).targets?.length ?? 0) > 1;
  if (far?.type !== "outer" || !(far.filter || hasOtherTargets)) return;
  const seesThem = (leaf: Leaf): boolean =>
    reads(leaf, pairs) || (reads(leaf, far) && (leaf.kind !== "condition" || matchesNull(leaf.operator)));
  if (pairs.type === "inner" || pairs.fields.length > 0 || leavesOf(source.filter).some(seesThem))
    throw new Refusal(unmatchedPairs(far, pairs));
}

function checkInnerUnderOuter({ pairs, far }: Crossing): void {
  const outer = [pairs, far].find((link) => link?.type === "outer");
  const inner = outer && linksUnder(outer).find(({ type }) => type === "inner");
  if (inner) throw new Refusal(reasons.innerUnderOuter(inner.alias));
}

function joined(crossing: Crossing, source: Source): Link {
  checkInnerUnderOuter(crossing);
  checkUnmatchedPairs(crossing, source);
  const { pairs, far, relationship, farTable } = crossing;
  const keyFilter = mapLeaves(pairs.filter, (leaf) =>
    leaf.kind === "condition" ? onFarKey(leaf, crossing) : leaf,
  );
  return {
    ...linkAlong(relationship, source.table, farTable),
    alias: (far ?? pairs).alias,
    type: pairs.type,
    allColumns: far?.allColumns ?? false,
    fields: [
      ...pairs.fields.map((field) => ({ ...field, column: farKeyOf(crossing) })),
      ...(far?.fields ?? []),
    ],
    links: far?.links ?? [],
    filter: group("and", [keyFilter, far?.filter]),
  };
}
