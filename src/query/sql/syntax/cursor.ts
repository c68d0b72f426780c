import type { Text } from "../../../locale";
import { MAX_NESTING } from "../../limits";
import { messages as common } from "../../messages";
import { QueryError, type Name, type Span } from "../../text/findings";
import { messages } from "../messages";
import { isReserved } from "./keywords";
import { tokensIn, type Token } from "./tokens";

/** A place in a statement's tokens. Keywords are given in upper case, and match in any. */
export class Cursor {
  private readonly tokens: readonly Token[];
  private readonly end: Token;
  private position = 0;
  private depth = 0;

  constructor(text: string) {
    this.tokens = [...tokensIn(text)];
    const last = this.tokens.at(-1)?.at.to ?? 0;
    this.end = { kind: "end", text: "", at: { from: last, to: last } };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.end;
  }

  /** The keyword or the symbol that a token is, or else nothing. */
  keyword(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === "word" || kind === "symbol" ? text.toUpperCase() : "";
  }

  take(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  isAt(...keywords: string[]): boolean {
    return keywords.every((keyword, ahead) => this.keyword(ahead) === keyword);
  }

  /** Takes all of these keywords, or none. */
  accept(...keywords: string[]): boolean {
    const isThere = this.isAt(...keywords);
    if (isThere) this.position += keywords.length;
    return isThere;
  }

  expect(...keywords: string[]): void {
    for (const keyword of keywords) if (!this.accept(keyword)) throw this.expected(keyword);
  }

  isAtName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === "quoted name" || (kind === "word" && !isReserved(text));
  }

  name(): Name {
    if (!this.isAtName()) throw this.expected("a name");
    return this.take();
  }

  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  inParentheses<T>(inside: () => T): T {
    this.expect("(");
    const result = this.nested(inside);
    this.expect(")");
    return result;
  }

  /** Passes over hints, which change no result. */
  skipParentheses(): void {
    this.inParentheses(() => {
      while (!this.isAt(")") && this.peek().kind !== "end") {
        if (this.isAt("(")) this.skipParentheses();
        else this.take();
      }
    });
  }

  nested<T>(parse: () => T): T {
    if (this.depth >= MAX_NESTING) throw new QueryError(common.tooDeep(MAX_NESTING), this.peek().at);
    this.depth++;
    const result = parse();
    this.depth--;
    return result;
  }

  /** From a start to the end of the last token that was taken. */
  since({ from }: Span): Span {
    return { from, to: (this.tokens[this.position - 1] ?? this.end).at.to };
  }

  expected(wanted: string): QueryError {
    const { text, at } = this.peek();
    return new QueryError(common.expected(wanted, text), at);
  }

  lacks(what: string | Text, wayRound?: Text, at = this.peek().at): QueryError {
    return new QueryError(messages.lacking(what, wayRound), at);
  }
}
