import { warning, type Finding } from "../text/findings";
import { leavesOf, linksUnder, type Filter, type Query, type Source } from "../tree/tree";
import { advice } from "./advice";

// Microsoft gives the length of large text. It gives no number of columns, so those two are our own.
const LARGE_TEXT = 850;
const MANY_COLUMNS = 100;
const MANY_LOGICAL_COLUMNS = 30;

/** The patterns of Microsoft's "Query anti-patterns". */
export function antiPatterns(query: Query): Finding[] {
  const sources = [query.root, ...linksUnder(query.root)];
  return [
    ...(query.returns === "count" ? [] : sources.flatMap(checkColumns)),
    ...sources.flatMap(({ filter }) => checkFilter(filter)),
    ...query.orders.flatMap(({ column, byLabel, link, via, at }) => [
      ...(byLabel && column.type === "choice" ? [warning(advice.choiceOrder(column.name), at)] : []),
      ...(link !== undefined || via.length > 0 ? [warning(advice.relatedOrder(column.name), at)] : []),
    ]),
    ...query.root.expansions.flatMap((expansion) => antiPatterns(expansion.query)),
  ];
}

function checkColumns({ allColumns, fields, table, at }: Source): Finding[] {
  const logical = fields.filter(({ column }) => column.logical).length;
  if (allColumns) return [warning(advice.allColumns(table.name), at)];
  if (fields.length > MANY_COLUMNS) return [warning(advice.manyColumns(fields.length), at)];
  return logical > MANY_LOGICAL_COLUMNS ? [warning(advice.manyLogicalColumns(logical), at)] : [];
}

function checkFilter(filter: Filter | undefined): Finding[] {
  return leavesOf(filter).flatMap((leaf) => {
    if (leaf.kind === "related")
      return [leaf.link, ...linksUnder(leaf.link)].flatMap((link) => checkFilter(link.filter));
    const { column, at } = leaf.left;
    const startsOpen =
      leaf.kind === "condition" &&
      leaf.operator.endsWith("like") &&
      /^(-*%|_|\[(?!.\]))/.test(leaf.values[0] ?? "");
    const isLarge =
      column.type === "memo" || (column.type === "string" && (column.maxLength ?? 0) > LARGE_TEXT);
    return [
      ...(startsOpen ? [warning(advice.leadingWildcard(column.name), at)] : []),
      ...(column.calculated ? [warning(advice.calculatedFilter(column.name), at)] : []),
      ...(isLarge ? [warning(advice.largeText(column.name), at)] : []),
    ];
  });
}
