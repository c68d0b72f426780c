import type { Row } from "../../../query/rows/annotations";
import { fetchPath, type FetchDocument } from "../../../query/fetchxml/document";
import { withAttributes } from "../../../query/fetchxml/paging/plan";
import { limits, mayBeCapped } from "../../../query/limits";
import type { HttpClient } from "../../transport/http-client";
import { canFollowCookie, rowsByCookie } from "./by-cookie";
import { rowsByNumber } from "./by-number";
import { getFetchPage, inAnyStore, type FetchRead } from "./fetch-page";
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
  return inAnyStore({ client, table, plan, options, size }, rowsOf);
}

/** Only the first page shows whether a query gets a cookie. Nothing has been handed on by then, so it can start again. */
async function* rowsOf(read: FetchRead): AsyncGenerator<Row[]> {
  const { byCookie, byNumber, top } = read.plan;
  const first = byCookie && (await getFetchPage(read, byCookie, { number: 1, size: read.size }));
  if (byCookie && first && canFollowCookie(first, read.plan))
    yield* upTo(top, rowsByCookie(read, byCookie, first));
  else yield* rowsByNumber(read, byNumber, unreachable.byNumber, top);
}
