import type { Written } from "../convert/notes";
import { limits } from "../limits";
import { printODataOptions } from "../odata/print";
import { escapeForUrl, writeOptions } from "../odata/write-url";
import { reasons, Refusal } from "../refusal";
import { characterReference } from "../xml-text";
import { scriptLiteral, stringLiteral, templateLiteral, urlLiteral } from "./literals";
import {
  fetchPaging,
  fromFirstPage,
  functionName,
  odataNotes,
  pagesByLink,
  type CodeRequest,
  type FetchRequest,
  type ODataRequest,
} from "./request";
import { scriptPaging } from "./script-paging";

/** TypeScript for a form or a ribbon. Its types come from @types/xrm. */
export function xrmCode(request: CodeRequest): Written {
  const { text, notes } = request.language === "odata" ? odataBody(request) : fetchBody(request);
  return {
    text: `type Row = Record<string, unknown>;\n\nexport async function ${functionName(request.table)}(): Promise<Row[]> {\n${text}\n}`,
    notes,
  };
}

const literal = (options: string): string => urlLiteral(options, scriptLiteral, "    ");

function odataBody(request: ODataRequest): Written {
  const { url, query } = request;
  const table = stringLiteral(request.table.name);
  const notes = odataNotes(request);
  const hasPath = /[/(]/.test(url.path.text);
  if (
    hasPath &&
    (!query || query.returns === "count" || (query.returns === "record" && url.path.text.includes("/")))
  ) {
    throw new Refusal(reasons.noCounterpart(url.path.text, "Xrm.WebApi"));
  }
  const written = writeOptions(fromFirstPage(request), escapeForUrl);
  if (query?.anchor && query.returns === "record") {
    return {
      notes,
      text: `  const options = ${literal(written)};\n  return [await Xrm.WebApi.retrieveRecord(${table}, ${stringLiteral(query.anchor.id)}, options)];`,
    };
  }
  // Xrm.WebApi takes no path, so a related collection becomes a filter on its lookup.
  const options = literal(query?.anchor ? `?${printODataOptions(query).join("&")}` : written);
  return {
    notes,
    text: `  const rows: Row[] = [];
  let options = ${options};
  for (;;) {
    const page = await Xrm.WebApi.retrieveMultipleRecords(${table}, options${pagesByLink(request) ? `, ${limits.pageSize}` : ""});
    rows.push(...page.entities);
    if (!page.nextLink) return rows;
    options = page.nextLink.slice(page.nextLink.indexOf("?"));
  }`,
  };
}

function fetchBody(request: FetchRequest): Written {
  const paging = fetchPaging(request);
  const start = `  // % and + are written as character references, which no host can misread.
  const query = ${templateLiteral(paging.xml.replace(/[%+]/g, characterReference))};
  const send = async (text: string) => Xrm.WebApi.retrieveMultipleRecords(${stringLiteral(request.table.name)}, \`?fetchXml=\${text}\`);
  // Most hosts encode FetchXML themselves. One that does not refuses it, and then gets it encoded.
  const retrieve = (xml: string) => send(xml).catch((error: unknown) => send(encodeURIComponent(xml)).catch(() => Promise.reject(error)));
`;
  if (paging.by === "nothing")
    return { notes: [], text: `${start}  return (await retrieve(query)).entities;` };
  const cookie = "(page as { fetchXmlPagingCookie?: string }).fetchXmlPagingCookie";
  const loop = scriptPaging(paging, {
    request: "retrieve(xml)",
    rows: "page.entities",
    isLast: `page.entities.length < ${paging.pageSize}`,
    cookie,
  });
  return { notes: paging.notes, text: `${start}\n  const rows: Row[] = [];\n${loop}` };
}
