import { rawText, type Row } from "../../../query/rows/annotations";
import { limits } from "../../../query/limits";
import { sortableId } from "../../../query/rows/collation";
import { isRefusal } from "../../transport/failure";
import { joined, upTo } from "../pages/page";
import { isFetch, started, stoppable, topOf, type Read } from "../runnable";
import { Fingerprint } from "./fingerprint";
import { openTail, type Sizes, type Tail } from "./tail";

/** A read in sequence that has given its first batch. */
export interface Start {
  readonly rows: Row[];
  /** How long that batch took. */
  readonly ms: number;
  readonly rest: AsyncGenerator<Row[]>;
}

/** Finding the first cut takes the list of tables, one table's metadata and a probe. As many pages are read meanwhile. */
const HEAD_PAGES = 3;

/** A range should fit one page, with room for new records and for the rest of a parent. */
const FULLNESS = 0.98;

/** Rows that wait cost memory, so no more are asked for than can be used while a page is on its way. */
const AHEAD = { rowsEachMs: 150, least: 15_000 };

/**
 * Every row of a result that has more than one page. The sequence goes on for a few pages, the head, while the first
 * cut is looked for. From that cut on, the tail is read as ranges.
 */
export function sideBySide(
  read: Read,
  start: Start,
  onEstimate: (rows: number | undefined) => void,
): AsyncGenerator<Row[]> {
  const sizes = sizesFor(read, start);
  const top = topOf(read.runnable);
  if (top !== undefined && top <= sizes.head + 2 * sizes.stride) return joined([start.rows], start.rest);
  return upTo(top, headThenTail(read, start, sizes, onEstimate));
}

function sizesFor({ runnable, options }: Read, { rows, ms }: Start): Sizes {
  const plan = isFetch(runnable) ? runnable.plan : undefined;
  const askedSize = Math.min(options.pageSize ?? plan?.pageSize ?? Infinity, limits.pageSize);
  // A joined page lacks its last parent, which takes a request of its own. Any other shows the server's page size.
  const isJoined = plan?.splitsParents === true;
  const pageSize = isJoined ? askedSize : Math.max(1, rows.length);
  return {
    head: isJoined ? pageSize : HEAD_PAGES * pageSize,
    stride: Math.round(FULLNESS * pageSize),
    ahead: Math.max(AHEAD.least, ms * AHEAD.rowsEachMs),
  };
}

async function* headThenTail(
  whole: Read,
  start: Start,
  sizes: Sizes,
  onEstimate: (rows: number | undefined) => void,
): AsyncGenerator<Row[]> {
  const { read, stop } = stoppable(whole);
  const opening = openTail(read, sizes, onEstimate).catch(() => undefined);
  const head = [start.rows];
  let failure: { readonly error: unknown } | undefined;
  const goesOn = await readHead(head, start.rest, sizes.head).catch((error: unknown) => {
    failure = { error };
    return false;
  });
  const tail = goesOn ? await opening : undefined;
  const handedOn = new Fingerprint(tail?.key);
  if (tail && (yield* untilRefused(rowsWithTail(head.flat(), tail), handedOn)) === "whole") return;

  stop();
  onEstimate(undefined);
  yield* handedOn.rowsAfter(joined(head, start.rest));
  if (failure) throw failure.error;
}

/** Adds batches to the head until it has its rows. It tells whether the result may go on after them. */
async function readHead(head: Row[][], sequence: AsyncGenerator<Row[]>, rows: number): Promise<boolean> {
  while (head.reduce((sum, batch) => sum + batch.length, 0) < rows) {
    const next = await sequence.next();
    if (next.done) return false;
    head.push(next.value);
  }
  return true;
}

/** It tells whether the tail was of use. Microsoft does not document that keys compare as they sort, so that is tried first. */
async function* rowsWithTail(head: Row[], tail: Tail): AsyncGenerator<Row[], boolean> {
  const first = started(tail.batches.next());
  const isHeadKept = leadsUpTo(head, tail);
  if (isHeadKept) yield head.slice(0, -1);
  const before = isHeadKept ? [] : tail.rowsBefore();

  const { done, value } = await first;
  if (done || value[0]?.[tail.key] !== tail.firstKey) return false;
  yield* joined(before, [value], tail.batches);
  return true;
}

/**
 * Whether the head is just the rows up to the cut. Only an order by the key alone can show that: under any other, the
 * server may break ties its own way, so the head is dropped and the rows before the cut are read as a range too.
 */
function leadsUpTo(head: readonly Row[], { key, firstKey, firstPlace, isInKeyOrder }: Tail): boolean {
  if (!isInKeyOrder || head.length !== firstPlace || head.at(-1)?.[key] !== firstKey) return false;
  const keys = head.map((row) => sortableId(rawText(row[key])));
  return keys.every((one, index) => index === 0 || (keys[index - 1] ?? "") < one);
}

async function* untilRefused(
  batches: AsyncGenerator<Row[], boolean>,
  handedOn: Fingerprint,
): AsyncGenerator<Row[], "whole" | "refused"> {
  try {
    for (;;) {
      const next = await batches.next();
      if (next.done) return next.value ? "whole" : "refused";
      handedOn.add(next.value);
      yield next.value;
    }
  } catch (error) {
    if (isRefusal(error)) return "refused";
    throw error;
  }
}
