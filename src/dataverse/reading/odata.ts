import { annotations, isRow, rowsIn, type Row } from "../../query/annotations";
import { located } from "../../query/findings";
import { limits } from "../../query/limits";
import { readUrl } from "../../query/odata/read-url";
import type { ODataUrl } from "../../query/odata/syntax";
import { parameterOf, without, writeUrl } from "../../query/odata/write-url";
import { pathOfLink, type HttpClient } from "../http-client";
import { getPage, unreachable, Unreachable, upTo, type Page, type ReadOptions } from "./page";

const has = (url: ODataUrl, option: string): boolean => parameterOf(url, option) !== undefined;

/** `$apply` and `/$count` are not paged, and simply end at the cap. */
function cappedPart(
  url: ODataUrl,
  { rows, hasMore }: Page,
  { pageLimit = limits.pageSize }: ReadOptions,
): string | undefined {
  if (url.path.text.endsWith("/$count") && rows[0]?.count === pageLimit) return "/$count";
  return has(url, "$apply") && !has(url, "$top") && !hasMore && rows.length === pageLimit
    ? "$apply"
    : undefined;
}

export async function firstODataPage(client: HttpClient, url: ODataUrl, options: ReadOptions): Promise<Page> {
  // With a page size, Dataverse would ignore $top.
  const page = await getPage(
    client,
    writeUrl(url),
    options,
    has(url, "$top") || has(url, "$apply") ? undefined : options.pageSize,
  );
  const isCutShort =
    cappedPart(url, page, options) !== undefined ||
    (has(url, "$expand") && page.rows.some((row) => cutCollections(row).length > 0));
  return { ...page, hasMore: page.hasMore || isCutShort || has(url, "$skiptoken") };
}

export function allODataRows(
  client: HttpClient,
  written: ODataUrl,
  options: ReadOptions,
): AsyncGenerator<Row[]> {
  const url = without(written, "$skiptoken");
  const size = has(url, "$apply")
    ? undefined
    : Math.min(options.pageSize ?? limits.pageSize, options.pageLimit ?? limits.pageSize);
  const top = Number(parameterOf(url, "$top"));
  if (size === undefined || !Number.isInteger(top) || top <= size)
    return follow(client, url, options, has(url, "$top") ? undefined : size);
  return upTo(top, follow(client, without(url, "$top"), options, size));
}

async function* follow(
  client: HttpClient,
  url: ODataUrl,
  options: ReadOptions,
  size: number | undefined,
  start = writeUrl(url),
): AsyncGenerator<Row[]> {
  for (let path = start; ;) {
    const page = await getPage(client, path, options, size);
    if (has(url, "$expand")) for (const row of page.rows) await completeCollections(client, row, options);
    yield page.rows;
    const capped = path === start ? cappedPart(url, page, options) : undefined;
    if (capped) throw new Unreachable(unreachable.capped(capped));
    if (!page.hasMore) return;
    const next = pathOfLink(page.nextLink ?? path);
    if (next === path) throw new Unreachable(unreachable.stuck);
    path = next;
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

/** A link with a skip token leads to the rest of a collection. One without leads to all of it. */
async function completeCollections(client: HttpClient, row: Row, options: ReadOptions): Promise<void> {
  for (const { holder, name, link } of cutCollections(row)) {
    if (link === undefined) throw new Unreachable(unreachable.capped(name));
    const url = readUrl(located(pathOfLink(link)));
    let rows = continues(link) ? rowsIn(holder[name]) : [];
    const batches = continues(link)
      ? follow(client, url, options, options.pageSize ?? limits.pageSize, pathOfLink(link))
      : allODataRows(client, url, options);
    for await (const more of batches) rows = rows.concat(more);
    holder[name] = rows;
    Reflect.deleteProperty(holder, name + annotations.nextLink);
  }
}
