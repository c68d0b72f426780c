import type { Parsed } from "./tree/binding";
import type { Catalog } from "../schema/catalog";
import { parseFetchXml } from "./fetchxml/parse";
import { located, QueryError, type Located, type Name } from "./text/findings";
import { anyOf, optional, sequence } from "./text/patterns";
import { MAX_QUERY_LENGTH } from "./limits";
import { messages } from "./messages";
import { parseOData } from "./odata/parse";
import { decoded, readUrl } from "./odata/read-url";
import type { ODataUrl } from "./odata/syntax";
import { parameterOf } from "./odata/write-url";
import type { Planner } from "./planner";

/** What a user wrote, told apart and decoded, but not yet parsed. It can be run even where it cannot be parsed. */
export type QuerySource = (
  | { readonly language: "odata"; readonly url: ODataUrl }
  | { readonly language: "fetchxml"; readonly xml: Located }
) & {
  /** The environment that a pasted URL named. Nothing is ever sent there. */
  readonly origin?: Name;
};

/** A query in a language that the server does not speak. */
export interface PlannedSource {
  readonly language: "planned";
  readonly text: string;
  readonly planner: Planner;
  readonly origin?: undefined;
}

export type OpenedSource = QuerySource | PlannedSource;

export const isXml = (text: string): boolean => /^\s*</.test(text);

export const asksForCount = (source: OpenedSource): boolean =>
  source.language === "odata" && source.url.path.text.endsWith("/$count");

export const setsPageSize = (source: OpenedSource): boolean =>
  source.language === "fetchxml" && /<fetch[^>]*\scount\s*=/.test(source.xml.text);

/** Whether a `top` may have left out rows that another order would bring in. */
export function reachesTop(source: OpenedSource, rows: number): boolean {
  if (source.language === "planned") return true;
  const top =
    source.language === "odata"
      ? parameterOf(source.url, "$top")
      : /<fetch[^>]*\stop\s*=\s*["'](\d+)/.exec(source.xml.text)?.[1];
  return top !== undefined && rows >= Number(top);
}

const slice = (source: Located, from: number, to = source.text.length): Located => ({
  text: source.text.slice(from, to),
  span: (start, end) => source.span(from + start, from + end),
});

const COMMENT_LINES = /(?:\s*(?:#|\/\/)[^\r\n]*[\r\n])*\s*/;
const METHOD = /(?:GET\s+)?/;
/** An origin, or what stands for one in Microsoft's docs and in Postman. */
const HOST = /(?:(https?:\/\/[^/?\s]+)|\[[^\]\r\n]*\]|\{\{\w+\}\})?/;
const API_PATH = /(?:[^?\s]*?\/?api\/data\/v[\d.]+)?\/?/;

/** All that may stand before the entity set. */
export const PREAMBLE = sequence([/^/, COMMENT_LINES, METHOD, HOST, API_PATH], "di");

export function readSource(input: string | Located): QuerySource {
  const written = typeof input === "string" ? located(input) : input;
  const { text } = written;
  if (text.length > MAX_QUERY_LENGTH) throw new QueryError(messages.tooLong(MAX_QUERY_LENGTH));
  if (text.trim() === "") throw new QueryError(messages.empty);
  if (isXml(text)) return { language: "fetchxml", xml: slice(written, text.indexOf("<")) };

  // A URL that was itself a parameter of another has even its question mark encoded.
  const whole = !text.includes("?") && /%3F/i.test(text) ? decoded(written) : written;
  const preamble = PREAMBLE.exec(whole.text);
  const host = preamble?.indices?.[1];
  const origin = host && { text: whole.text.slice(...host), at: whole.span(...host) };
  const rest = slice(
    whole,
    preamble?.[0].length ?? 0,
    whole.text.trimEnd().replace(/ HTTP\/1\.1$/, "").length,
  );
  const xml = fetchXmlIn(rest);
  if (xml) return { language: "fetchxml", xml, origin };
  const url = readUrl(rest);
  if (/^(\$\w+=|$)/.test(url.path.text) && /^\s*[?$]/.test(rest.text))
    throw new QueryError(messages.whichTable, rest.span(0, 1));
  if (/^$|(^|[/\\])\.\.?([/\\]|$)/.test(url.path.text))
    throw new QueryError(messages.needsTable, rest.span(0, Math.max(1, url.path.text.length)));
  return { language: "odata", url, origin };
}

const SET_AND_MARK = /^\w*\s*\?\s*/;
const PLAIN_XML = /(<[^]*>)/;
const ENCODED_XML = /([^&]*)/;
const FETCH_XML_URL = sequence(
  [
    SET_AND_MARK,
    optional(/\$count=true&/),
    /fetchXml=\s*/,
    anyOf([PLAIN_XML, ENCODED_XML]),
    /\s*/,
    optional(/&\$count=true/),
    /$/,
  ],
  "d",
);

/** The value of `fetchXml`, which people paste as it is, encoded once, or encoded twice. */
function fetchXmlIn(url: Located): Located | undefined {
  const match = FETCH_XML_URL.exec(url.text);
  const [, plain, encoded] = match?.indices ?? [];
  if (plain && !/^<fetch%20/.test(match?.[1] ?? "")) return slice(url, ...plain);
  const range = plain ?? encoded;
  if (!range) return undefined;
  const value = slice(url, ...range);
  const once = decoded(
    /\s|%20/.test(value.text) ? value : { ...value, text: value.text.replaceAll("+", " ") },
  );
  return isXml(once.text) ? once : decoded(once);
}

export const parseSource = (source: QuerySource, catalog: Catalog): Parsed =>
  source.language === "odata" ? parseOData(source.url, catalog) : parseFetchXml(source.xml, catalog);
