import type { Text } from "../../../locale";
import type { Row } from "../../../query/rows/annotations";
import { withChildKeys, withoutChildKeys } from "../../../query/fetchxml/paging/child-keys";
import { limits, mayBeCapped } from "../../../query/limits";
import type { Element } from "../../../query/text/xml";
import { getFetchPage, type FetchRead, type PagePlace } from "./fetch-page";
import { contentOf, unreachable, Unreachable } from "./page";

/**
 * Every row, by page number. Rows change places when records come and go, or when ties fall another way. So each
 * page starts with rows that were read already, which must not have moved, and no row may come twice.
 */
export async function* rowsByNumber(
  read: FetchRead,
  fetch: Element,
  pastTheLimit: Text,
): AsyncGenerator<Row[]> {
  const { childKeys, isAggregate } = read.plan;
  const keyed = withChildKeys(fetch, childKeys);
  const places = new Map<string, number>();
  let largestSize: number = limits.pageSize;
  let next: PagePlace | undefined = { number: 1, size: read.size };
  while (next) {
    const { rows, hasMore } = await getFetchPage(read, keyed, next);
    const start = (next.number - 1) * next.size;
    const overlap = places.size - start;
    const isOnlyPage = start === 0 && overlap === 0 && !hasMore;
    if (!isOnlyPage) recordPlaces(places, rows, start);
    yield rows.slice(overlap).map(childKeys.size > 0 ? withoutChildKeys : (row) => row);

    const isFull = rows.length === next.size;
    if (!hasMore) {
      const mayHaveMoreGroups = isAggregate && (isFull || mayBeCapped(start + rows.length));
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

function recordPlaces(places: Map<string, number>, rows: readonly Row[], start: number): void {
  const known = places.size;
  if (start + rows.length < known) throw new Unreachable(unreachable.shifted);
  rows.forEach((row, index) => {
    const content = contentOf(row);
    const place = start + index;
    const expected = place < known ? place : undefined;
    if (places.get(content) !== expected) throw new Unreachable(unreachable.shifted);
    places.set(content, place);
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
