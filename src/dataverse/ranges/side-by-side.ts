import type { Row } from "../../query/annotations";
import { limits } from "../../query/limits";
import type { Filter } from "../../query/tree";
import { isRefusal } from "../failure";
import { unreachable, Unreachable, upTo } from "../reading/page";
import { inSequence, isFetch, started, type Read } from "../reading/runnable";
import { topOf } from "../reading/whole";
import { Cutter } from "./cutter";
import { keyAt, rangeFilter, termsOf, type Cut, type Range } from "./keyset";
import { prefetched } from "./prefetch";
import { asFetch, narrowed } from "./reshape";

type Batches = AsyncIterableIterator<Row[]>;

/** The part of a result from one row on, which is read as ranges. */
interface Tail {
  readonly key: string;
  readonly firstKey: unknown;
  readonly batches: Batches;
}

/** In rows: the head, which is read in sequence while the first cuts are looked for, and each range after it. */
interface Sizes {
  readonly head: number;
  readonly stride: number;
  /** How far the reading may run ahead of its use. */
  readonly ahead: number;
}

/** The same in pages. Where a parent has many rows a range holds less, since it starts with the whole parent. */
const PAGES = { plain: { head: 3, stride: 2 }, joined: { head: 1.9, stride: 1.9 } };

/** Rows that wait cost memory, so no more are asked for than can be used while a page is on its way. */
const AHEAD = { rowsEachMs: 150, least: 20_000 };

/**
 * The rows that follow the first batch of a read in sequence, in its order. That read goes on up to the first cut,
 * which proves that the ranges follow its order, and it takes over again if the server refuses one.
 */
export function sideBySide(
  read: Read,
  { rows: first, ms }: { readonly rows: readonly Row[]; readonly ms: number },
  sequence: AsyncGenerator<Row[]>,
  onEstimate: (rows: number | undefined) => void,
): AsyncGenerator<Row[]> {
  const { runnable, options } = read;
  const plan = isFetch(runnable) ? runnable.plan : undefined;
  const size = Math.min(options.pageSize ?? plan?.pageSize ?? Infinity, limits.pageSize);
  const pages = PAGES[plan?.splitsParents ? "joined" : "plain"];
  const [head, stride] = [Math.ceil(size * pages.head), Math.ceil(size * pages.stride)];
  const ahead = Math.max(AHEAD.least, ms * AHEAD.rowsEachMs);
  const top = topOf(runnable) ?? Infinity;
  if (top <= head + stride) return sequence;

  const leaving = new AbortController();
  const signal = AbortSignal.any([leaving.signal, ...(options.signal ? [options.signal] : [])]);
  const opening = openTail(
    { ...read, options: { ...options, signal } },
    { head, stride, ahead },
    onEstimate,
  ).catch(() => undefined);
  const second = started(sequence.next());

  async function* rest(): AsyncGenerator<Row[]> {
    let tail: Tail | undefined;
    const startsTail = (row: Row | undefined): boolean =>
      tail !== undefined && row?.[tail.key] === tail.firstKey;
    let [count, previous, next] = [first.length, first.at(-1), await second];
    while (!next.done && count + next.value.length < head) {
      [count, previous] = [count + next.value.length, next.value.at(-1) ?? previous];
      yield next.value;
      next = await sequence.next();
    }
    let overlap = { rows: 0, lastKey: undefined as unknown };
    if (!next.done) {
      tail = await opening;
      const at = startsTail(previous) ? -1 : next.value.findIndex(startsTail);
      if (tail && at >= 0 && (plan?.splitsParents === true || count + at === head - 1)) {
        yield next.value.slice(0, at);
        const stopped = yield* untilRefused(tail);
        if (!stopped) return;
        [next, overlap] = [{ value: next.value.slice(at) }, stopped];
      }
    }
    leaving.abort();
    onEstimate(undefined);
    for (let skip = overlap.rows; !next.done || skip > 0; next = await sequence.next()) {
      const last = next.done ? undefined : next.value[skip - 1];
      if (next.done || (last && last[tail?.key ?? ""] !== overlap.lastKey))
        throw new Unreachable(unreachable.shifted);
      yield next.value.slice(skip);
      skip = Math.max(0, skip - next.value.length);
    }
  }
  return upTo(top - first.length, rest());
}

/** Where the ranges do not reach the end, it returns how far they came. */
async function* untilRefused({
  key,
  firstKey,
  batches,
}: Tail): AsyncGenerator<Row[], { rows: number; lastKey: unknown } | undefined> {
  const reached = { rows: 0, lastKey: undefined as unknown };
  try {
    for await (const batch of batches) {
      if (batch.length === 0) continue;
      if (reached.rows === 0 && batch[0]?.[key] !== firstKey) return reached;
      reached.rows += batch.length;
      reached.lastKey = batch.at(-1)?.[key];
      yield batch;
    }
  } catch (error) {
    if (isRefusal(error)) return reached;
    throw error;
  }
  return reached.rows === 0 ? reached : undefined;
}

async function openTail(
  read: Read,
  { head, stride, ahead }: Sizes,
  onEstimate: (rows: number) => void,
): Promise<Tail | undefined> {
  const query = await read.parse();
  const terms = query && termsOf(query);
  if (!terms || query.returns !== "rows" || query.shape || query.distinct || query.root.table.isElastic)
    return undefined;
  const { table } = query.root;
  const cuts = new Cutter(read, table, await asFetch(read, query), terms).cuts({}, stride, head);
  const first = await cuts.next();
  if (first.done) return undefined;

  async function* ranges(from: Cut): AsyncGenerator<Range> {
    const top = query?.top ?? Infinity;
    let rows = head;
    for (; rows + stride < top; rows += stride) {
      // Where no more cuts can be had, the last range is only the longer for it.
      const next = await cuts.next().catch(() => undefined);
      if (!next) rows = NaN;
      if (!next || next.done) break;
      yield { from, to: (from = next.value) };
    }
    if (rows && !read.options.signal?.aborted) onEstimate(Math.min(top, rows + stride / 2));
    yield { from };
  }
  const rowsOf = (range: Range): Batches => {
    const runnable = narrowed(read.runnable, query, rangeFilter(terms, range) as Filter);
    return prefetched(inSequence({ ...read, runnable }), stride, (batch) => batch.length);
  };
  async function* opened(all: AsyncIterable<Range>): AsyncGenerator<Batches> {
    for await (const range of all) yield rowsOf(range);
  }
  const window = prefetched(
    opened(prefetched(ranges(first.value), Infinity)),
    Math.min(read.options.parallel ?? 2, Math.round(ahead / stride)) - 1,
  );
  async function* inOrder(): AsyncGenerator<Row[]> {
    for await (const batches of window) yield* batches;
  }
  return { key: table.key, firstKey: keyAt(first.value), batches: inOrder() };
}
