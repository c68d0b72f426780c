import type { Row } from "../../query/annotations";
import { limits } from "../../query/limits";
import type { Filter } from "../../query/tree";
import { Failure, failedAs } from "../failure";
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

/** A range holds two pages. Where a parent has many rows it holds less, since it starts with the whole parent. */
const PAGES_IN_RANGE = { plain: 2, joined: 1.9 };

/** Another query may fare better. Under the other failures, none would. */
export const isRefusal = (error: unknown): error is Failure =>
  error instanceof Failure && !failedAs(error, "cancelled", "sign-in", "throttled", "network");

/**
 * The rows that follow the first batch of a read in sequence, in its order. That read goes on up to the first cut,
 * which proves that the ranges follow its order, and it takes over again if the server refuses one.
 */
export function sideBySide(
  read: Read,
  first: readonly Row[],
  sequence: AsyncGenerator<Row[]>,
  onShare: (share: number | undefined) => void,
): AsyncGenerator<Row[]> {
  const { runnable, options } = read;
  const plan = isFetch(runnable) ? runnable.plan : undefined;
  const size = Math.min(options.pageSize ?? plan?.pageSize ?? Infinity, limits.pageSize);
  const stride = Math.ceil(size * PAGES_IN_RANGE[plan?.splitsParents ? "joined" : "plain"]);
  const top = topOf(runnable) ?? Infinity;
  if (top <= 2 * stride) return sequence;

  const leaving = new AbortController();
  const signal = AbortSignal.any([leaving.signal, ...(options.signal ? [options.signal] : [])]);
  const opening = openTail({ ...read, options: { ...options, signal } }, stride, onShare).catch(
    () => undefined,
  );
  const second = started(sequence.next());

  async function* rest(): AsyncGenerator<Row[]> {
    const tail = await opening;
    const startsTail = (row: Row): boolean => row[tail?.key ?? ""] === tail?.firstKey;
    let [count, next] = [first.length, await second];
    let overlap = { rows: 0, lastKey: undefined as unknown };
    for (; tail && !first.some(startsTail) && !next.done && count < stride; next = await sequence.next()) {
      const at = next.value.findIndex(startsTail);
      if (at >= 0 && (plan?.splitsParents === true || count + at === stride - 1)) {
        yield next.value.slice(0, at);
        const stopped = yield* untilRefused(tail);
        if (!stopped) return;
        [next, overlap] = [{ value: next.value.slice(at) }, stopped];
        break;
      }
      count += next.value.length;
      yield next.value;
    }
    leaving.abort();
    onShare(undefined);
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
  stride: number,
  onShare: (share: number) => void,
): Promise<Tail | undefined> {
  const query = await read.parse();
  const terms = query && termsOf(query);
  if (!terms || query.returns !== "rows" || query.shape || query.distinct || query.root.table.isElastic)
    return undefined;
  const { table } = query.root;
  const cuts = new Cutter(read, table, await asFetch(read, query), terms).cuts({}, stride);
  const first = await cuts.next();
  if (first.done) return undefined;

  let total: number | undefined;
  async function* ranges(from: Cut): AsyncGenerator<Range> {
    let count = 1;
    // Where no more cuts can be had, the last range is only the longer for it.
    for (; (count + 1) * stride < (query?.top ?? Infinity); count++) {
      const next = await cuts.next().catch(() => undefined);
      if (!next) count = NaN;
      if (!next || next.done) break;
      yield { from, to: (from = next.value) };
    }
    total = count || undefined;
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
    (read.options.parallel ?? 2) - 1,
  );
  async function* inOrder(): AsyncGenerator<Row[]> {
    let done = 1;
    for await (const batches of window) {
      if (total !== undefined) onShare(done / (total + 1));
      yield* batches;
      done++;
    }
  }
  return { key: table.key, firstKey: keyAt(first.value), batches: inOrder() };
}
