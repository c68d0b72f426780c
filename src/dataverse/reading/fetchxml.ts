import type { Text } from "../../language";
import { rawText, type Row } from "../../query/annotations";
import { cookieIn } from "../../query/fetchxml/cookie";
import { fetchPath, type FetchDocument } from "../../query/fetchxml/document";
import { forParent, withAttributes } from "../../query/fetchxml/paging-plan";
import { limits } from "../../query/limits";
import type { Element } from "../../query/xml";
import type { HttpClient } from "../http-client";
import { getPage, unreachable, Unreachable, upTo, type Page, type ReadOptions } from "./page";

export async function firstFetchPage(
  client: HttpClient,
  { fetch, table, plan }: FetchDocument,
  options: ReadOptions,
): Promise<Page> {
  const { top, count, page: number = "1" } = fetch.attributes;
  // Another page size would turn a later page into other rows than the query asks for.
  const keepsSize = top !== undefined || number !== "1";
  const page = await getPage(
    client,
    fetchPath(
      table,
      keepsSize ? fetch : withAttributes(fetch, { count: options.pageSize?.toString() ?? count }),
    ),
    options,
  );
  // Groups can end at a full page with no sign that there are more.
  const mayGoOn = page.hasMore || (plan.isAggregate && page.rows.length >= limits.pageSize);
  return { ...page, hasMore: (mayGoOn && page.rows.length !== plan.top) || Number(number) > 1 };
}

export function allFetchRows(
  client: HttpClient,
  document: FetchDocument,
  options: ReadOptions,
): AsyncGenerator<Row[]> {
  const { top, pageSize } = document.plan;
  const size = Math.min(options.pageSize ?? pageSize ?? Infinity, top ?? Infinity, limits.pageSize);
  return upTo(top, new FetchReader(client, document, options, size).rows());
}

/** Reads every row once, whether or not the server's cookie skips the rest of a parent. */
class FetchReader {
  constructor(
    private readonly client: HttpClient,
    private readonly document: FetchDocument,
    private readonly options: ReadOptions,
    private readonly size: number,
  ) {}

  async *rows(): AsyncGenerator<Row[]> {
    const { byCookie, byNumber, splitsParents, key } = this.document.plan;
    let page = byCookie && (await this.get(byCookie, 1));
    const canContinue = ({ hasMore, cookie, rows }: Page): boolean =>
      !hasMore || (cookieIn(cookie) !== undefined && (!splitsParents || rows.every((row) => key in row)));
    // Only the first page shows whether a query gets a cookie. Nothing has been handed on yet, so it can start again.
    if (!byCookie || !page || !canContinue(page)) {
      yield* this.byNumber(byNumber, unreachable.byNumber);
      return;
    }

    let finishedParent: unknown;
    for (let number = 2; ; number++) {
      const lastParent: unknown = splitsParents && page.hasMore ? page.rows.at(-1)?.[key] : undefined;
      yield splitsParents
        ? page.rows.filter(
            (row) => row[key] === undefined || (row[key] !== finishedParent && row[key] !== lastParent),
          )
        : page.rows;
      if (!page.hasMore) return;
      // The page may have ended in the middle of a parent. So that one is left out above, and read whole by itself.
      if (lastParent !== undefined && lastParent !== finishedParent)
        yield* this.byNumber(
          forParent(byNumber, key, rawText(lastParent)),
          unreachable.children(rawText(lastParent)),
        );
      finishedParent = lastParent;
      if (!canContinue(page) || page.rows.length === 0) throw new Unreachable(unreachable.stuck);
      const sent: string | undefined = page.cookie;
      page = await this.get(byCookie, number, this.size, cookieIn(sent));
      if (page.hasMore && page.cookie === sent) throw new Unreachable(unreachable.stuck);
    }
  }

  private async *byNumber(fetch: Element, pastTheLimit: Text): AsyncGenerator<Row[]> {
    const seen = new Set<string>();
    let [usual, largest]: [number, number] = [this.size, limits.pageSize];
    for (let read = 0; ;) {
      // The last stretch is read at a size that divides the limit, so that every row under it can be reached.
      const size = read + usual > limits.rowsByPageNumber || read % usual > 0 ? largest : usual;
      const page = await this.get(fetch, Math.floor(read / size) + 1, size);
      const rows = page.rows.slice(read % size);
      read += rows.length;
      if (this.document.plan.hasUniqueRows) {
        for (const row of rows) seen.add(JSON.stringify(row));
        if (seen.size < read) throw new Unreachable(unreachable.shifted);
      }
      yield rows;
      if (!page.hasMore && this.document.plan.isAggregate && read === limits.pageSize)
        throw new Unreachable(unreachable.capped("aggregate"));
      if (!page.hasMore) return;
      if (read >= limits.rowsByPageNumber) throw new Unreachable(pastTheLimit);
      // A server with smaller pages, as for an elastic table, shows their size in the first.
      if (read === page.rows.length && read > 0 && read < size) usual = largest = read;
      else if (page.rows.length !== size) throw new Unreachable(unreachable.stuck);
    }
  }

  private get(fetch: Element, page: number, size = this.size, cookie?: string): Promise<Page> {
    return getPage(
      this.client,
      fetchPath(
        this.document.table,
        withAttributes(fetch, { count: String(size), page: String(page), "paging-cookie": cookie }),
      ),
      this.options,
    );
  }
}
