import type { Row } from "../../query/rows/annotations";
import { withAttributes, withOneSort } from "../../query/fetchxml/paging/plan";
import { limits } from "../../query/limits";
import { parameterOf, without } from "../../query/odata/write-url";
import { failedAs } from "../transport/failure";
import { firstFetchPage } from "./pages/fetchxml";
import { firstODataPage } from "./pages/odata";
import { joined, type Page } from "./pages/page";
import { Meter } from "./progress";
import { inSequence, isFetch, topOf, type Read, type Runnable } from "./runnable";

/** What only a large table needs is loaded only for one. */
export const loadRanges = (): Promise<typeof import("./large-tables")> =>
  import(/* webpackChunkName: "ranges" */ "./large-tables");

const isAggregate = (runnable: Runnable): boolean =>
  isFetch(runnable)
    ? runnable.plan.isAggregate
    : /\b(aggregate|groupby)\s*\(/.test(parameterOf(runnable, "$apply") ?? "");

/** Every row of a result. It starts as one plain request, and goes on to ranges only where that is not enough. */
export const wholeResult = (read: Read): AsyncGenerator<Row[]> =>
  isAggregate(read.runnable) ? allGroups(read) : allRecords(read);

async function* allRecords(read: Read): AsyncGenerator<Row[]> {
  const { parallel = 1, onProgress } = read.options;
  const meter = new Meter(onProgress);
  const seen = { hasMore: false };
  const onMore = (): void => {
    seen.hasMore = true;
  };
  const rest = inSequence({ ...read, options: { ...read.options, onMore } });
  const startedAt = read.client.clock.now();
  const first = await rest.next();
  if (first.done) return;
  const start = { rows: first.value, ms: read.client.clock.now() - startedAt, rest };
  const ranges = seen.hasMore && parallel > 1 ? await loadRanges().catch(() => undefined) : undefined;
  for await (const batch of ranges?.sideBySide(read, start, meter) ?? joined([start.rows], rest)) {
    meter.handOn(batch.length);
    yield batch;
  }
}

async function* allGroups(read: Read): AsyncGenerator<Row[]> {
  const page = await groupsAtOnce(read).catch((error: unknown) => {
    if (failedAs(error, "aggregate-limit")) return undefined;
    throw error;
  });
  if (page && !page.hasMore) yield page.rows.slice(0, topOf(read.runnable));
  else if (page && !(await read.parse())) yield* inSequence(read);
  else yield await (await loadRanges()).exactTotals(read, page ? "groups" : "rows");
}

function groupsAtOnce({ client, runnable, options }: Read): Promise<Page> {
  const top = topOf(runnable);
  const fitsPage = top !== undefined && top <= limits.pageSize;
  if (!isFetch(runnable))
    return firstODataPage(client, fitsPage ? runnable : without(runnable, "$top"), options);
  const plan = { ...withOneSort(runnable.plan), pageSize: undefined };
  const fetch = withAttributes(plan.byNumber, { top: fitsPage ? String(top) : undefined });
  return firstFetchPage(client, { ...runnable, fetch, plan }, { ...options, pageSize: undefined });
}
