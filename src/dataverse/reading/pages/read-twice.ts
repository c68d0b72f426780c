import type { Row } from "../../../query/rows/annotations";
import { contentOf, unreachable, Unreachable } from "./page";

/** Where a query gets no cookie, its `nextLink` holds only the number of the next page. */
export const isNumberedLink = (link: string | undefined): boolean =>
  link !== undefined && /skiptoken=.*pagenumber/.test(link) && !link.includes("pagingcookie");

/**
 * Hands on rows that come by page number. A link must be followed as it is, so its pages cannot overlap. Instead the
 * keys are read again at the end: a row is skipped only when an earlier one has gone, and that shows.
 */
export async function* confirmed(
  batches: AsyncIterable<Row[]>,
  readAgain: () => AsyncIterable<Row[]>,
  key: string | undefined,
): AsyncGenerator<Row[]> {
  const identityOf = (row: Row): unknown =>
    key === undefined ? contentOf(row) : (row[key] ?? contentOf(row));
  const seen = new Set<unknown>();
  for await (const rows of batches) {
    const expectedSize = seen.size + rows.length;
    for (const row of rows) seen.add(identityOf(row));
    if (seen.size < expectedSize) throw new Unreachable(unreachable.shifted);
    yield rows;
  }
  const earlier = seen.values();
  for await (const rows of readAgain())
    if (rows.some((row) => identityOf(row) !== earlier.next().value))
      throw new Unreachable(unreachable.shifted);
  if (!earlier.next().done) throw new Unreachable(unreachable.shifted);
}
