import { messages as common } from "../../messages";
import { QueryError, type Span } from "../../text/findings";
import { messages, waysRound } from "../messages";
import { skipSpace } from "./space";

export interface Token {
  readonly kind: "word" | "quoted name" | "variable" | "string" | "number" | "symbol" | "end";
  /** With its quotes taken off. */
  readonly text: string;
  readonly at: Span;
}

const PLAIN_TOKENS = [
  ["word", /[\p{L}_#][\p{L}\d_#$]*/uy],
  ["variable", /@@?[\p{L}\d_]+/uy],
  ["number", /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy],
  ["symbol", /<>|!=|<=|>=|!<|!>|[-+*/%&|=<>(),.;]/y],
] as const;
/** Binary and money. Read as a number and an alias, the first would be a silent 0. */
const OTHER_LITERAL = /0x[\da-f]{0,40}|\$\d[\d.]{0,40}/iy;
const CLOSING: Readonly<Record<string, string>> = { "'": "'", '"': '"', "[": "]" };

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** Every token up to the end of the text, or up to the first that cannot be read. */
export function* tokensIn(text: string): Generator<Token> {
  for (let at = skipSpace(text, 0); at < text.length;) {
    if (text.startsWith("/*", at)) throw new QueryError(messages.unclosed("/*"), { from: at, to: at + 2 });
    const token = quotedAt(text, at) ?? plainAt(text, at);
    yield token;
    at = skipSpace(text, token.at.to);
  }
}

/** Inside, the closing mark is written twice. */
function quotedAt(text: string, from: number): Token | undefined {
  const start = matchAt(/N'/iy, text, from) ? from + 1 : from;
  const opening = text.charAt(start);
  const closing = CLOSING[opening];
  if (closing === undefined) return undefined;
  let end = text.indexOf(closing, start + 1);
  while (end >= 0 && text[end + 1] === closing) end = text.indexOf(closing, end + 2);
  if (end < 0) throw new QueryError(messages.unclosed(opening), { from: start, to: start + 1 });
  return {
    kind: opening === "'" ? "string" : "quoted name",
    text: text.slice(start + 1, end).replaceAll(closing + closing, closing),
    at: { from, to: end + 1 },
  };
}

function plainAt(text: string, from: number): Token {
  const literal = matchAt(OTHER_LITERAL, text, from);
  if (literal !== undefined)
    throw new QueryError(messages.lacking(literal, waysRound.plainNumber), {
      from,
      to: from + literal.length,
    });
  for (const [kind, pattern] of PLAIN_TOKENS) {
    const found = matchAt(pattern, text, from);
    if (found !== undefined) return { kind, text: found, at: { from, to: from + found.length } };
  }
  const curly = /^[‘’]([^‘’'\n]{0,500})[‘’']/.exec(text.slice(from, from + 502));
  if (curly) {
    const at = { from, to: from + curly[0].length };
    throw new QueryError(common.straightQuotes, at, { fix: { at, insert: `'${curly[1] ?? ""}'` } });
  }
  throw new QueryError(common.unexpected(text.charAt(from)), { from, to: from + 1 });
}
