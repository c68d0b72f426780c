import { isXml, PREAMBLE } from "../source";

/** Where the header lines of an HTTP request start, if the text has any. */
export function headersAt(text: string): number | undefined {
  const at = text.search(/ HTTP\/[\d.]+[ \t]*\r?\n\s*\S|\n[ \t]*[A-Za-z][\w-]{3,}:[ \t]+(?!\w+\/\w+ )\S/);
  const before = text.slice(0, at);
  const isOpen = before.split("'").length % 2 === 0 || before.split("(").length > before.split(")").length;
  return at < 0 || (isOpen && text[at] === "\n") ? undefined : at;
}

/** Whether a text may be a query inside something else. It is apart from the unwrapping, which is loaded only then. */
export function mayBeWrapped(text: string): boolean {
  if (isXml(text) || text.trim() === "") return false;
  const rest = text.slice(PREAMBLE.exec(text)?.[0].length);
  const isCode = /^\s*\[\s*["'`]/.test(text) || /^retrieve(Record|MultipleRecords)\b/.test(rest);
  return (
    isCode ||
    !/^\$?\w*(\s*(\?|%3F|$|\n\s*(#|\/\/))|[(/]|\s+\$| HTTP)/i.test(rest) ||
    headersAt(text) !== undefined
  );
}
