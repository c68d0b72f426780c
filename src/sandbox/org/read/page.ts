import { limits, pageLimitOf } from "../../../query/limits";
import { linksUnder, type Query } from "../../../query/tree/tree";
import { isOwnCurrency } from "../../../schema/catalog";
import type { Context } from "../context";
import { ApiError, badRequest, unsupported } from "../errors";
import { comparableAt } from "../sql/builder";
import type { Select, Statement } from "../sql/select";
import type { Stored } from "../storage/database";
import { quoted } from "../storage/layout";
import { readCookie, writeCookie } from "./cookie";

export interface Page {
  readonly rows: readonly Stored[][];
  /** Where there are more rows: the number of the next page, and a cookie if the query gets one. */
  readonly next?: { readonly page: number; readonly cookie?: string };
}

const INDEXED_PAGE_SIZE = 500;

export function readPage(query: Query, select: Select, context: Context, parent?: Stored): Page {
  const { page = 1, top = Infinity } = query;
  const pageSize = Math.min(query.pageSize ?? limits.pageSize, pageLimitOf(query.root.table));
  const { cookieTerms } = select;
  const before = (page - 1) * pageSize;
  const size = Math.max(0, Math.min(pageSize, top - before));
  if (query.cookie && !cookieTerms)
    throw badRequest("This query gets no paging cookie, so it cannot take one. Page it by number.");
  const cookie =
    query.cookie && cookieTerms ? readCookie(query.cookie, cookieTerms, context.zone) : undefined;
  // Like Dataverse, this goes by the page number where the cookie is not that of the page before.
  const after = cookie?.page === page - 1 ? cookie.after : undefined;
  if (!after && before + size > limits.rowsByPageNumber) {
    throw new ApiError(
      400,
      "0x80048308",
      `Paging cookie required to retrieve more than ${limits.rowsByPageNumber} rows.`,
    );
  }
  if (query.aggregate) checkAggregateInput(query, select, context);
  if (after && pageSize >= INDEXED_PAGE_SIZE) indexOrder(query, context);

  const { sql, values } = select.page({ limit: size + 1, offset: after ? 0 : before, after, parent });
  const rows = context.database.all(sql, values);
  const hasMore = rows.length > size && before + size < top;
  rows.length = Math.min(rows.length, size);
  const first = rows[0];
  const last = rows.at(-1);
  if (!hasMore || !first || !last) return { rows };
  return {
    rows,
    next: { page: page + 1, cookie: cookieTerms && writeCookie(page, cookieTerms, first, last) },
  };
}

export const countRows = ({ sql, values }: Statement, { database }: Context): number =>
  database.value(sql, values) as number;

function checkAggregateInput(
  { root, aggregateLimit = limits.rowsUnderAggregate }: Query,
  select: Select,
  context: Context,
): void {
  if (countRows(select.count(aggregateLimit + 1, "input"), context) > aggregateLimit) {
    throw new ApiError(
      400,
      "0x8004e023",
      "AggregateQueryRecordLimit exceeded. Cannot perform this operation.",
    );
  }
  // Amounts in the base currency need no conversion.
  const totalsMoney = [root, ...linksUnder(root)].some(({ fields }) =>
    fields.some(
      ({ aggregate, column }) => isOwnCurrency(column) && aggregate && !aggregate.startsWith("count"),
    ),
  );
  if (
    totalsMoney &&
    (context.database.value(
      `SELECT count(DISTINCT exchangerate) FROM ${context.storage.use("transactioncurrency")}`,
    ) as number) > 1
  ) {
    throw unsupported("An aggregate of money in an organization with several exchange rates");
  }
}

/** Someone is reading a long sorted result. Without an index, every page would sort the whole table. */
function indexOrder({ root, orders }: Query, { database, schema }: Context): void {
  const isPlain = orders.every(({ column, byLabel }) => column.type !== "lookup" && !column.of && !byLabel);
  if (orders.length === 0 || !isPlain || schema.stored(root.table.name).unionOf) return;
  const name = `${root.table.name}$by$${orders.map(({ column, descending }) => column.name + (descending ? "-" : "+")).join("")}`;
  const columns = orders.map(
    ({ column, descending }) => comparableAt("", column).slice(1) + (descending ? " DESC" : ""),
  );
  database.run(
    `CREATE INDEX IF NOT EXISTS ${quoted(name)} ON ${quoted(root.table.name)} (${columns.join()})`,
  );
}
