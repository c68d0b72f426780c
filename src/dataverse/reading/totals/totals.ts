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
import { asFetch, withColumns } from "../ranges/range-query";
import { computed, merged } from "./merge";
import { isGroup, outputColumnsOf, weightAlias, type OutputColumn } from "./output-columns";
import { firstByText, sorted, sortsOf } from "./sorting";
import { identityOf } from "./group-identity";

/** The result of an aggregate that is too large for one request, put together from ranges of its rows. */
export async function exactTotals(asked: Read, excess: Excess): Promise<Row[]> {
  const query = await asked.parse();
  if (!query) throw new Inexact(inexact.unread);
  // The names of lookups and the labels of choices are needed for sorting.
  const read = { ...asked, options: { ...asked.options, formatted: true } };
  const outputs = outputColumnsOf(query);
  await refuseInexact(read, query, outputs);
  const fetch = await asFetch(read, query).catch((error: unknown) => {
    throw error instanceof Refusal ? new Inexact(explain(error)) : error;
  });
  const sorts = sortsOf(query, outputs);
  const quiet = { ...read, options: { ...read.options, onProgress: undefined } };
  const counted = outputs.filter(({ needsValues }) => needsValues);
  const [parts, ...valueParts] = await Promise.all([
    readParts(read, query, partialTotals(fetch, query, outputs, firstByText(sorts)?.output), excess),
    ...counted.map((output) => readParts(quiet, query, valuesOf(fetch, query, outputs, output), excess)),
  ]);

  const everyRow = [parts, ...valueParts].flat(2);
  const identities = await Promise.all(
    outputs.filter(isGroup).map((output) => identityOf(read, output, everyRow)),
  );
  const groupOf = (row: Row): string => JSON.stringify(identities.map((identity) => identity(row)));
  const distinctCounts = new Map<OutputColumn, (group: string) => number>();
  for (const [index, output] of counted.entries()) {
    const rows = valueParts[index]?.flat() ?? [];
    const identity = await identityOf(read, output, rows);
    const groups = grouped(rows, groupOf);
    distinctCounts.set(
      output,
      (group) => new Set(groups.get(group)?.flatMap((row) => identity(row) ?? [])).size,
    );
  }
  const rows = [...grouped(parts.flat(), groupOf)].map(([group, members]): Row => {
    const columns = outputs.map((output) => {
      const count = distinctCounts.get(output)?.(group);
      return count === undefined ? merged(output, members, query) : computed(output, count);
    });
    return Object.assign({}, ...columns) as Row;
  });
  return sorted(rows, sorts, parts)
    .slice(0, query.top)
    .map((row) => named(row, outputs, asked.options.formatted));
}

async function refuseInexact(
  { client, options }: Read,
  { root }: Query,
  outputs: readonly OutputColumn[],
): Promise<void> {
  if (isOutsideSqlServer(root.table)) throw new Inexact(inexact.outsideSqlServer);
  if (linksUnder(root).some(({ type }) => type === "first")) throw new Inexact(inexact.firstRow);
  const dates = outputs.find(({ needsValues, field }) => needsValues && isDate(field.column));
  if (dates && outputs.some(({ field }) => field.dateGrouping))
    throw new Inexact(inexact.distinctDates(dates.field.column.name));
  const money = outputs.find(
    ({ field: { aggregate, column } }) =>
      (aggregate === "sum" || aggregate === "avg") && isOwnCurrency(column),
  );
  if (!money) return;
  const { rows } = await getPage(client, "transactioncurrencies?$select=exchangerate", options);
  if (new Set(rows.map((row) => row.exchangerate)).size > 1)
    throw new Inexact(inexact.currencies(money.column.name));
}

/** Rewrites each attribute of the query, which is known by its alias. */
const byColumn =
  (
    outputs: readonly OutputColumn[],
    rewrite: (output: OutputColumn, attribute: (more?: Element["attributes"]) => Element) => Element[],
  ) =>
  ({ attributes }: Element): Element[] => {
    const output = outputs.find(({ name }) => name === attributes.alias) as OutputColumn;
    return rewrite(output, (more) => element("attribute", { ...attributes, alias: output.alias, ...more }));
  };

/** The query with totals that can be added up. */
function partialTotals(
  fetch: Element,
  query: Query,
  outputs: readonly OutputColumn[],
  sortedBy: OutputColumn | undefined,
): Element {
  const rewrite = byColumn(outputs, (output, attribute) => {
    if (output.needsValues) return [];
    if (output.field.aggregate === "avg")
      return [
        attribute({ aggregate: "sum" }),
        attribute({ aggregate: "countcolumn", alias: weightAlias(output) }),
      ];
    return output === sortedBy ? [attribute(), element("order", { alias: output.alias })] : [attribute()];
  });
  return withColumns(fetch, {}, [rowCounter(query)], rewrite);
}

/** A query for the values that one column has in each group. Dataverse cannot group by a whole date. */
function valuesOf(
  fetch: Element,
  query: Query,
  outputs: readonly OutputColumn[],
  counted: OutputColumn,
): Element {
  const canGroup = !isDate(counted.field.column);
  const listed = { aggregate: undefined, distinct: undefined, groupby: canGroup ? "true" : undefined };
  const rewrite = byColumn(outputs, (output, attribute) =>
    output === counted || isGroup(output) ? [attribute(listed)] : [],
  );
  return canGroup
    ? withColumns(fetch, {}, [rowCounter(query)], rewrite)
    : withColumns(fetch, { aggregate: undefined, aggregatelimit: undefined, distinct: "true" }, [], rewrite);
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
function named(row: Row, outputs: readonly OutputColumn[], isAnnotated: boolean): Row {
  const properties = Object.entries(row).flatMap(([property, value]) => {
    const { alias, name, field } = outputs.find(
      (output) => output.alias === property.split("@")[0],
    ) as OutputColumn;
    const note = property.slice(alias.length);
    const isNeedless = note === annotations.attributeName && name === propertyName(field.column);
    return note === "" || (isAnnotated && !isNeedless) ? [[name + note, value] as const] : [];
  });
  return Object.fromEntries(properties);
}
