import { whole, type Located } from "../text/findings";
import { anyOf } from "../text/patterns";
import { locatedOf, standingFor, type Traced } from "../text/traced";
import type { ODataUrl, Parameter } from "./syntax";

// The escapes of one character in UTF-8. Of the control characters, only a tab and the line ends count.
const ONE_BYTE = /%(?:[2-7][0-9a-f]|0[9ad])/;
const TWO_BYTES = /%[cd][0-9a-f]%[89ab][0-9a-f]/;
const THREE_BYTES = /%e[0-9a-f](?:%[89ab][0-9a-f]){2}/;
const FOUR_BYTES = /%f[0-4](?:%[89ab][0-9a-f]){3}/;
const ESCAPE = anyOf([ONE_BYTE, TWO_BYTES, THREE_BYTES, FOUR_BYTES], "iy");

const WORD_OR_CHARACTER = /[\w$,.:/-]+|[^]/y;
const COMMENT_LINE = /[ \t]*(?:#|\/\/)[^\r\n]*/y;
const OPTION_LINE = /[ \t]*\$\w+=/y;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

function escapeAt(text: string, from: number): Traced | undefined {
  const written = text[from] === "%" ? matchAt(ESCAPE, text, from) : undefined;
  if (written === undefined) return undefined;
  try {
    return { text: decodeURIComponent(written), from, to: from + written.length, isVerbatim: false };
  } catch {
    return undefined;
  }
}

function plainAt(text: string, from: number): Traced {
  if (text.startsWith("\r\n", from)) return { text: "\n", from, to: from + 2, isVerbatim: false };
  const written = matchAt(WORD_OR_CHARACTER, text, from) ?? "";
  return { text: written, from, to: from + written.length, isVerbatim: true };
}

/** A percent sign that starts no valid escape is taken as itself: it is a wildcard that was typed as it is. */
function piecesOf(text: string): Traced[] {
  const pieces: Traced[] = [];
  let from = 0;
  while (from < text.length) {
    const piece = escapeAt(text, from) ?? plainAt(text, from);
    pieces.push(piece);
    from = piece.to;
  }
  return pieces;
}

function joined(pieces: readonly Traced[], source: Located, emptyAt: number): Located {
  const { text, span } = locatedOf(pieces, emptyAt);
  return {
    text,
    span(from, to) {
      const inSource = span(from, to);
      return source.span(inSource.from, inSource.to);
    },
  };
}

function trimmed(pieces: readonly Traced[]): Traced[] {
  const isInk = ({ text }: Traced): boolean => /\S/.test(text);
  return pieces.slice(Math.max(0, pieces.findIndex(isInk)), pieces.findLastIndex(isInk) + 1);
}

export const decoded = (source: Located): Located => joined(piecesOf(source.text), source, 0);

/** Double quotes hold JSON, in which a backslash escapes the next character. */
type Quoting = "outside" | "in single quotes" | "in double quotes" | "after a backslash";

function quotingAfter(quoting: Quoting, { text }: Traced): Quoting {
  switch (quoting) {
    case "outside":
      if (text === "'") return "in single quotes";
      return text === '"' ? "in double quotes" : quoting;
    case "in single quotes":
      return text === "'" ? "outside" : quoting;
    case "in double quotes":
      if (text === "\\") return "after a backslash";
      return text === '"' ? "outside" : quoting;
    case "after a backslash":
      return "in double quotes";
  }
}

/** The path, and then each `name=value`. Outside quotes, comments are dropped and white space becomes one space. */
function partsOf(text: string): Traced[][] {
  const parts: Traced[][] = [[]];
  const plusIsSpace = isFormEncoded(text);
  let quoting: Quoting = "outside";
  let depth = 0;
  let commentEnd = 0;
  for (const piece of piecesOf(text)) {
    if (piece.from < commentEnd) continue;
    const part = parts.at(-1) as Traced[];
    // What was written as an escape is never a mark of the URL itself.
    const mark = text[piece.from] === "%" ? undefined : piece.text;
    const isEncodedSpace = plusIsSpace && mark === "+";
    if (quoting !== "outside") part.push(...(isEncodedSpace ? standingFor(" ", piece) : [piece]));
    else {
      if (mark === "\n") commentEnd = piece.to + (matchAt(COMMENT_LINE, text, piece.to)?.length ?? 0);
      const separator = parts.length === 1 ? "?" : "&";
      const startsOption = mark === "\n" && depth === 0 && matchAt(OPTION_LINE, text, piece.to) !== undefined;
      if (mark === separator || startsOption) parts.push([]);
      else if (!isEncodedSpace && /\S/.test(piece.text)) part.push(piece);
      else if (part.at(-1)?.text !== " ") part.push(...standingFor(" ", piece));
      if (piece.text === "(") depth++;
      if (piece.text === ")") depth--;
    }
    quoting = quotingAfter(quoting, piece);
  }
  return parts.map(trimmed);
}

/**
 * Splits a query as people write it: encoded or not, over several lines, with comment lines.
 * Inside quotes, `&`, `#` and `+` are text. Only where the URL is form-encoded is `+` a space.
 */
export function readUrl(source: Located): ODataUrl {
  const [path = [], ...pairs] = partsOf(source.text);
  return {
    path: joined(path, source, 0),
    parameters: pairs.filter((pair) => pair.length > 0).map((pair) => parameterOf(pair, source)),
  };
}

const QUOTED_OR_ZONE = /'[^']*'|"[^"]*"|\d\+\d\d:\d\d/g;

/** No space is written any other way, and a plus stands where only a space makes sense, or the quotes are encoded too. */
export function isFormEncoded(text: string): boolean {
  return (
    !/\s|%20/.test(text.trim()) && (text.replace(QUOTED_OR_ZONE, "").includes("+") || text.includes("%27"))
  );
}

function parameterOf(pair: readonly Traced[], source: Located): Parameter {
  const found = pair.findIndex(({ text }) => text === "=");
  const equals = found < 0 ? pair.length : found;
  const end = pair.at(-1)?.to ?? 0;
  const name = joined(trimmed(pair.slice(0, equals)), source, pair[0]?.from ?? 0);
  return {
    name: { text: name.text, at: whole(name) },
    value: joined(trimmed(pair.slice(equals + 1)), source, end),
  };
}
