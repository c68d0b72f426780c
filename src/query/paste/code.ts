import { QueryError, type Span } from "../text/findings";
import { MAX_NESTING, MAX_QUERY_LENGTH } from "../limits";
import { messages } from "../messages";
import { encodedForUrl, unescaped } from "../text/escapes";
import { anyOf } from "../text/patterns";
import { lengthOf, standingFor, textOf, tracedFrom, type Traced } from "../text/traced";
import { GUID } from "../tree/values";

/** A string that code puts together. `unknown` is the first part of it that only a run could tell. */
export interface Value {
  readonly pieces: readonly Traced[];
  readonly unknown?: Span;
}

interface Token extends Span {
  readonly text: string;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const RAW_STRING = /\$*"""[^]*?"""/;
const VERBATIM_STRING = /(?:\$@|@\$?)"[^"]*(?:""[^"]*)*"/;
const DOUBLE_QUOTED = /\$?"[^"\\]*(?:\\[^][^"\\]*)*"/;
const SINGLE_QUOTED = /'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/;
const TEMPLATE = /`[^`\\]*(?:\\[^][^`\\]*)*`/;
const NAME_OR_MARK = /[\w$]+(?:\??\.[\w$]+)*|\+=|\S/;
const TOKEN = anyOf(
  [COMMENT, RAW_STRING, VERBATIM_STRING, DOUBLE_QUOTED, SINGLE_QUOTED, TEMPLATE, GUID, NAME_OR_MARK],
  "gi",
);

const TEMPLATE_INSERTION = /(?<!\\)\$\{([^}]*)\}/;
const INTERPOLATION_OR_BRACE = /\{\{|\}\}|\{([^}]*)\}/;
const DOUBLED_QUOTE = /""/;
const NOTHING = /(?!)/;

/** What is not plain text in a string of this kind. Its group is an inserted expression. */
function specialIn(prefix: string, quote: string): RegExp {
  const doubled = prefix.includes("@") ? DOUBLED_QUOTE : NOTHING;
  if (quote === "`") return anyOf([TEMPLATE_INSERTION, doubled], "g");
  return anyOf([prefix.includes("$") ? INTERPOLATION_OR_BRACE : NOTHING, doubled], "g");
}

function literalOf(token: string, offset: number, variables: ReadonlyMap<string, Value>): Value | undefined {
  const [start, prefix = "", quote] = /^([$@]*)("""(?=[^]*""")|["'`])/.exec(token) ?? [];
  if (!start || !quote || token.length < start.length + quote.length) return undefined;
  const inside = token.slice(start.length, -quote.length);
  const at = offset + start.length;
  const isVerbatim = prefix.includes("@") || quote.length > 1;
  const plain = (from: number, to?: number): Value => ({
    pieces: (isVerbatim ? tracedFrom : unescaped)(inside.slice(from, to), at + from),
  });
  const parts: Value[] = [];
  let done = 0;
  for (const { 0: written, 1: name, index } of inside.matchAll(specialIn(prefix, quote))) {
    const span = { from: at + index, to: at + index + written.length };
    const known =
      name === undefined
        ? { pieces: standingFor(written.charAt(0), span) }
        : variables.get(name.trim().replace(/^encodeURIComponent\((\w+)\)$/, "$1"));
    parts.push(plain(done, index), known ?? { pieces: [], unknown: span });
    done = index + written.length;
  }
  return joined([...parts, plain(done)]);
}

function joined(parts: readonly Value[]): Value {
  if (parts.reduce((sum, { pieces }) => sum + lengthOf(pieces), 0) > MAX_QUERY_LENGTH)
    throw new QueryError(messages.tooLong(MAX_QUERY_LENGTH));
  return {
    pieces: parts.flatMap(({ pieces }) => pieces),
    unknown: parts.find(({ unknown }) => unknown)?.unknown,
  };
}

/** Reads the strings out of JavaScript or C#. It only reads: nothing is ever run. */
export class Code {
  /** Every string in the code, in order. A variable is here again after each `+=`. */
  readonly strings: Value[] = [];
  call?: { readonly method: string; readonly values: readonly Value[] };
  private readonly tokens: Token[];
  private readonly variables = new Map<string, Value>();
  private position = 0;

  constructor(code: string) {
    this.tokens = [...code.matchAll(TOKEN)]
      .map(({ 0: text, index }) => ({ text, from: index, to: index + text.length }))
      .filter(({ text }) => !/^\/[/*]/.test(text));
    while (this.peek() !== "" && !this.call) this.statement();
  }

  private peek(ahead = 0): string {
    return this.tokens[this.position + ahead]?.text ?? "";
  }

  private skip(text: string): boolean {
    if (this.peek() !== text) return false;
    this.position++;
    return true;
  }

  private statement(): void {
    const name = this.peek();
    const method = /\bretrieve(Record|MultipleRecords)$/.exec(name)?.[0];
    if (method && this.peek(1) === "(") {
      this.position += 2;
      this.call = { method, values: this.list(")", 0) };
      return;
    }
    if (this.peek(1) === ":" && this.peek(2) === "string") this.position += 2;
    const sign = this.peek(1);
    const startsString = (ahead: number): boolean =>
      /^[$@]*["'`]./s.test(this.peek(ahead)) || this.peek(ahead) === "[";
    if (
      (sign === "=" &&
        (startsString(2) || this.variables.has(this.peek(2)) || this.peek(2) === "encodeURIComponent")) ||
      sign === "+="
    ) {
      this.position += 2;
      const value = this.sum(0);
      const earlier = sign === "+=" ? this.variables.get(name) : undefined;
      this.variables.set(name, earlier ? joined([earlier, value]) : value);
      this.strings.push(this.variables.get(name) as Value);
    } else if (startsString(0)) this.strings.push(this.sum(0));
    else this.position++;
  }

  private list(end: string, depth: number): Value[] {
    const values: Value[] = [];
    while (this.peek() !== "" && !this.skip(end)) {
      values.push(this.sum(depth + 1));
      this.skip(",");
    }
    return values;
  }

  private sum(depth: number): Value {
    if (depth > MAX_NESTING) throw new QueryError(messages.tooDeep(MAX_NESTING));
    const parts = [this.term(depth)];
    while (this.skip("+")) parts.push(this.term(depth));
    return joined(parts);
  }

  private term(depth: number): Value {
    const token = this.tokens[this.position];
    this.position++;
    if (!token) return { pieces: [] };
    const { from } = token;
    let value = this.operand(token, depth);
    // Whatever else is called or indexed is not known, such as `.replace(…)`.
    while (["(", "[", "."].includes(this.peek())) {
      const isTrim = this.peek(1).toLowerCase() === "trim";
      if (this.skip(".")) this.position++;
      if (this.skip("(")) this.list(")", depth);
      else if (this.skip("[")) this.list("]", depth);
      if (!isTrim) value = value && { ...value, unknown: value.unknown ?? { from, to: this.end() } };
    }
    return value ?? { pieces: [], unknown: { from, to: this.end() } };
  }

  private operand(token: Token, depth: number): Value | undefined {
    const { text, from } = token;
    if (text === "(") return joined(this.list(")", depth));
    if (text === "[") return this.array(token, depth);
    if (text === "encodeURIComponent" && this.skip("(")) return encoded(joined(this.list(")", depth)));
    if (/^\d/.test(text) || GUID.exec(text)?.[0] === text) return { pieces: tracedFrom(text, from) };
    return literalOf(text, from, this.variables) ?? this.variables.get(text);
  }

  private array(bracket: Token, depth: number): Value {
    const items = this.list("]", depth);
    if (this.peek(1) !== "join") return joined(items);
    this.position += [".", "join", "("].length;
    const glue = this.list(")", depth)[0] ?? { pieces: standingFor(",", bracket) };
    return joined(items.flatMap((item, index) => (index > 0 ? [glue, item] : item)));
  }

  private end(): number {
    return (this.tokens[this.position - 1] ?? this.tokens.at(-1))?.to ?? 0;
  }
}

/** FetchXML is shown as it is. In OData, only what would change its meaning stays encoded. */
function encoded({ pieces, unknown }: Value): Value {
  if (/^\s*</.test(textOf(pieces))) return { pieces, unknown };
  return { unknown, pieces: pieces.flatMap(encodedForUrl) };
}
