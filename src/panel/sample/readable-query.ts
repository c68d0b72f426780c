import { parseXml, printXml } from "../../query/text/xml";
import type { Preview } from "../../sample/run/state";

export interface ReadableQuery {
  /** The method and the table, and the record or the page size where the call has one. */
  readonly heading: string;
  readonly lines: readonly (readonly Piece[])[];
}

export interface Piece {
  readonly text: string;
  readonly kind?: "name" | "keyword" | "string" | "number";
}

const XML_PIECE = /(?<string>"[^"]*")|(?<name>(?<=<\/?)[\w-]+)|(?<keyword>[\w-]+(?==))|[^]/g;
const ODATA_WORDS = /\b(?:and|or|not|eq|ne|gt|ge|lt|le|asc|desc|any|all|with|as|true|false|null)\b/.source;
const ODATA_PIECE = new RegExp(
  `(?<string>'[^']*'|"[^"]*")|(?<name>[$@]\\w+|(?<=^[?&])\\w+)|(?<keyword>${ODATA_WORDS})|(?<number>\\b\\d[\\w.-]*)|\\w+|[^]`,
  "g",
);

/** A call's query as a person would write it: indented, one option to a line, and with nothing encoded. */
export function readableQuery({ method, args }: Preview["calls"][number]): ReadableQuery {
  const isOptions = (value: unknown): value is string => typeof value === "string" && value.startsWith("?");
  const options = args.find(isOptions) ?? "";
  const others = args.filter((value) => value !== undefined && !isOptions(value));
  const heading = `${method}(${others.map((value) => JSON.stringify(value)).join(", ")})`;
  const xml = /^\?fetchXml=([^]*)/.exec(options)?.[1];
  if (xml === undefined)
    return { heading, lines: options.split(/(?=&)/).map((option) => piecesOf(decoded(option), ODATA_PIECE)) };
  const lines = indented(xml.startsWith("<") ? xml : decoded(xml)).split("\n");
  return { heading, lines: lines.map((line) => piecesOf(line, XML_PIECE)) };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function indented(xml: string): string {
  try {
    return printXml(parseXml(xml));
  } catch {
    return xml;
  }
}

/** Plain text that stands together is one piece. */
function piecesOf(line: string, pattern: RegExp): Piece[] {
  const pieces: Piece[] = [];
  for (const { 0: text, groups = {} } of line.matchAll(pattern)) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined) as Piece["kind"];
    const before = !kind && !pieces.at(-1)?.kind ? (pieces.pop()?.text ?? "") : "";
    pieces.push({ text: before + text, kind });
  }
  return pieces;
}
