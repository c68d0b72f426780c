import { annotations, isRow, rawText, rowsIn, type Row } from "../../../query/rows/annotations";
import { located } from "../../../query/text/findings";
import { limits, mayBeCapped } from "../../../query/limits";
import { readUrl } from "../../../query/odata/read-url";
import type { ODataUrl } from "../../../query/odata/syntax";
import { parameterOf, without, withParameter, writeUrl } from "../../../query/odata/write-url";
import { pathOfLink, type HttpClient } from "../../transport/http-client";
import { readTwice } from "./read-twice";
import {
  contentOf,
  getPage,
  mayHaveCutTop,
  unreachable,
  Unreachable,
  upTo,
  type Page,
  type ReadOptions,
} from "./page";

const has = (url: ODataUrl, option: string): boolean => parameterOf(url, option) !== undefined;

export function topOfUrl(url: ODataUrl): number | undefined {
  const top = Number(parameterOf(url, "$top"));
  return Number.isInteger(top) ? top : undefined;
}

/** Where a query gets no cookie, its `nextLink` holds only the number of the next page. */
const isNumberedLink = (link: string | undefined): boolean =>
  link !== undefined && /skiptoken=.*pagenumber/.test(link) && !link.includes("pagingcookie");

/** `$apply` and `/$count` are not paged, and simply end at the cap. */
function cappedPart(url: ODataUrl, { rows, hasMore }: Page): string | undefined {
  if (url.path.text.endsWith("/$count") && mayBeCapped(Number(rows[0]?.count))) return "/$count";
  const endsAtCap = !hasMore && mayBeCapped(rows.length) && rows.length !== topOfUrl(url);
  return has(url, "$apply") && endsAtCap ? "$apply" : undefined;
}

export async function firstODataPage(client: HttpClient, url: ODataUrl, options: ReadOptions): Promise<Page> {
  const top = topOfUrl(url);
  // With a page size, Dataverse would ignore $top.
  const size = has(url, "$top") || has(url, "$apply") ? undefined : options.pageSize;
  let page = await getPage(client, writeUrl(url), options, size);
  if (!has(url, "$apply") && mayHaveCutTop(page, top))
    page = await getPage(client, writeUrl(without(url, "$top")), options, top);
  const isCutShort =
    cappedPart(url, page) !== undefined ||
    (has(url, "$expand") && page.rows.some((row) => cutCollections(row).length > 0));
  return { ...page, hasMore: page.hasMore || isCutShort || has(url, "$skiptoken") };
}

/** The table's key is asked for only where the links turn out to go by page number. */
export async function* allODataRows(
  client: HttpClient,
  written: ODataUrl,
  options: ReadOptions,
  keyOfTable = (): Promise<string | undefined> => Promise.resolve(undefined),
): AsyncGenerator<Row[]> {
  const { url, size, top } = pagingOf(without(written, "$skiptoken"), options);
  const rowsOf = (query: ODataUrl, first?: Page): AsyncGenerator<Row[]> =>
    upTo(top, follow(client, query, options, size, first));
  const first = await getPage(client, writeUrl(url), options, size);
  if (!isNumberedLink(first.nextLink) || first.rows.length === top) {
    yield* rowsOf(url, first);
    return;
  }
  const key = has(url, "$apply") || url.path.text.endsWith("$ref") ? undefined : await keyOfTable();
  const lean = key === undefined ? url : withParameter(without(url, "$expand"), "$select", key);
  const identityOf = (row: Row): string =>
    key !== undefined && key in row ? rawText(row[key]) : contentOf(row);
  yield* readTwice(rowsOf(url, first), () => rowsOf(lean), identityOf);
}

/** A `$top` that might not fit one page is left out and counted here. */
function pagingOf(url: ODataUrl, options: ReadOptions): { url: ODataUrl; size?: number; top?: number } {
  if (has(url, "$apply")) return { url };
  const size = Math.min(options.pageSize ?? Infinity, limits.pageSize);
  if (!has(url, "$top")) return { url, size };
  const top = topOfUrl(url);
  if (top === undefined || top <= Math.min(size, limits.elasticPageSize)) return { url };
  return { url: without(url, "$top"), size: Math.min(size, top), top };
}

async function* follow(
  client: HttpClient,
  url: ODataUrl,
  options: ReadOptions,
  size: number | undefined,
  first?: Page,
): AsyncGenerator<Row[]> {
  let path = writeUrl(url);
  let page = first ?? (await getPage(client, path, { ...options, expectsRows: true }, size));
  const capped = cappedPart(url, page);
  for (;;) {
    if (has(url, "$expand")) for (const row of page.rows) await completeCollections(client, row, options);
    yield page.rows;
    if (capped) throw new Unreachable(unreachable.capped(capped));
    if (!page.hasMore) return;
    const next = pathOfLink(page.nextLink ?? path);
    if (next === path) throw new Unreachable(unreachable.stuck);
    path = next;
    page = await getPage(client, path, { ...options, expectsRows: true }, size);
  }
}

interface CutCollection {
  readonly holder: Record<string, unknown>;
  readonly name: string;
  readonly link: string | undefined;
}

const continues = (link: string | undefined): boolean => /[?&](\$|%24)skiptoken=/.test(link ?? "");

export const isCutCollection = (holder: Row, name: string): boolean =>
  continues(holder[name + annotations.nextLink] as string | undefined) ||
  rowsIn(holder[name]).length >= limits.pageSize;

/** The expanded collections in a row that hold only part of their rows. */
function cutCollections(holder: Row): CutCollection[] {
  return Object.entries(holder).flatMap(([name, value]) => {
    if (!Array.isArray(value)) return isRow(value) ? cutCollections(value) : [];
    const link = holder[name + annotations.nextLink] as string | undefined;
    return [
      ...(isCutCollection(holder, name) ? [{ holder, name, link }] : []),
      ...rowsIn(value).flatMap(cutCollections),
    ];
  });
}

/** A link with a cookie leads to the rest of a collection. With any other, the collection is read from its start. */
async function completeCollections(client: HttpClient, row: Row, options: ReadOptions): Promise<void> {
  for (const { holder, name, link } of cutCollections(row)) {
    if (link === undefined) throw new Unreachable(unreachable.capped(name));
    const path = pathOfLink(link);
    const url = readUrl(located(path));
    const size = options.pageSize ?? limits.pageSize;
    const resumes = continues(link) && !isNumberedLink(link);
    const batches = resumes
      ? follow(client, url, options, size, await getPage(client, path, options, size))
      : allODataRows(client, url, options);
    let rows = resumes ? rowsIn(holder[name]) : [];
    for await (const more of batches) rows = rows.concat(more);
    holder[name] = rows;
    Reflect.deleteProperty(holder, name + annotations.nextLink);
  }
}
