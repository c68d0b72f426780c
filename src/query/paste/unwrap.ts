import type { Catalog } from "../../schema/catalog";
import { QueryError, type Located, type Span } from "../text/findings";
import { MAX_QUERY_LENGTH } from "../limits";
import { messages } from "../messages";
import { isXml, PREAMBLE } from "../source";
import { locatedOf, standingFor, textOf, tracedFrom, type Traced } from "../text/traced";
import { unknownTable } from "../tree/unknown-names";
import { Code, type Value } from "./code";
import { headersAt, mayBeWrapped } from "./wrapped";

type Text = readonly Traced[];
type Tables = Pick<Catalog, "tables" | "isOffline">;

/** A fence round code round escaped XML is three. */
const MOST_WRAPPINGS = 4;
const ENTITIES: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  apos: "'",
  nbsp: " ",
};

/** The query inside a Markdown fence, an HTTP request, escaped XML or code. Its positions are those of what was pasted. */
export function unwrap(pasted: string, catalog: Tables): Located {
  if (pasted.length > MAX_QUERY_LENGTH) throw new QueryError(messages.tooLong(MAX_QUERY_LENGTH));
  let characters: Text = tracedFrom(pasted);
  for (let round = 0; round < MOST_WRAPPINGS && mayBeWrapped(textOf(characters)); round++) {
    const text = textOf(characters);
    const inner =
      fenced(text, characters) ??
      escaped(text, characters) ??
      requested(text, characters) ??
      inCode(text, characters, catalog);
    if (!inner) break;
    const kept = textOf(inner);
    characters = inner.slice(kept.length - kept.trimStart().length, kept.trimEnd().length);
  }
  return locatedOf(characters);
}

function fenced(text: string, characters: Text): Text | undefined {
  const inside = /^[ \t]*(`{3}|~{3})[`~]*(?:[\w# ]*\r?\n)?([^]*?)\1/dm.exec(text)?.indices?.[2];
  return inside && characters.slice(...inside);
}

function escaped(text: string, characters: Text): Text | undefined {
  if (!/^\s*&(amp;)?(lt|#60|#x3c);/i.test(text)) return undefined;
  const { span } = locatedOf(characters);
  return [...text.matchAll(/&(?:(\w+)|#(\d{1,6})|#x([\da-f]{1,5}));|[^]/gi)].flatMap(
    ({ 0: written, 1: name = "", 2: decimal, 3: hex, index }) => {
      const code = Number(decimal ?? `0x${hex}`);
      const meant = Object.hasOwn(ENTITIES, name)
        ? ENTITIES[name]
        : Number.isNaN(code)
          ? written
          : String.fromCodePoint(code);
      return standingFor(meant ?? written, span(index, index + written.length));
    },
  );
}

function requested(text: string, characters: Text): Text | undefined {
  const [start, method] = /^\s*(POST|PATCH|PUT|DELETE)(?=\s)/.exec(text) ?? [];
  if (start && method)
    throw new QueryError(
      messages.notAQuery(method),
      locatedOf(characters).span(start.length - method.length, start.length),
    );
  const [from, to] = [PREAMBLE.exec(text)?.[0].length ?? 0, headersAt(text)];
  if (to === undefined || !/^\$?\w+\s*([?(/]|$)/.test(text.slice(from, to))) return undefined;
  // An address of another environment stays, so that the checks can say so.
  return characters.slice(/^\s*(GET\s+)?(?=https?:)/.exec(text)?.[0].length ?? from, to);
}

function inCode(text: string, characters: Text, catalog: Tables): Text | undefined {
  const { span } = locatedOf(characters);
  const known = ({ characters: own, unknown }: Value): Text => {
    if (unknown)
      throw new QueryError(
        messages.runTime(text.slice(unknown.from, unknown.to).slice(0, 60)),
        span(unknown.from, unknown.to),
      );
    return own.map(({ character, from, to }) => ({ character, ...span(from, to) }));
  };
  const { call, strings } = new Code(text);
  if (call) return ofCall(call.method === "retrieveRecord", call.values, known, catalog);
  const last = (pattern: RegExp): Value | undefined =>
    strings.findLast((value) => pattern.test(textOf(value.characters)));
  const value = last(/<fetch[\s>]|&lt;fetch/) ?? last(/\?\s*(\$|%24|fetchXml=)/);
  return value && withoutParameter(known(value));
}

function withoutParameter(options: Text): Text {
  const start = /^\s*\??fetchXml=\s*(?=<)/.exec(textOf(options))?.[0].length;
  return options.slice(start);
}

function ofCall(
  isRecord: boolean,
  values: readonly Value[],
  known: (value: Value) => Text,
  catalog: Tables,
): Text | undefined {
  const [table, id = [], written = []] = [values[0], ...(isRecord ? [] : [undefined]), ...values.slice(1)]
    .slice(0, 3)
    .map((value) => value && known(value));
  if (!table) return undefined;
  const options = withoutParameter(written);
  if (isXml(textOf(options))) return options;
  const { text: name, span } = locatedOf(table);
  const at: Span = span(0, name.length);
  const summary = catalog.tables.find((one) => [one.name, one.entitySet].includes(name.toLowerCase()));
  if (!summary)
    throw unknownTable(
      messages.unknownTable(name),
      { text: name, at },
      catalog.tables.map((one) => one.name),
      catalog,
    );
  const mark = (text: string): Text => standingFor(text, at);
  return [
    ...mark(summary.entitySet),
    ...(isRecord
      ? [...mark("("), ...id.filter(({ character }) => !"{}".includes(character)), ...mark(")")]
      : []),
    ...(options[0] && options[0].character !== "?" ? mark("?") : []),
    ...options,
  ];
}
