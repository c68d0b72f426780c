import type { Row } from "../../../query/rows/annotations";
import { isOutsideSqlServer } from "../../../query/limits";
import type { Filter, Query } from "../../../query/tree/tree";
import { inSequence, type Read } from "../runnable";
import type { Meter } from "../progress";
import { Cutter } from "./cutter";
import { keyAt, rangeFilter, termsOf, type Cut, type Range } from "./keyset";
import { prefetched } from "./prefetch";
import { asFetch, narrowed } from "./range-query";

/** All in rows. */
export interface Sizes {
  /** What is read in sequence while the first cut is looked for. The cut is made at its last row. */
  readonly head: number;
  /** Each range after it. */
  readonly stride: number;
  /** How far the reading may run ahead of its use. */
  readonly ahead: number;
}

/** The part of a result from one row on, which is read as ranges. */
export interface Tail {
  readonly key: string;
  /** The key of its first row, and that row's place in the result, counted from 1. */
  readonly firstKey: unknown;
  readonly firstPlace: number;
  readonly isInKeyOrder: boolean;
  /** None is empty. */
  readonly batches: AsyncGenerator<Row[], undefined>;
  /** Starts to read the rest of the result, as one range. */
  readonly rowsBefore: () => AsyncIterable<Row[]>;
}

const canBeSplit = ({ returns, shape, distinct, root }: Query): boolean =>
  returns === "rows" && !shape && !distinct && !isOutsideSqlServer(root.table);

/** Finds the first cut, and starts on the ranges after it. Nothing where the result cannot be split, or ends before. */
export async function openTail(read: Read, sizes: Sizes, meter: Meter): Promise<Tail | undefined> {
  const query = await read.parse();
  const terms = query && canBeSplit(query) && termsOf(query);
  if (!terms) return undefined;
  const cutter = new Cutter(read, query.root.table, await asFetch(read, query), terms);
  const cuts = cutter.cuts({}, sizes.stride, sizes.head);
  const first = await cuts.next();
  if (first.done) return undefined;

  const options = { ...read.options, expectsRows: true };
  const startReading = (range: Range): AsyncIterableIterator<Row[]> => {
    const runnable = narrowed(read.runnable, query, rangeFilter(terms, range) as Filter);
    return prefetched(inSequence({ ...read, runnable, options }), sizes.stride, (batch) => batch.length);
  };
  const onEnd = (rows: number): void => {
    if (!read.options.signal?.aborted) meter.estimate = rows;
  };
  const ranges = prefetched(rangesFrom(first.value, cuts, sizes, query.top ?? Infinity, onEnd), Infinity);
  const width = Math.min(read.options.parallel ?? 2, Math.round(sizes.ahead / sizes.stride));
  return {
    key: query.root.table.key,
    firstKey: keyAt(first.value),
    firstPlace: sizes.head,
    isInKeyOrder: terms.length === 1,
    batches: inOrder(prefetched(mapped(ranges, startReading), width)),
    rowsBefore: () => startReading({ to: first.value }),
  };
}

/** The last range has no end, so together they cover every row from the first cut on. */
async function* rangesFrom(
  first: Cut,
  cuts: AsyncGenerator<Cut>,
  { head, stride }: Sizes,
  top: number,
  onEnd: (estimatedRows: number) => void,
): AsyncGenerator<Range> {
  let from = first;
  let rows = head;
  try {
    for await (const to of cuts) {
      yield { from, to };
      from = to;
      rows += stride;
      if (rows + stride >= top) break;
    }
    onEnd(Math.min(top, rows + stride / 2));
  } catch {
    // Where no more cuts can be had, the last range is only the longer for it.
  }
  yield { from };
}

async function* mapped<T, U>(items: AsyncIterable<T>, map: (item: T) => U): AsyncGenerator<U> {
  for await (const item of items) yield map(item);
}

async function* inOrder(ranges: AsyncIterable<AsyncIterable<Row[]>>): AsyncGenerator<Row[], undefined> {
  for await (const batches of ranges) for await (const batch of batches) if (batch.length > 0) yield batch;
}
