import { fetchPath } from "../../../query/fetchxml/document";
import { withAttributes, withOneSort, type PagingPlan } from "../../../query/fetchxml/paging/plan";
import type { Row } from "../../../query/rows/annotations";
import { printXml, type Element } from "../../../query/text/xml";
import type { TableSummary } from "../../../schema/catalog";
import { isRefusal } from "../../transport/failure";
import type { HttpClient } from "../../transport/http-client";
import { getPage, type Page, type ReadOptions } from "./page";

/** A read of FetchXML, one page after another. */
export interface FetchRead {
  readonly client: HttpClient;
  readonly table: TableSummary;
  readonly plan: PagingPlan;
  readonly options: ReadOptions;
  /** The page size to keep to, where nothing calls for another. */
  readonly size: number;
}

export interface PagePlace {
  /** Counted from 1. */
  readonly number: number;
  readonly size: number;
  readonly cookie?: string;
}

export function getFetchPage(
  { client, table, options }: FetchRead,
  fetch: Element,
  { number, size, cookie }: PagePlace,
): Promise<Page> {
  const paged = withAttributes(fetch, { count: String(size), page: String(number), "paging-cookie": cookie });
  return getPage(client, fetchPath(table, paged), options);
}

/** A table that sorts by one column refuses the orders that break ties. Its first page shows that, with no metadata. */
export async function* inAnyStore(
  read: FetchRead,
  rowsOf: (read: FetchRead) => AsyncGenerator<Row[]>,
): AsyncGenerator<Row[]> {
  let batches = rowsOf(read);
  const first = await batches.next().catch((error: unknown) => {
    const plan = withOneSort(read.plan);
    const isSame = printXml(plan.byNumber) === printXml(read.plan.byNumber);
    if (!isRefusal(error) || isSame) throw error;
    batches = rowsOf({ ...read, plan });
    return batches.next();
  });
  if (first.done) return;
  yield first.value;
  yield* batches;
}
