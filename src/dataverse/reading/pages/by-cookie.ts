import { rawText, type Row } from "../../../query/rows/annotations";
import { cookieIn } from "../../../query/fetchxml/paging/cookie";
import { forParent, type PagingPlan } from "../../../query/fetchxml/paging/plan";
import type { Element } from "../../../query/text/xml";
import { rowsByNumber } from "./by-number";
import { getFetchPage, inAnyStore, type FetchRead } from "./fetch-page";
import { unreachable, Unreachable, type Page } from "./page";

export function canFollowCookie({ hasMore, cookie, rows }: Page, plan: PagingPlan): boolean {
  if (!hasMore) return true;
  if (cookieIn(cookie) === undefined) return false;
  if (!plan.splitsParents) return true;
  return rows.every((row) => plan.key in row) && areUnique(parentsIn(rows, plan.key));
}

/** Every row from the first page on, whether or not the server's cookie skips the rest of a parent. */
export function rowsByCookie(read: FetchRead, fetch: Element, first: Page): AsyncGenerator<Row[]> {
  const pages = pagesFrom(read, fetch, first);
  return read.plan.splitsParents && first.hasMore ? wholeParents(read, pages) : rowsIn(pages);
}

async function* pagesFrom(read: FetchRead, fetch: Element, first: Page): AsyncGenerator<Page> {
  let page = first;
  for (let number = 2; ; number++) {
    yield page;
    if (!page.hasMore) return;
    const cookie = cookieIn(page.cookie);
    if (cookie === undefined || page.rows.length === 0) throw new Unreachable(unreachable.stuck);
    const next = await getFetchPage(read, fetch, { number, size: read.size, cookie });
    if (next.hasMore && next.cookie === page.cookie) throw new Unreachable(unreachable.stuck);
    page = next;
  }
}

async function* rowsIn(pages: AsyncIterable<Page>): AsyncGenerator<Row[]> {
  for await (const { rows } of pages) yield rows;
}

/** A page may end in the middle of a parent. So its last parent is left out, and read whole by itself. */
async function* wholeParents(read: FetchRead, pages: AsyncIterable<Page>): AsyncGenerator<Row[]> {
  const { key, ownOrders } = read.plan;
  const finished = new Set<unknown>();
  let readByItself: unknown;
  for await (const page of pages) {
    const rows = page.rows.filter((row) => row[key] !== readByItself);
    // A server that ignores the key after the query's own order can bring a parent back later.
    for (const parent of ownOrders > 0 ? parentsIn(rows, key) : []) {
      if (finished.has(parent)) throw new Unreachable(unreachable.shifted);
      finished.add(parent);
    }
    const last = page.hasMore ? rows.at(-1)?.[key] : undefined;
    yield rows.filter((row) => row[key] !== last);
    if (last === undefined) continue;
    yield await rowsOfParent(read, rawText(last));
    readByItself = last;
  }
}

/** As one batch, so that another read can take over after any batch. */
async function rowsOfParent(read: FetchRead, id: string): Promise<Row[]> {
  const batches = inAnyStore(read, (own) =>
    rowsByNumber(own, forParent(own.plan.byNumber, own.plan.key, id), unreachable.children(id)),
  );
  let rows: Row[] = [];
  for await (const batch of batches) rows = rows.concat(batch);
  return rows;
}

/** The key of each stretch of rows that share a parent. */
const parentsIn = (rows: readonly Row[], key: string): unknown[] =>
  rows.filter((row, index) => row[key] !== rows[index - 1]?.[key]).map((row) => row[key]);

const areUnique = (values: readonly unknown[]): boolean => new Set(values).size === values.length;
