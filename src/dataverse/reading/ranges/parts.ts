import { sentences } from "../../../locale";
import type { Row } from "../../../query/rows/annotations";
import { fetchPath } from "../../../query/fetchxml/document";
import { limits, mayBeCapped } from "../../../query/limits";
import type { Query } from "../../../query/tree/tree";
import { element, type Element } from "../../../query/text/xml";
import { failedAs, isRefusal } from "../../transport/failure";
import { getPage } from "../pages/page";
import { started, type Read } from "../runnable";
import { Cutter } from "./cutter";
import { inexact, Inexact } from "./inexact";
import { keyAt, keyTerm, rangeFilter, type Range } from "./keyset";
import { narrowedFetch } from "./range-query";

/** The limit that a request met: of the rows under an aggregate, or of the groups in its result. */
export type Excess = "rows" | "groups";

/** Leaves room for rows that are made between a cut and the read of its range. */
const FULLNESS = 0.98;

/** The alias under which each part counts its rows. */
export const ROWS = "rowcount_";

export const rowCounter = ({ root }: Query): Element =>
  element("attribute", { name: root.table.key, aggregate: "count", alias: ROWS });

export const rowsUnder = (part: readonly Row[]): number =>
  part.reduce((sum, row) => sum + Number(row[ROWS] ?? 1), 0);

/** Runs an aggregate over ranges of keys that are each within the server's limits. The parts come in no order. */
export async function readParts(read: Read, query: Query, fetch: Element, excess: Excess): Promise<Row[][]> {
  const { table } = query.root;
  const failing = new AbortController();
  const signal = AbortSignal.any([failing.signal, ...(read.options.signal ? [read.options.signal] : [])]);
  const options = { ...read.options, signal, keepsDigits: true };
  const cutter = new Cutter({ ...read, options }, table, fetch, [keyTerm(table)]);
  const parts: Row[][] = [];
  const tally = { rows: 0, ranges: 0, done: 0, isCut: false };
  let failure: unknown;

  const readPart = async (range: Range): Promise<Row[] | Excess> => {
    const path = fetchPath(table, narrowedFetch(fetch, rangeFilter(cutter.terms, range)));
    try {
      const { rows, hasMore } = await getPage(read.client, path, options);
      return hasMore || mayBeCapped(rows.length) ? "groups" : rows;
    } catch (error) {
      if (failedAs(error, "aggregate-limit")) return "rows";
      throw error;
    }
  };
  const readRange = async (range: Range, stride: number): Promise<void> => {
    tally.ranges++;
    const part = await readPart(range);
    if (typeof part === "string") {
      const parent = range.from && range.to && keyAt(range.from) === keyAt(range.to) && keyAt(range.to);
      if (parent) throw new Inexact(inexact.largeParent(parent));
      await split(range, Math.min(Math.floor(stride / 2), strideUnder(part, query)));
    } else {
      parts.push(part);
      tally.rows += rowsUnder(part);
    }
    tally.done++;
    options.onProgress?.({ rows: tally.rows, share: tally.isCut ? tally.done / tally.ranges : undefined });
  };
  const split = async (whole: Range, stride: number): Promise<void> => {
    if (stride < 1) throw new Inexact(inexact.uncut);
    const reads: Promise<void>[] = [];
    const start = (range: Range): void => {
      const reading = started(readRange(range, stride));
      reading.catch((error: unknown) => {
        failure ??= error;
        failing.abort();
      });
      reads.push(reading);
    };
    let { from } = whole;
    for await (const to of cutter.cuts(whole, stride)) {
      start({ from, to });
      from = to;
    }
    tally.isCut ||= !whole.from && !whole.to;
    start({ from, to: whole.to });
    await Promise.all(reads);
  };

  try {
    await split({}, strideUnder(excess, query));
    return parts;
  } catch (error) {
    const cause = failure ?? error;
    throw isRefusal(cause) ? new Inexact(sentences([inexact.refused, cause.text])) : cause;
  } finally {
    failing.abort();
  }
}

function strideUnder(excess: Excess, { aggregateLimit = Infinity }: Query): number {
  const rows = Math.min(aggregateLimit, limits.rowsUnderAggregate, limits.rowsByPageNumber);
  return Math.max(1, Math.floor(FULLNESS * (excess === "groups" ? Math.min(rows, limits.pageSize) : rows)));
}
