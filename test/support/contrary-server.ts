import { createHash } from "node:crypto";
import fc from "fast-check";
import { located } from "../../src/query/text/findings";
import { limits } from "../../src/query/limits";
import { readUrl } from "../../src/query/odata/read-url";
import { linksUnder, multipliesRows } from "../../src/query/tree/tree";
import { readPreferences } from "../../src/sandbox/org/http/preferences";
import { queryOf } from "../../src/sandbox/org/http/query-of";
import { expandingRenderer } from "../../src/sandbox/org/read/expand";
import { selectOptions } from "../../src/sandbox/org/read/render";
import { compileSelect } from "../../src/sandbox/org/sql/select";
import { ALL_ANNOTATIONS, errorResponse, FORMATTED, ROOT } from "./organization";

// A server with the habits that the docs allow, or that users report, and that the sandbox lacks.
// The sandbox only finds the rows that a query matches. Order, pages, cookies and caps are this file's own.

export const HABITS = {
  ownTies: "ties fall in another order than the key's",
  shiftingTies: "ties fall another way in each request that has no cookie",
  ignoresLaterSorts: "sorts after the first are ignored",
  keysAsText: "keys sort and compare as text",
  smallPages: "pages are those of an elastic table",
  refusesLaterSorts: "a second sort is refused, and so is an order beside a grouping",
  capsGroups: "groups stop at the cap with no sign",
};

/** Any mix of the habits, each as a switch. `ownTies` may also be a function from a key to its place. */
export const habitMixes = fc
  .subarray(Object.keys(HABITS))
  .map((names) => Object.fromEntries(names.map((name) => [name, true])));

const HIDDEN = "hidden";
const hashOf = (...parts) => createHash("md5").update(JSON.stringify(parts)).digest("hex");
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trimEnd();

/** SQL Server compares the groups of a GUID from the last, and the bytes of the first three backwards. */
export function inSqlOrder(guid) {
  const groups = guid.split("-").map((group, at) => (at < 3 ? group.match(/../g).reverse().join("") : group));
  return groups.reverse().join("");
}

function compare(one, other) {
  if (one === null || other === null) return Number(one !== null) - Number(other !== null);
  return Number(one > other) - Number(one < other);
}

