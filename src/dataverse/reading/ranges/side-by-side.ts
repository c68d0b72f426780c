import { rawText, type Row } from "../../../query/rows/annotations";
import { limits } from "../../../query/limits";
import { sortableId } from "../../../query/rows/collation";
import { isRefusal } from "../../transport/failure";
import { joined, upTo } from "../pages/page";
import { isFetch, started, stoppable, topOf, type Read } from "../runnable";
import type { Meter } from "../progress";
import { Fingerprint } from "./fingerprint";
import { openTail, type Sizes, type Tail } from "./tail";

/** A read in sequence that has given its first batch. */
export interface Start {
  readonly rows: Row[];
  /** How long that batch took. */
  readonly ms: number;
  readonly rest: AsyncGenerator<Row[]>;
}

interface Head {
  readonly rows: Row[];
  readonly state: "ended" | "goes on" | "failed";
  readonly error?: unknown;
}

/** Finding the first cut takes metadata and a probe, and ranges take a round trip more. Pages are read meanwhile. */
const HEAD_PAGES = 3;

/** A range should fit one page, with room for new records and for the rest of a parent. */
const FULLNESS = 0.98;

/** Rows that wait cost memory, so no more are asked for than can be used while a page is on its way. */
const AHEAD = { rowsEachMs: 150, least: 15_000 };

/**
 * Every row of a result that has more than one page. The sequence goes on for a few pages, the head, while the first
 * cut is looked for. From that cut on, the tail is read as ranges.
 */
export function sideBySide(read: Read, start: Start, meter: Meter): AsyncGenerator<Row[]> {
  const sizes = sizesFor(read, start);
  const top = topOf(read.runnable);
  if (top !== undefined && top <= sizes.head + 2 * sizes.stride) return joined([start.rows], start.rest);
  return upTo(top, headThenTail(read, start, sizes, meter));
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

async function* headThenTail(whole: Read, start: Start, sizes: Sizes, meter: Meter): AsyncGenerator<Row[]> {
  const { read, stop } = stoppable(whole);
  const opening = openTail(read, sizes, meter).catch(() => undefined);
  const head = await readHead(start, sizes.head, meter);
  const tail = head.state === "goes on" ? await opening : undefined;
  const handedOn = new Fingerprint(tail?.key);
  const outcome = tail && (yield* untilRefused(rowsWithTail(head.rows, tail), handedOn));
  if (outcome === "whole") return;

  stop();
  meter.estimate = undefined;
  yield* handedOn.rowsAfter(joined([head.rows], start.rest));
  if (head.state === "failed") throw head.error;
}

/** The head is held back, since it may be dropped. Even where it fails, its rows are right. */
async function readHead(start: Start, size: number, meter: Meter): Promise<Head> {
  let { rows } = start;
  meter.hold(rows.length);
  try {
    while (rows.length < size) {
      const next = await start.rest.next();
      if (next.done) return { rows, state: "ended" };
      rows = rows.concat(next.value);
      meter.hold(next.value.length);
    }
    return { rows, state: "goes on" };
  } catch (error) {
    return { rows, state: "failed", error };
  }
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
