import type { Row } from "../../query/rows/annotations";
import type { FetchDocument } from "../../query/fetchxml/document";
import type { ODataUrl } from "../../query/odata/syntax";
import type { Query } from "../../query/tree/tree";
import type { HttpClient } from "../transport/http-client";
import type { Metadata } from "../metadata/metadata";
import { allFetchRows } from "./pages/fetchxml";
import { allODataRows, topOfUrl } from "./pages/odata";
import type { ReadOptions } from "./pages/page";

/** A query that is ready to be sent. */
export type Runnable = ODataUrl | FetchDocument;

export const isFetch = (runnable: Runnable): runnable is FetchDocument => "fetch" in runnable;

/** One read of a whole result. */
export interface Read {
  readonly client: HttpClient;
  readonly metadata: Metadata;
  readonly runnable: Runnable;
  readonly options: ReadOptions;
  /** Costs the metadata of its tables. Nothing where only the server understands the query. */
  readonly parse: () => Promise<Query | undefined>;
}

export const topOf = (runnable: Runnable): number | undefined =>
  isFetch(runnable) ? runnable.plan.top : topOfUrl(runnable);

export function inSequence({ client, runnable, options, parse }: Read): AsyncGenerator<Row[]> {
  if (isFetch(runnable)) return allFetchRows(client, runnable, options);
  return allODataRows(client, runnable, options, async () => (await parse())?.root.table.key);
}

/** The same read with a signal of its own, to stop its requests while the rest goes on. */
export function stoppable(read: Read): { read: Read; stop: () => void } {
  const controller = new AbortController();
  const outer = read.options.signal;
  const signal = outer ? AbortSignal.any([outer, controller.signal]) : controller.signal;
  return {
    read: { ...read, options: { ...read.options, signal } },
    stop: () => {
      controller.abort();
    },
  };
}

/** For work that is started early. Its failure is raised where it is awaited, which may be later or never. */
export function started<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}