/** `beforeRead` runs ahead of each request for rows, so that records can come and go during a read. */
export function contraryServer(org, habits, beforeRead = async () => undefined) {
  const cookies = [];
  let requests = 0;
  const pageLimit = () => (habits.smallPages ? limits.elasticPageSize : limits.pageSize);
  const keyValue = (guid) => (habits.keysAsText ? guid : inSqlOrder(guid));

  function matchingRows(query) {
    const context = org.context();
    const preferences = readPreferences(new Headers(ALL_ANNOTATIONS));
    const select = compileSelect(query, context, selectOptions(preferences));
    const { sql, values } = select.page({ limit: -1 });
    const render = expandingRenderer(query, select, { context, preferences, serviceRoot: ROOT });
    return context.database.all(sql, values).map(render);
  }

  /** A comparison of keys becomes the list of those that pass it as text. */
  function withKeysAsText(filter, table) {
    if (filter?.kind === "group")
      return { ...filter, filters: filter.filters.map((part) => withKeysAsText(part, table)) };
    const passes = { gt: [1], ge: [0, 1], lt: [-1], le: [-1, 0] }[filter?.operator];
    if (!passes || filter.left.column.name !== table.key) return filter;
    const root = { table, allColumns: false, fields: [], links: [], expansions: [] };
    const values = matchingRows({ language: "odata", returns: "rows", orders: [], root })
      .map((row) => row[table.key])
      .filter((key) => passes.includes(compare(key, filter.values[0])));
    return { ...filter, operator: values.length > 0 ? "in" : "null", values };
  }

  /** Each row with its place: the values that it sorts by, and then what breaks its ties. */
  function sortedRows(query, salt) {
    const { root, aggregate, distinct } = query;
    const orders = habits.ignoresLaterSorts ? query.orders.slice(0, 1) : query.orders;
    const keyOf = ({ table, alias }) => ({ column: table.columns.get(table.key), via: [], link: alias });
    const keys = (aggregate ?? distinct) ? [] : [root, ...linksUnder(root).filter(multipliesRows)].map(keyOf);
    const hidden = (aggregate ? [] : [...orders, ...keys]).map((ref, at) => ({ ...ref, alias: HIDDEN + at }));
    const filter = habits.keysAsText ? withKeysAsText(root.filter, root.table) : root.filter;
    const rows = matchingRows({ ...query, root: { ...root, filter, fields: [...root.fields, ...hidden] } });

    const sortValue = (row, { column, byLabel, alias }, at) => {
      const name = aggregate ? alias : HIDDEN + at;
      const value = (column.type === "lookup" || byLabel ? row[name + FORMATTED] : row[name]) ?? null;
      if (typeof value !== "string") return value;
      return column.type === "guid" ? keyValue(value) : fold(value);
    };
    const tieValue = (guid) => {
      if (salt === undefined) return guid && keyValue(guid);
      return typeof salt === "function" ? salt(guid) : hashOf(salt, guid);
    };
    const placed = rows.map((row, index) => {
      const ties = keys.map((_, at) => tieValue(row[HIDDEN + (orders.length + at)] ?? null));
      const last = salt === undefined ? index : hashOf(salt, fold(JSON.stringify(row)));
      return { row, place: [...orders.map((order, at) => sortValue(row, order, at)), ...ties, last] };
    });
    const signs = orders.map(({ descending }) => (descending ? -1 : 1));
    const byPlace = (one, other) =>
      one.map((value, at) => compare(value, other[at]) * (signs[at] ?? 1)).find(Boolean) ?? 0;
    placed.sort((one, other) => byPlace(one.place, other.place));
    // As users report, a cookie knows the parent and none of its children.
    return { placed, byPlace, cookieLength: orders.length + 1 };
  }

  function rowsReply(query, url, prefer) {
    const { aggregate, distinct, orders, top = Infinity } = query;
    if (habits.refusesLaterSorts && orders.length > (aggregate ? 0 : 1))
      return errorResponse(400, "0x80048d0b", "This table does not support that order.");
    const token = url.searchParams.get("$skiptoken") ?? "";
    const number = query.page ?? Number(/pagenumber="(\d+)"/.exec(token)?.[1] ?? 1);
    const after = cookies[/c(\d+)c/.exec(query.cookie ?? token)?.[1]];
    const size = Math.min(
      query.pageSize ?? /maxpagesize=(\d+)/.exec(prefer)?.[1] ?? Infinity,
      pageLimit(),
      top,
    );
    if (!after && number * size > limits.rowsByPageNumber)
      return errorResponse(400, "0x80048308", "Paging cookie required.");

    const getsCookie = !aggregate && !distinct && orders.every(({ link, via }) => !link && via.length === 0);
    const salt = habits.shiftingTies && !getsCookie ? requests : habits.ownTies;
    const { placed, byPlace, cookieLength } = sortedRows(query, salt);
    const reachable = aggregate && habits.capsGroups ? placed.slice(0, pageLimit()) : placed;
    const rest = after
      ? reachable.filter(({ place }) => byPlace(after, place) < 0)
      : reachable.slice((number - 1) * size);
    const page = rest.slice(0, size);
    const isShown = ([name]) =>
      !name.startsWith(HIDDEN) && (prefer.includes('"*"') || !/.@(OData|Microsoft)/.test(name));
    const value = page.map(({ row }) => Object.fromEntries(Object.entries(row).filter(isShown)));
    if (rest.length <= size || top !== Infinity || (aggregate && habits.capsGroups))
      return Response.json({ value });

    const cookie = getsCookie
      ? ` pagingcookie="c${cookies.push(page.at(-1).place.slice(0, cookieLength)) - 1}c"`
      : "";
    const wrapper = `<cookie pagenumber="${number + 1}"${cookie} istracking="False" />`;
    if (query.language === "fetchxml")
      return Response.json({
        value,
        "@Microsoft.Dynamics.CRM.morerecords": true,
        "@Microsoft.Dynamics.CRM.fetchxmlpagingcookie": wrapper,
      });
    const first = url.href.replace(/[?&]\$skiptoken=.*/, "");
    const link = `${first}${first.includes("?") ? "&" : "?"}$skiptoken=${encodeURIComponent(wrapper)}`;
    return Response.json({ value, "@odata.nextLink": link });
  }

  async function read(request) {
    const url = new URL(request.url);
    const path = (url.pathname + url.search).replace(/^\/api\/data\/v[\d.]+\//, "");
    let query;
    try {
      query = queryOf(readUrl(located(path.replace(/[?&]\$skiptoken=.*/, ""))), org.context());
    } catch {
      return org.fetch(request);
    }
    requests++;
    await beforeRead();
    if (query.returns === "record") return org.fetch(request);
    if (query.returns === "count")
      return Response.json(Math.min(pageLimit(), await (await org.fetch(request)).json()));
    const { root } = query;
    const filter = habits.keysAsText ? withKeysAsText(root.filter, root.table) : root.filter;
    if (query.aggregate) {
      const context = org.context();
      const { sql, values } = compileSelect({ ...query, root: { ...root, filter } }, context).count(
        -1,
        "input",
      );
      if (context.database.value(sql, values) > limits.rowsUnderAggregate)
        return errorResponse(400, "0x8004e023", "AggregateQueryRecordLimit exceeded.");
    }
    return rowsReply(query, url, request.headers.get("Prefer") ?? "");
  }

  async function batch(request) {
    const body = await request.text();
    const headers = { Prefer: /^Prefer: (.*)\r$/m.exec(body)?.[1] ?? "" };
    let parts = "";
    for (const [, url] of body.matchAll(/^GET (\S+)/gm)) {
      const answer = await read(new Request(new URL(url, request.url), { headers }));
      parts += `--batchresponse_1\r\n\r\nHTTP/1.1 ${answer.status}\r\n\r\n${await answer.text()}\r\n`;
      if (!answer.ok) break;
    }
    return new Response(`${parts}--batchresponse_1--\r\n`);
  }

  return (request) => {
    if (request.url.endsWith("/$batch")) return batch(request);
    return request.method === "GET" ? read(request) : org.fetch(request);
  };
}
