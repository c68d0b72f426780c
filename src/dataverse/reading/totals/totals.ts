import { explain } from "../../../locale";
import { annotations, type Row } from "../../../query/rows/annotations";
import { isOutsideSqlServer } from "../../../query/limits";
import { linksUnder, type Query } from "../../../query/tree/tree";
import { element, type Element } from "../../../query/text/xml";
import { isDate, isOwnCurrency, propertyName } from "../../../schema/catalog";
import { Refusal } from "../../../query/convert/refusal";
import { getPage } from "../pages/page";
import type { Read } from "../runnable";
import { inexact, Inexact } from "../ranges/inexact";
import { readParts, rowCounter, type Excess } from "../ranges/parts";
import { asFetch, reshaped } from "../ranges/range-query";
import { computed, merged } from "./merge";
import { isGroup, slotsOf, weightAlias, type Slot } from "./total-columns";
import { firstByText, sorted, sortsOf } from "./sorting";
import { identityOf } from "./group-identity";

/** The result of an aggregate that is too large for one request, put together from ranges of its rows. */
export async function exactTotals(asked: Read, excess: Excess): Promise<Row[]> {
  const query = await asked.parse();
  if (!query) throw new Inexact(inexact.unread);
  // The names of lookups and the labels of choices are needed for sorting.
  const read = { ...asked, options: { ...asked.options, formatted: true } };
  const slots = slotsOf(query);
  await refuseInexact(read, query, slots);
  const fetch = await asFetch(read, query).catch((error: unknown) => {
    throw error instanceof Refusal ? new Inexact(explain(error)) : error;
  });
  const sorts = sortsOf(query, slots);
  const quiet = { ...read, options: { ...read.options, onProgress: undefined } };
  const counted = slots.filter(({ needsValues }) => needsValues);
  const [parts, ...valueParts] = await Promise.all([
    readParts(read, query, partialTotals(fetch, query, slots, firstByText(sorts)?.slot), excess),
    ...counted.map((slot) => readParts(quiet, query, valuesOf(fetch, query, slots, slot), excess)),
  ]);

  const everyRow = [parts, ...valueParts].flat(2);
  const identities = await Promise.all(slots.filter(isGroup).map((slot) => identityOf(read, slot, everyRow)));
  const groupOf = (row: Row): string => JSON.stringify(identities.map((identity) => identity(row)));
  const distinctCounts = new Map<Slot, (group: string) => number>();
  for (const [index, slot] of counted.entries()) {
    const rows = valueParts[index]?.flat() ?? [];
    const [identity, groups] = [await identityOf(read, slot, rows), grouped(rows, groupOf)];
    distinctCounts.set(
      slot,
      (group) => new Set(groups.get(group)?.flatMap((row) => identity(row) ?? [])).size,
    );
  }
  const rows = [...grouped(parts.flat(), groupOf)].map(([group, members]): Row => {
    const columns = slots.map((slot) => {
      const count = distinctCounts.get(slot)?.(group);
      return count === undefined ? merged(slot, members, query) : computed(slot, count);
    });
    return Object.assign({}, ...columns) as Row;
  });
  return sorted(rows, sorts, parts)
    .slice(0, query.top)
    .map((row) => named(row, slots, asked.options.formatted));
}

async function refuseInexact(
  { client, options }: Read,
  { root }: Query,
  slots: readonly Slot[],
): Promise<void> {
  if (isOutsideSqlServer(root.table)) throw new Inexact(inexact.outsideSqlServer);
  if (linksUnder(root).some(({ type }) => type === "first")) throw new Inexact(inexact.firstRow);
  const dates = slots.find(({ needsValues, field }) => needsValues && isDate(field.column));
  if (dates && slots.some(({ field }) => field.dateGrouping))
    throw new Inexact(inexact.distinctDates(dates.field.column.name));
  const money = slots.find(
    ({ field: { aggregate, column } }) =>
      (aggregate === "sum" || aggregate === "avg") && isOwnCurrency(column),
  );
  if (!money) return;
  const { rows } = await getPage(client, "transactioncurrencies?$select=exchangerate", options);
  if (new Set(rows.map((row) => row.exchangerate)).size > 1)
    throw new Inexact(inexact.currencies(money.column.name));
}

/** Rewrites each attribute of the query, which is known by its alias. */
const bySlot =
  (
    slots: readonly Slot[],
    rewrite: (slot: Slot, attribute: (more?: Element["attributes"]) => Element) => Element[],
  ) =>
  ({ attributes }: Element): Element[] => {
    const slot = slots.find(({ name }) => name === attributes.alias) as Slot;
    return rewrite(slot, (more) => element("attribute", { ...attributes, alias: slot.alias, ...more }));
  };

/** The query with totals that can be added up. */
function partialTotals(
  fetch: Element,
  query: Query,
  slots: readonly Slot[],
  sortedBy: Slot | undefined,
): Element {
  const rewrite = bySlot(slots, (slot, attribute) => {
    if (slot.needsValues) return [];
    if (slot.field.aggregate === "avg")
      return [
        attribute({ aggregate: "sum" }),
        attribute({ aggregate: "countcolumn", alias: weightAlias(slot) }),
      ];
    return slot === sortedBy ? [attribute(), element("order", { alias: slot.alias })] : [attribute()];
  });
  return reshaped(fetch, {}, [rowCounter(query)], rewrite);
}

/** A query for the values that one column has in each group. Dataverse cannot group by a whole date. */
function valuesOf(fetch: Element, query: Query, slots: readonly Slot[], counted: Slot): Element {
  const canGroup = !isDate(counted.field.column);
  const listed = { aggregate: undefined, distinct: undefined, groupby: canGroup ? "true" : undefined };
  const rewrite = bySlot(slots, (slot, attribute) =>
    slot === counted || isGroup(slot) ? [attribute(listed)] : [],
  );
  return canGroup
    ? reshaped(fetch, {}, [rowCounter(query)], rewrite)
    : reshaped(fetch, { aggregate: undefined, aggregatelimit: undefined, distinct: "true" }, [], rewrite);
}

function grouped(rows: readonly Row[], groupOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groupOf(row);
    if (!groups.get(group)?.push(row)) groups.set(group, [row]);
  }
  return groups;
}

/** A row under the names that the query gave. */
function named(row: Row, slots: readonly Slot[], isAnnotated: boolean): Row {
  const properties = Object.entries(row).flatMap(([property, value]) => {
    const { alias, name, field } = slots.find((slot) => slot.alias === property.split("@")[0]) as Slot;
    const note = property.slice(alias.length);
    const isNeedless = note === annotations.attributeName && name === propertyName(field.column);
    return note === "" || (isAnnotated && !isNeedless) ? [[name + note, value] as const] : [];
  });
  return Object.fromEntries(properties);
}
