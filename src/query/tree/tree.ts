import {
  columnOf,
  propertyName,
  type Column,
  type Intersect,
  type Relationship,
  type Table,
} from "../../schema/catalog";
import type { Span } from "../text/findings";

/** The one tree that OData and FetchXML both parse to. Its names are resolved and its values are checked. */
export interface Query {
  /** The languages shape their responses differently, for example in how they return nulls. */
  readonly language: "odata" | "fetchxml";
  readonly returns: "rows" | "record" | "count";
  readonly root: Source;
  readonly orders: readonly Order[];
  readonly top?: number;
  readonly distinct?: boolean;
  readonly aggregate?: boolean;
  readonly aggregateLimit?: number;
  readonly counted?: boolean;
  readonly pageSize?: number;
  readonly page?: number;
  readonly cookie?: string;
  /** The record named in the URL's path, which must exist. */
  readonly anchor?: Anchor;
  /** The path ends in `/$ref`, in one property, or in its `/$value`. */
  readonly shape?: "ref" | "property" | "value";
}

export interface Anchor {
  readonly table: Table;
  /** Absent where the path has an alternate key. */
  readonly id?: string;
  readonly key: readonly Condition[];
  /** The navigation property that follows the key. */
  readonly relationship?: Relationship;
}

export interface Source {
  readonly table: Table;
  readonly allColumns: boolean;
  readonly fields: readonly Field[];
  readonly filter?: Filter;
  readonly links: readonly Link[];
  readonly expansions: readonly Expansion[];
  readonly at?: Span;
}

/** A join. "first" keeps one matching row for each parent. */
export interface Link extends Source {
  readonly type: "inner" | "outer" | "first";
  readonly alias: string;
  readonly from: Column;
  readonly to: Column;
  /** For many-to-many, where `from` and `to` are both keys. */
  readonly through?: Intersect;
}

export interface Expansion {
  readonly relationship: Relationship;
  readonly query: Query;
}

export interface ColumnRef {
  readonly column: Column;
  /** The alias of a link. Without it, the source that holds this node is meant. */
  readonly link?: string;
  /** The lookups to follow before reading the column. */
  readonly via: readonly Relationship[];
  readonly at?: Span;
}

export const aggregates = ["count", "countcolumn", "sum", "avg", "min", "max"] as const;
export type Aggregate = (typeof aggregates)[number];

export const dateGroupings = [
  "day",
  "week",
  "month",
  "quarter",
  "year",
  "fiscal-period",
  "fiscal-year",
] as const;
export type DateGrouping = (typeof dateGroupings)[number];

/** A column of the result. In an aggregate query, a field with no `aggregate` is grouped by. */
export interface Field extends ColumnRef {
  readonly alias?: string;
  readonly aggregate?: Aggregate;
  readonly distinct?: boolean;
  readonly dateGrouping?: DateGrouping;
  readonly utc?: boolean;
}

export interface Order extends ColumnRef {
  readonly descending: boolean;
  /** Sorts a choice by its label and not by its number. */
  readonly byLabel?: boolean;
  /** In an aggregate query, the field to sort by. */
  readonly alias?: string;
}

export type Filter = Group | Condition | Comparison | Related | Untrue;

export interface Group {
  readonly kind: "group";
  readonly operator: "and" | "or";
  readonly filters: readonly Filter[];
}

/** Operators have their FetchXML names. Values are canonical text, so that no digit is lost. */
export interface Condition {
  readonly kind: "condition";
  readonly left: ColumnRef;
  readonly operator: string;
  readonly values: readonly string[];
}

export interface Comparison {
  readonly kind: "comparison";
  readonly left: ColumnRef;
  readonly operator: string;
  readonly right: ColumnRef;
}

export interface Related {
  readonly kind: "related";
  readonly exists: boolean;
  readonly link: Link;
}

/** Holds where its filter is false or unknown. OData's all(p) is "no related row where p is untrue". */
interface Untrue {
  readonly kind: "untrue";
  readonly filter: Filter;
}

export const bareSource = (table: Table): Source => ({
  table,
  allColumns: false,
  fields: [],
  links: [],
  expansions: [],
});

export const ownColumn = (column: Column): ColumnRef => ({ column, via: [] });

export const condition = (left: ColumnRef, operator: string, values: readonly string[] = []): Condition => ({
  kind: "condition",
  left,
  operator,
  values,
});

/** Joins filters. Empty ones drop out, as they do in Dataverse, and needless brackets go. */
export function group(operator: "and" | "or", parts: readonly (Filter | undefined)[]): Filter | undefined {
  const filters: Filter[] = [];
  for (const part of parts) {
    if (part?.kind === "group" && part.operator === operator) filters.push(...part.filters);
    else if (part) filters.push(part);
  }
  return filters.length > 1 ? { kind: "group", operator, filters } : filters[0];
}

/** The fields of a source, with "all columns" written out. */
export const fieldsOf = ({ allColumns, table, fields }: Source): Field[] => [
  ...(allColumns ? [...table.columns.values()].filter(({ type }) => type !== "parties").map(ownColumn) : []),
  ...fields,
];

/** The property of the response that holds a field of the root, or of a link. */
export function responseName({ alias, column }: Field, link?: Link): string {
  if (alias !== undefined) return alias;
  if (!link) return propertyName(column);
  return link.type === "first" ? column.schemaName : `${link.alias}.${column.name}`;
}

/** Every join under a source, parents before their children. */
export const linksUnder = (source: Source): Link[] =>
  source.links.flatMap((link) => [link, ...linksUnder(link)]);

/** The conditions of a filter, without the groups around them. */
export function leavesOf(filter: Filter | undefined): (Condition | Comparison | Related)[] {
  if (!filter) return [];
  if (filter.kind === "group") return filter.filters.flatMap(leavesOf);
  return filter.kind === "untrue" ? leavesOf(filter.filter) : [filter];
}

/** Whether a join can give several rows for one parent. */
export const multipliesRows = (link: Link): boolean =>
  link.type !== "first" && (link.from.name !== link.table.key || link.through !== undefined);

/** The inner link that follows a relationship from one table to another. */
export const linkAlong = ({ from, to, through }: Relationship, near: Table, far: Table): Link => ({
  ...bareSource(far),
  type: "inner",
  alias: "",
  from: columnOf(far, from),
  to: columnOf(near, to),
  ...(through && { through }),
});

export const follows = ({ table, from, to, through }: Link, relationship: Relationship): boolean =>
  relationship.table === table.name &&
  relationship.from === from.name &&
  relationship.to === to.name &&
  relationship.through?.table === through?.table &&
  relationship.through?.near === through?.near;
