import { annotations, rawText } from "../../../query/rows/annotations";
import { propertyName } from "../../../schema/catalog";
import { pageLimitOf } from "../../../query/limits";
import type { ODataUrl } from "../../../query/odata/syntax";
import { parameterOf } from "../../../query/odata/write-url";
import type { Query, Source } from "../../../query/tree/tree";
import type { Context } from "../context";
import { unsupported } from "../errors";
import { cookieAnnotation, readSkipToken, skipToken } from "../read/cookie";
import { expandingRenderer, type Reading } from "../read/expand";
import { countRows, readPage, type Page } from "../read/page";
import { selectOptions, type Json } from "../read/render";
import { compileSelect, type Select } from "../sql/select";
import { anchoredId } from "../write/references";
import { BIG_NUMBER, emptyReply, jsonReply, type Call, type Reply } from "./messages";
import { appliedHeader, readPreferences } from "./preferences";
import { queryOf } from "./query-of";

export function retrieve(call: Call, url: ODataUrl, context: Context): Reply {
  const query = queryOf(url, context);
  const { anchor } = query;
  if (anchor) anchoredId(anchor, context);
  const reading = { context, preferences: readPreferences(call.headers), serviceRoot: call.serviceRoot };
  const select = compileSelect(query, context, selectOptions(reading.preferences));
  switch (query.returns) {
    case "count":
      return {
        status: 200,
        headers: { "Content-Type": "text/plain" },
        body: String(countRows(select.count(pageLimitOf(query.root.table)), context)),
      };
    case "record":
      return recordReply(query, select, call, reading);
    case "rows":
      return rowsReply(query, select, call, url, reading);
  }
}

function recordReply(query: Query, select: Select, call: Call, reading: Reading): Reply {
  const [row] = readPage(query, select, reading.context).rows;
  if (!row) return emptyReply();
  const record = expandingRenderer(query, select, reading)(row);
  if (query.shape === "ref")
    return jsonReply({
      "@odata.context": `${call.serviceRoot}/$metadata#$ref`,
      ...referenceTo(record, query, call),
    });
  if (query.shape) return propertyReply(query, record, call);
  const etag = String(record["@odata.etag"]);
  const { applied } = reading.preferences;
  // Related rows and annotations can change while the record does not.
  if (call.headers.get("If-None-Match") === etag && query.root.expansions.length + applied.length === 0)
    return emptyReply({}, 304);
  return jsonReply(
    { "@odata.context": `${contextUrl(query, call)}/$entity`, ...record },
    { ETag: etag, ...appliedHeader(applied) },
  );
}

const referenceTo = (record: Json, { root: { table } }: Query, { serviceRoot }: Call): Json => ({
  "@odata.id": `${serviceRoot}/${table.entitySet}(${String(record[table.key])})`,
});

function propertyReply({ root, shape }: Query, record: Json, { serviceRoot, path }: Call): Reply {
  const [value = null] = root.fields.map(({ column }) => record[propertyName(column)]);
  if (value === null) return emptyReply();
  return shape === "value"
    ? { status: 200, headers: { "Content-Type": "text/plain" }, body: rawText(value).replace(BIG_NUMBER, "") }
    : jsonReply({ "@odata.context": `${serviceRoot}/$metadata#${path}`, value });
}

function rowsReply(asked: Query, select: Select, call: Call, url: ODataUrl, reading: Reading): Reply {
  const { context, preferences } = reading;
  // FetchXML says its own page size, and pages by cookie. All else pages by the header and nextLink.
  const pagesByLink = parameterOf(url, "fetchXml") === undefined;
  const token = parameterOf(url, "$skiptoken");
  const size = pagesByLink ? preferences.maxPageSize : undefined;
  // The docs say that a page size then overrides $top, and the recorded sample shows $top holding. Neither is guessed at.
  if (asked.language === "odata" && (asked.top ?? 0) > (size ?? Infinity))
    throw unsupported("A $top that is larger than odata.maxpagesize");
  const query = {
    ...asked,
    pageSize: size ?? asked.pageSize,
    ...(token !== undefined && readSkipToken(token)),
  };
  const page = readPage(query, select, context);
  const records = page.rows.map(expandingRenderer(query, select, reading));
  const limit = pageLimitOf(query.root.table);
  const total = query.counted ? countRows(select.count(limit + 1), context) : undefined;
  const body = {
    "@odata.context": contextUrl(query, call),
    "@odata.count": total === undefined ? undefined : Math.min(total, limit),
    ...Object.fromEntries(
      Object.entries(pageAnnotations(query, page, total)).filter(([name]) => preferences.wants(name)),
    ),
    value: query.shape ? records.map((record) => referenceTo(record, query, call)) : records,
    [annotations.nextLink]:
      pagesByLink && page.next ? nextLink(call, skipToken(page.next.page, page.next.cookie)) : undefined,
  };
  return jsonReply(
    body,
    appliedHeader([...preferences.applied, ...(size === undefined ? [] : [`odata.maxpagesize=${size}`])]),
  );
}

function pageAnnotations({ language, root }: Query, { next }: Page, total: number | undefined): Json {
  const limit = pageLimitOf(root.table);
  return {
    [annotations.totalCount]: Math.min(total ?? -1, limit),
    [annotations.countExceeded]: (total ?? 0) > limit,
    ...(language === "fetchxml" &&
      next && {
        [annotations.cookie]: next.cookie && cookieAnnotation(next.page, next.cookie),
        [annotations.moreRecords]: true,
      }),
  };
}

function nextLink({ serviceRoot, path, search }: Call, token: string): string {
  const kept = search
    .replaceAll("%27", "'")
    .split("&")
    .filter((pair) => pair !== "" && !/^(\$|%24)skiptoken=/.test(pair));
  return `${serviceRoot}/${path}?${[...kept, `$skiptoken=${token}`].join("&")}`;
}

function contextUrl({ root, aggregate }: Query, { serviceRoot }: Call): string {
  const listOf = ({ fields, expansions }: Source): string =>
    [
      ...fields.map(({ column }) => propertyName(column)),
      ...expansions.map(({ relationship, query }) => `${relationship.name}(${listOf(query.root)})`),
    ].join();
  const list = aggregate ? "" : listOf(root);
  return `${serviceRoot}/$metadata#${root.table.entitySet}${list && `(${list})`}`;
}
