import type { Catalog, TableSummary } from "../catalog";
import { notes } from "../convert/notes";
import { readFetchDocument, type FetchDocument } from "../fetchxml/document";
import { QueryError, whole } from "../findings";
import { limits } from "../limits";
import { messages } from "../messages";
import type { ODataUrl } from "../odata/syntax";
import { parameterOf, without } from "../odata/write-url";
import type { QuerySource } from "../source";
import type { Query } from "../tree";
import { printXml } from "../xml";
import type { Text } from "../../language";

export interface ODataRequest {
  readonly language: "odata";
  readonly table: TableSummary;
  readonly url: ODataUrl;
  readonly query: Query | undefined;
}

export interface FetchRequest extends FetchDocument {
  readonly language: "fetchxml";
}

/** A query as the code generators take it. */
export type CodeRequest = ODataRequest | FetchRequest;

export function requestOf(source: QuerySource, query: Query | undefined, catalog: Catalog): CodeRequest {
  if (source.language === "fetchxml")
    return { language: "fetchxml", ...readFetchDocument(source.xml, catalog) };
  const { url } = source;
  const table =
    query?.root.table ??
    catalog.tables.find(({ entitySet }) => entitySet === /^\w*/.exec(url.path.text)?.[0]);
  if (!table) throw new QueryError(messages.unknownSet(url.path.text), whole(url.path));
  return { language: "odata", table, url, query };
}

/** `retrieveContacts`, from nothing but letters and digits. */
export const functionName = ({ entitySet }: TableSummary, verb = "retrieve"): string =>
  verb +
  entitySet
    .replace(/[^a-z0-9]+/gi, " ")
    .replace(/(?:^| )(\w?)/g, (_, letter: string) => letter.toUpperCase());

/** Generated code reads from the first page on, whichever page the query was at. */
export const fromFirstPage = ({ url }: ODataRequest): ODataUrl => without(url, "$skiptoken");

/** Dataverse ignores `$top` when a page size is given too. */
export const pagesByLink = ({ url }: ODataRequest): boolean => parameterOf(url, "$top") === undefined;

export function odataNotes({ query }: ODataRequest): Text[] {
  const expandsCollection = ({ root }: Query): boolean =>
    root.expansions.some((item) => item.relationship.kind !== "single" || expandsCollection(item.query));
  return query && expandsCollection(query) ? [notes.expandedLimit] : [];
}

export interface FetchPaging {
  readonly xml: string;
  readonly by: "nothing" | "cookie" | "number";
  readonly pageSize: number;
  readonly notes: Text[];
}

/** Generated code keeps to one simple loop. Where a cookie could lose rows, it goes by page number. */
export function fetchPaging({ fetch, plan }: FetchRequest): FetchPaging {
  const pageSize = plan.pageSize ?? limits.pageSize;
  if (plan.top !== undefined) return { xml: printXml(fetch), by: "nothing", pageSize, notes: [] };
  if (plan.byCookie && !plan.splitsParents)
    return { xml: printXml(plan.byCookie), by: "cookie", pageSize, notes: [] };
  return { xml: printXml(plan.byNumber), by: "number", pageSize, notes: [notes.byNumber] };
}

export const returnsRows = ({ query, url }: ODataRequest): boolean =>
  query ? query.returns === "rows" : !/(\)|\$count)$/.test(url.path.text);
