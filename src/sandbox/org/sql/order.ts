import { columnOf, type Column } from "../../../schema/catalog";
import {
  linksUnder,
  multipliesRows,
  ownColumn,
  type Field,
  type Order,
  type Query,
} from "../../../query/tree/tree";
import { badRequest } from "../errors";
import type { Stored } from "../storage/database";
import { folded } from "../../../query/rows/collation";
import { comparableAt, storedAt, type Frame, type SqlBuilder } from "./builder";
import { compileField } from "./field";

export interface SortTerm {
  readonly comparable: string;
  readonly descending: boolean;
  /** The value that a paging cookie records, and the type to read it back as. */
  readonly value: string;
  readonly column: Column;
}

export interface Ordering {
  /** What a paging cookie holds: the sorted columns and the root's key. Nothing where a query gets no cookie. */
  readonly cookieTerms: readonly SortTerm[] | undefined;
  readonly terms: readonly SortTerm[];
}

const isKeyOf = (query: Query, { column, link, via }: Field | Order): boolean =>
  link === undefined && via.length === 0 && column.name === query.root.table.key;

/** The query's own order, and then enough to leave no tie. */
export function compileOrdering(
  query: Query,
  fields: readonly Field[],
  frame: Frame,
  sql: SqlBuilder,
): Ordering {
  const { root, orders, aggregate, distinct } = query;
  const fieldTerm = (field: Field, descending = false): SortTerm => ({
    ...compileField(field, query, frame, sql),
    descending,
  });
  const asked = orders.map((order) => {
    const field = aggregate && fields.find(({ alias }) => alias === order.alias);
    return field && (field.aggregate ?? field.dateGrouping)
      ? fieldTerm(field, order.descending)
      : columnTerm(order, frame, sql);
  });
  const grouped = (): SortTerm[] =>
    fields.filter((field) => !field.aggregate).map((field) => fieldTerm(field));
  if (aggregate ?? (distinct && !fields.some((field) => isKeyOf(query, field)))) {
    const stray =
      distinct &&
      orders.find(
        (order) => !fields.some((field) => field.column === order.column && field.link === order.link),
      );
    if (stray)
      throw badRequest(`With distinct, ${stray.column.name} must be among the attributes to be sorted by.`);
    return { cookieTerms: undefined, terms: [...asked, ...grouped()] };
  }
  const keyAt = orders.findIndex((order) => isKeyOf(query, order));
  const rootTerms =
    keyAt >= 0 ? asked : [...asked, fieldTerm(ownColumn(columnOf(root.table, root.table.key)))];
  const childKeys = (): SortTerm[] =>
    linksUnder(root)
      .filter(multipliesRows)
      .map(({ table, alias }) => fieldTerm({ ...ownColumn(columnOf(table, table.key)), link: alias }));
  const sortsByRelated = orders.some(({ link, via }) => link !== undefined || via.length > 0);
  return {
    cookieTerms: sortsByRelated ? undefined : rootTerms,
    terms: [...rootTerms, ...(distinct ? grouped() : childKeys())],
  };
}

/** A lookup sorts by the related name, and in FetchXML a choice sorts by its label. */
function columnTerm(order: Order, frame: Frame, sql: SqlBuilder): SortTerm {
  const { column, descending } = order;
  const asText = { ...column, type: "string" } as const;
  if (column.type === "lookup") {
    return {
      comparable: `${sql.lookupName(order, frame, comparableAt)} COLLATE RTRIM`,
      value: sql.lookupName(order, frame, storedAt),
      column: asText,
      descending,
    };
  }
  if (order.byLabel && column.choices?.length) {
    const cases = column.choices.map(
      ({ value, label }) => `WHEN ${sql.bind(value)} THEN ${sql.bind(folded(label))}`,
    );
    const label = `CASE ${sql.stored(order, frame)} ${cases.join(" ")} END`;
    return { comparable: label, value: label, column: asText, descending };
  }
  return { comparable: sql.comparable(order, frame), value: sql.stored(order, frame), column, descending };
}

/** The rows that come after these values. Nulls sort first, as they do in SQL Server. */
export function compileAfter(terms: readonly SortTerm[], values: readonly Stored[], sql: SqlBuilder): string {
  const [term, ...laterTerms] = terms;
  const [value = null, ...laterValues] = values;
  if (!term) return "0";
  const { comparable: column, descending } = term;
  const later = compileAfter(laterTerms, laterValues, sql);
  if (value === null)
    return descending ? `(${column} IS NULL AND ${later})` : `(${column} IS NOT NULL OR ${later})`;
  const bound = sql.bind(value);
  // The first comparison of each pair is the one that lets SQLite seek in an index.
  if (!descending) return `(${column} >= ${bound} AND (${column} > ${bound} OR ${later}))`;
  const orNull = term.column.type === "guid" && laterTerms.length === 0 ? "" : ` OR ${column} IS NULL`;
  return `(${column} <= ${bound} AND (${column} < ${bound} OR ${later})${orNull})`;
}
