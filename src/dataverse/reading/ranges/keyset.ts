import { condition, group, ownColumn, type Filter, type Query } from "../../../query/tree/tree";
import { columnOf, type Column, type ColumnType, type Table } from "../../../schema/catalog";
import { collations, compareValues } from "../../../query/rows/compare";

export interface Term {
  readonly column: Column;
  readonly descending: boolean;
}

/** A place in an order: just before the rows that have these values, or just after them. */
export interface Cut {
  /** One for each term. The last is the key. */
  readonly values: readonly (string | null)[];
  readonly isAfter?: boolean;
}

/** Ranges that share a cut neither overlap nor leave a gap, whatever the cut's values. */
export interface Range {
  readonly from?: Cut;
  readonly to?: Cut;
}

/** Lookups and choices sort by text that no condition compares, and money by its value in another currency. */
const COMPARED_AS_SORTED: readonly ColumnType[] = [
  "string",
  "integer",
  "bigint",
  "decimal",
  "datetime",
  "date",
  "guid",
];

export const keyTerm = (table: Table): Term => ({ column: columnOf(table, table.key), descending: false });

export const keyAt = ({ values }: Cut): string | null | undefined => values.at(-1);

/** The query's order, up to its key. Nothing where conditions cannot follow that order. */
export function termsOf({ orders, root: { table } }: Query): Term[] | undefined {
  const isOwn = orders.every(
    ({ column, link, via }) =>
      link === undefined && via.length === 0 && !column.of && COMPARED_AS_SORTED.includes(column.type),
  );
  const terms = [...orders, keyTerm(table)].filter(
    (term, index, all) => all.findIndex(({ column }) => column.name === term.column.name) === index,
  );
  return isOwn ? terms.slice(0, terms.findIndex(({ column }) => column.name === table.key) + 1) : undefined;
}

export function rangeFilter(terms: readonly Term[], { from, to }: Range): Filter | undefined {
  const reversed = terms.map(({ column, descending }) => ({ column, descending: !descending }));
  return group("and", [
    from && beyond(terms, from.values, !from.isAfter),
    to && beyond(reversed, to.values, to.isAfter === true),
  ]);
}

/** The rows that come after these values. Nulls are the smallest, and the key is never null. */
function beyond([term, ...later]: readonly Term[], values: Cut["values"], orAt: boolean): Filter | undefined {
  if (!term) return undefined;
  const [value = null, ...laterValues] = values;
  const is = (operator: string): Filter =>
    condition(ownColumn(term.column), operator, value === null || operator === "null" ? [] : [value]);
  const [past, atOrPast] = term.descending ? ["lt", "le"] : ["gt", "ge"];
  if (later.length === 0) return is(orAt ? atOrPast : past);
  const tie = beyond(later, laterValues, orAt);
  if (value === null)
    return term.descending ? group("and", [is("null"), tie]) : group("or", [is("not-null"), tie]);
  // The first condition is the one that lets the server seek in an index.
  const valued = group("and", [is(atOrPast), group("or", [is(past), tie])]);
  return term.descending ? group("or", [valued, is("null")]) : valued;
}

/** Whether one cut lies before another, however the server sorts text. Ranges between other cuts could overlap. */
export function ascends(terms: readonly Term[], one: Cut, other: Cut): boolean {
  return collations.every((collation) => {
    const signs = terms.map(
      ({ column, descending }, index) =>
        compareValues(column, one.values[index], other.values[index], collation) * (descending ? -1 : 1),
    );
    return (
      (signs.find((sign) => sign !== 0) ?? Number(one.isAfter ?? false) - Number(other.isAfter ?? false)) < 0
    );
  });
}
