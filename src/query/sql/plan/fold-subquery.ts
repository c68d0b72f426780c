import type { Text } from "../../../locale";
import { condition, group, ownColumn, type Link, type Source } from "../../tree/tree";
import {
  conjunctsOf,
  type BoundQuery,
  type BoundTable,
  type Expression,
  type Subquery,
  type TableField,
} from "../bind/expression";
import { lacks, waysRound } from "../messages";
import { junction, refTo, type Folded, type Place } from "./fold-condition";
import { canBeTied, fieldOf, joinTree, noColumns, refusal, sourceOf, tieIn } from "./joins";
import type { Planning } from "./planning";
import { purposes } from "./reasons";

/** `IN` and `EXISTS` become a link of type `any`, on the one equality that ties the two queries. */
export function foldSubquery(subquery: Subquery, isNegated: boolean, place: Place): Folded | undefined {
  const { isIn, operands, at } = subquery;
  const query = unwrapped(subquery.query);
  const hasShape =
    query.groups !== undefined || query.take === 0 || query.skip > 0 || (isIn && query.take !== undefined);
  const [first] = query.tables;
  if (hasShape || !first) throw refusal(lacks.shapedSubquery, waysRound.joinAndGroup, at);
  if (isIn) return foldIn({ ...subquery, query }, isNegated, place);

  const conditions = conjunctsOf(query.where);
  if (operands.length === 0) {
    const hasRows = asks(
      rowsOf(query, first, conditions, place),
      purposes.rowInSubquery,
      true,
      place.planning,
    );
    return hasRows === isNegated ? "never" : "always";
  }
  const isInner = (owner: BoundTable): boolean => query.tables.includes(owner);
  const tying = conditions.find((expression) => tieIn(expression, isInner));
  const [inner, outer] = (tying && tieIn(tying, isInner)) ?? [];
  if (!inner || !outer) throw refusal(lacks.subqueryCondition, waysRound.plainConditions, at);
  const source = rowsOf(
    query,
    inner.owner,
    conditions.filter((expression) => expression !== tying),
    place,
  );
  return related(source, inner, outer, !isNegated, place);
}

/** A query that only picks columns of a CTE or a derived table is that inner query. */
function unwrapped(query: BoundQuery): BoundQuery {
  const [inner, ...others] = query.queries;
  const isPlain = !query.where && !query.groups && query.skip === 0 && query.take === undefined;
  if (!inner || others.length > 0 || !isPlain) return query;
  const outputs = query.outputs.flatMap(({ expression }) =>
    inner.outputs.filter(({ name }) => expression.kind === "column" && name === expression.property),
  );
  return outputs.length === query.outputs.length ? unwrapped({ ...inner, outputs }) : query;
}

function foldIn({ query, operands, at }: Subquery, isNegated: boolean, place: Place): Folded | undefined {
  const [sought, ...correlated] = operands;
  const outer = fieldOf(sought);
  const inner = fieldOf(query.outputs[0]?.expression);
  if (!outer || !inner || !canBeTied(inner.column, outer.column) || !query.tables.includes(inner.owner))
    throw refusal(lacks.inOfValues, waysRound.exists, at);
  if (correlated.length > 0) throw refusal(lacks.correlatedIn, waysRound.exists, at);
  const source = rowsOf(query, inner.owner, conjunctsOf(query.where), place);
  const link = related(source, inner, outer, !isNegated, place);
  if (!isNegated) return link;

  // NOT IN is unknown for every row if the list has a null, and for a null unless the list is empty.
  const nulls = {
    ...source,
    filter: group("and", [source.filter, condition(ownColumn(inner.column), "null")]),
  };
  if (mayBeNull(inner, query.where) && asks(nulls, purposes.nullInSubquery, false, place.planning))
    return "never";
  if (!mayBeNull(outer, undefined)) return link;
  if (!asks(source, purposes.rowInSubquery, true, place.planning)) return "always";
  const ref = refTo(sought, place);
  return ref && junction("and", [condition(ref, "not-null"), link]);
}

function mayBeNull({ owner, column }: TableField, where: Expression | undefined): boolean {
  const operandOf = (name: string, expression: Expression | undefined): Expression | undefined =>
    expression?.kind === "call" && expression.name === name ? expression.operands[0] : undefined;
  const excludesNull = (expression: Expression): boolean => {
    const field = fieldOf(operandOf("null", operandOf("not", expression)));
    return field?.owner === owner && field.column === column;
  };
  return column.name !== owner.table.key && !conjunctsOf(where).some(excludesNull);
}

/** The subquery as a tree that starts at one of its tables. */
function rowsOf(
  { tables }: BoundQuery,
  main: BoundTable,
  conditions: readonly Expression[],
  { planning }: Place,
): Source {
  if (main.join === "left") throw refusal(lacks.subqueryCondition, waysRound.innerJoin, main.at);
  const { joined, unfolded } = joinTree(tables, main, conditions, {
    planning,
    foldSubquery,
    namesLinks: false,
  });
  if (unfolded[0]) throw refusal(lacks.subqueryCondition, waysRound.plainConditions, unfolded[0].at);
  return withOwnAliases(sourceOf(joined, noColumns));
}

/** An alias must be unique in all of a FetchXML query, and nothing outside a subquery names its links. */
const withOwnAliases = <T extends Source>(source: T): T => ({
  ...source,
  links: source.links.map((link) => ({
    ...withOwnAliases(link),
    alias: `${link.table.name}_at_${link.at?.from ?? 0}`,
  })),
});

function related(
  source: Source,
  inner: TableField,
  outer: TableField,
  exists: boolean,
  { owner }: Place,
): Folded | undefined {
  if (outer.owner !== owner) return undefined;
  const link: Link = { ...source, type: "inner", alias: "", from: inner.column, to: outer.column };
  return { kind: "related", exists, link };
}

function asks(root: Source, purpose: Text, isLikely: boolean, planning: Planning): boolean {
  const xml = planning.print({ language: "fetchxml", returns: "rows", top: 1, orders: [], root });
  return planning.hasRows(xml, purpose, isLikely);
}
