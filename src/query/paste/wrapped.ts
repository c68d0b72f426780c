import { isXml, PREAMBLE } from "../source";
import { anyOf, sequence } from "../text/patterns";

const REQUEST_LINE_END = / HTTP\/[\d.]+[ \t]*\r?\n\s*\S/;
/** A line such as `item: item/name eq 1` is the start of a lambda, and no header. */
const HEADER_LINE = /\n[ \t]*[A-Za-z][\w-]{3,}:[ \t]+(?!\w+\/\w+ )\S/;
const HEADERS = anyOf([REQUEST_LINE_END, HEADER_LINE]);

const FIRST_WORD = /^\$?\w*/;
const OPTIONS_OR_END = /\s*(\?|%3F|$)/;
const COMMENT_LINE = /\s*\n\s*(#|\/\/)/;
const MORE_PATH = /[(/]/;
const BARE_OPTION = /\s+\$/;
const QUERY_START = sequence(
  [FIRST_WORD, anyOf([OPTIONS_OR_END, COMMENT_LINE, MORE_PATH, BARE_OPTION, / HTTP/])],
  "i",
);

/** Where the header lines of an HTTP request start, if the text has any. */
export function headersAt(text: string): number | undefined {
  const at = text.search(HEADERS);
  const before = text.slice(0, at);
  const isOpen = before.split("'").length % 2 === 0 || before.split("(").length > before.split(")").length;
  return at < 0 || (isOpen && text[at] === "\n") ? undefined : at;
}

/** Whether a text may be a query inside something else. It is apart from the unwrapping, which is loaded only then. */
export function mayBeWrapped(text: string): boolean {
  if (isXml(text) || text.trim() === "") return false;
  const rest = text.slice(PREAMBLE.exec(text)?.[0].length);
  const isCode = /^\s*\[\s*["'`]/.test(text) || /^retrieve(Record|MultipleRecords)\b/.test(rest);
  return isCode || !QUERY_START.test(rest) || headersAt(text) !== undefined;
}
