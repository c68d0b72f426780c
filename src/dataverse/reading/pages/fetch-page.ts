import { fetchPath } from "../../../query/fetchxml/document";
import { withAttributes, type PagingPlan } from "../../../query/fetchxml/paging/plan";
import type { Element } from "../../../query/text/xml";
import type { TableSummary } from "../../../schema/catalog";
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
