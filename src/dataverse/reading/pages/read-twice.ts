import type { Row } from "../../../query/rows/annotations";
import { unreachable, Unreachable } from "./page";

/**
 * Hands on rows that come by page number, and then reads them again. A row is skipped only when an earlier one has
 * gone, or when another comes twice, and either shows. One page alone needs no such proof.
 */
export async function* readTwice(
  batches: AsyncIterable<Row[]>,
  readAgain: () => AsyncIterable<Row[]>,
  identityOf: (row: Row) => string,
): AsyncGenerator<Row[]> {
  const seen = new Set<string>();
  let pages = 0;
  for await (const rows of batches) {
    const expectedSize = seen.size + rows.length;
    for (const row of rows) seen.add(identityOf(row));
    pages++;
    if (pages > 1 && seen.size < expectedSize) throw new Unreachable(unreachable.shifted);
    yield rows;
  }
  if (pages === 1) return;
  for await (const rows of readAgain())
    if (!rows.every((row) => seen.delete(identityOf(row)))) throw new Unreachable(unreachable.shifted);
  if (seen.size > 0) throw new Unreachable(unreachable.shifted);
}
