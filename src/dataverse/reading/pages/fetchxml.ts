import type { Row } from "../../../query/rows/annotations";
import { fetchPath, type FetchDocument } from "../../../query/fetchxml/document";
import { withAttributes, withOneSort } from "../../../query/fetchxml/paging/plan";
import { limits, mayBeCapped } from "../../../query/limits";
import { printXml } from "../../../query/text/xml";
import { isRefusal } from "../../transport/failure";
import type { HttpClient } from "../../transport/http-client";
import { canFollowCookie, rowsByCookie } from "./by-cookie";
import { rowsByNumber } from "./by-number";
import { getFetchPage, type FetchRead } from "./fetch-page";
import { getPage, mayHaveCutTop, unreachable, upTo, type Page, type ReadOptions } from "./page";

export async function firstFetchPage(
  client: HttpClient,
  { fetch, table, plan }: FetchDocument,
  options: ReadOptions,
): Promise<Page> {
  const { top, page: number = "1" } = fetch.attributes;
  // Another page size would turn a later page into other rows than the query asks for.
  const size = top === undefined && number === "1" ? options.pageSize : undefined;
  const sized = size === undefined ? fetch : withAttributes(fetch, { count: String(size) });
  let page = await getPage(client, fetchPath(table, sized), options);
  if (!plan.isAggregate && mayHaveCutTop(page, plan.top)) {
    const asPage = withAttributes(fetch, { top: undefined, count: top });
    page = await getPage(client, fetchPath(table, asPage), options);
  }

  const { length } = page.rows;
  const mayHaveCutGroups = plan.isAggregate && (mayBeCapped(length) || length === (size ?? plan.pageSize));
  const goesOn = (page.hasMore || mayHaveCutGroups) && length !== plan.top;
  return { ...page, hasMore: goesOn || Number(number) > 1 };
}

export function allFetchRows(
  client: HttpClient,
  { table, plan }: FetchDocument,
  options: ReadOptions,
): AsyncGenerator<Row[]> {
  const size = Math.min(options.pageSize ?? plan.pageSize ?? Infinity, plan.top ?? Infinity, limits.pageSize);
  return upTo(plan.top, rowsInAnyStore({ client, table, plan, options, size }));
}

/** A table that sorts by one column refuses the orders that break ties. Its first page shows that, with no metadata. */
async function* rowsInAnyStore(read: FetchRead): AsyncGenerator<Row[]> {
  let batches = rowsOf(read);
  const first = await batches.next().catch((error: unknown) => {
    const plan = withOneSort(read.plan);
    const isSame = printXml(plan.byNumber) === printXml(read.plan.byNumber);
    if (!isRefusal(error) || isSame) throw error;
    batches = rowsOf({ ...read, plan });
    return batches.next();
  });
  if (first.done) return;
  yield first.value;
  yield* batches;
}

/** Only the first page shows whether a query gets a cookie. Nothing has been handed on by then, so it can start again. */
async function* rowsOf(read: FetchRead): AsyncGenerator<Row[]> {
  const { byCookie, byNumber } = read.plan;
  const first = byCookie && (await getFetchPage(read, byCookie, { number: 1, size: read.size }));
  if (byCookie && first && canFollowCookie(first, read.plan)) yield* rowsByCookie(read, byCookie, first);
  else yield* rowsByNumber(read, byNumber, unreachable.byNumber);
}
