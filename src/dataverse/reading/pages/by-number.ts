import type { Text } from "../../../locale";
import type { Row } from "../../../query/rows/annotations";
import { childKeysIn, withChildKeys, withoutChildKeys } from "../../../query/fetchxml/paging/child-keys";
import { limits, mayBeCapped } from "../../../query/limits";
import type { Element } from "../../../query/text/xml";
import { getFetchPage, type FetchRead, type PagePlace } from "./fetch-page";
import { contentOf, unreachable, Unreachable, upTo } from "./page";
import { readTwice } from "./read-twice";

/** Every row up to `top`, by page number. */
export async function* rowsByNumber(
  read: FetchRead,
  fetch: Element,
  pastTheLimit: Text,
  top?: number,
): AsyncGenerator<Row[]> {
  const { childKeys, key, listsRecords } = read.plan;
  const keyed = withChildKeys(fetch, childKeys);
  const identityOf = (row: Row): string =>
    listsRecords && key in row ? JSON.stringify([row[key], childKeysIn(row)]) : contentOf(row);
  const readOnce = (): AsyncGenerator<Row[]> =>
    upTo(top, overlappingPages(read, keyed, identityOf, pastTheLimit));
  for await (const rows of readTwice(readOnce(), readOnce, identityOf))
    yield childKeys.size > 0 ? rows.map(withoutChildKeys) : rows;
}

/**
 * Rows change places when records come and go, or when ties fall another way. So each page starts with rows that were
 * read already, which must not have moved.
 */
async function* overlappingPages(
  read: FetchRead,
  fetch: Element,
  identityOf: (row: Row) => string,
  pastTheLimit: Text,
): AsyncGenerator<Row[]> {
  const places = new Map<string, number>();
  let largestSize: number = limits.pageSize;
  let next: PagePlace | undefined = { number: 1, size: read.size };
  while (next) {
    const { rows, hasMore } = await getFetchPage(read, fetch, next);
    const start = (next.number - 1) * next.size;
    const overlap = places.size - start;
    const isOnlyPage = start === 0 && overlap === 0 && !hasMore;
    if (!isOnlyPage) recordPlaces(places, rows.map(identityOf), start);
    yield rows.slice(overlap);

    const isFull = rows.length === next.size;
    if (!hasMore) {
      const mayHaveMoreGroups = read.plan.isAggregate && (isFull || mayBeCapped(start + rows.length));
      if (mayHaveMoreGroups) throw new Unreachable(unreachable.capped("aggregate"));
      return;
    }
    // A server with smaller pages shows their size in the first.
    if (!isFull && (start > 0 || rows.length === 0)) throw new Unreachable(unreachable.stuck);
    if (!isFull) largestSize = rows.length;
    next = overlappingPage(places.size, read.size, largestSize);
  }
  throw new Unreachable(pastTheLimit);
}

function recordPlaces(places: Map<string, number>, identities: readonly string[], start: number): void {
  const known = places.size;
  if (start + identities.length < known) throw new Unreachable(unreachable.shifted);
  identities.forEach((identity, index) => {
    const place = start + index;
    const expected = place < known ? place : undefined;
    if (places.get(identity) !== expected) throw new Unreachable(unreachable.shifted);
    places.set(identity, place);
  });
}

/** Of the pages that hold the last row read, the one that reaches farthest. It is larger than preferred only if it must be. */
function overlappingPage(
  rowsRead: number,
  preferredSize: number,
  largestSize: number,
): PagePlace | undefined {
  let best: PagePlace | undefined;
  let reach = rowsRead;
  for (let size = 2; size <= largestSize && (size <= preferredSize || !best); size++) {
    const number = Math.ceil(rowsRead / size);
    const end = number * size;
    if (end <= reach || end > limits.rowsByPageNumber) continue;
    best = { number, size };
    reach = end;
  }
  return best;
}
