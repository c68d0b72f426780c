import type { Catalog } from "../../schema/catalog";
import { QueryError, type Located, type Span } from "../text/findings";
import { MAX_QUERY_LENGTH } from "../limits";
import { messages } from "../messages";
import { isXml, PREAMBLE } from "../source";
import {
  charactersOf,
  locatedOf,
  sliced,
  standingFor,
  textOf,
  tracedFrom,
  type Traced,
} from "../text/traced";
import { unknownTable } from "../tree/unknown-names";
import { Code, type Value } from "./code";
import { headersAt, mayBeWrapped } from "./wrapped";

type Pieces = readonly Traced[];
type Tables = Pick<Catalog, "tables" | "isOffline">;

/** A fence round code round escaped XML is three. */
const MOST_WRAPPINGS = 4;
const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " }));

/** The query inside a Markdown fence, an HTTP request, escaped XML or code. Its positions are those of what was pasted. */
export function unwrap(pasted: string, catalog: Tables): Located {
  if (pasted.length > MAX_QUERY_LENGTH) throw new QueryError(messages.tooLong(MAX_QUERY_LENGTH));
  let pieces: Pieces = tracedFrom(pasted);
  for (let round = 0; round < MOST_WRAPPINGS && mayBeWrapped(textOf(pieces)); round++) {
    const text = textOf(pieces);
    const inner =
      fenced(text, pieces) ??
      escaped(text, pieces) ??
      requested(text, pieces) ??
      inCode(text, pieces, catalog);
    if (!inner) break;
    const kept = textOf(inner);
    pieces = sliced(inner, kept.length - kept.trimStart().length, kept.trimEnd().length);
  }
  return locatedOf(pieces);
}

function fenced(text: string, pieces: Pieces): Pieces | undefined {
  const inside = /^[ \t]*(`{3}|~{3})[`~]*(?:[\w# ]*\r?\n)?([^]*?)\1/dm.exec(text)?.indices?.[2];
  return inside && sliced(pieces, ...inside);
}

const ENTITY_OR_CHARACTER = /&(?:(\w+)|#(\d{1,6})|#x([\da-f]{1,5}));|[^]/gi;

function meaningOf([written, name = "", decimal, hex]: RegExpMatchArray): string {
  if (decimal) return String.fromCodePoint(Number(decimal));
  if (hex) return String.fromCodePoint(parseInt(hex, 16));
  return ENTITIES.get(name) ?? written;
}

function escaped(text: string, pieces: Pieces): Pieces | undefined {
  if (!/^\s*&(amp;)?(lt|#60|#x3c);/i.test(text)) return undefined;
  const { span } = locatedOf(pieces);
  return [...text.matchAll(ENTITY_OR_CHARACTER)].flatMap((match) =>
    standingFor(meaningOf(match), span(match.index, match.index + match[0].length)),
  );
}

function requested(text: string, pieces: Pieces): Pieces | undefined {
  const [start, method] = /^\s*(POST|PATCH|PUT|DELETE)(?=\s)/.exec(text) ?? [];
  if (start && method)
    throw new QueryError(
      messages.notAQuery(method),
      locatedOf(pieces).span(start.length - method.length, start.length),
    );
  const from = PREAMBLE.exec(text)?.[0].length ?? 0;
  const to = headersAt(text);
  if (to === undefined || !/^\$?\w+\s*([?(/]|$)/.test(text.slice(from, to))) return undefined;
  // An address of another environment stays, so that the checks can say so.
  return sliced(pieces, /^\s*(GET\s+)?(?=https?:)/.exec(text)?.[0].length ?? from, to);
}

function inCode(text: string, pieces: Pieces, catalog: Tables): Pieces | undefined {
  const { span } = locatedOf(pieces);
  const known = ({ pieces: own, unknown }: Value): Pieces => {
    if (unknown)
      throw new QueryError(
        messages.runTime(text.slice(unknown.from, unknown.to).slice(0, 60)),
        span(unknown.from, unknown.to),
      );
    return charactersOf(own).flatMap((one) => standingFor(one.text, span(one.from, one.to)));
  };
  const { call, strings } = new Code(text);
  if (call) return ofCall(call.method === "retrieveRecord", call.values, known, catalog);
  const last = (pattern: RegExp): Value | undefined =>
    strings.findLast((value) => pattern.test(textOf(value.pieces)));
  const value = last(/<fetch[\s>]|&lt;fetch/) ?? last(/\?\s*(\$|%24|fetchXml=)/);
  return value && withoutParameter(known(value));
}

function withoutParameter(options: Pieces): Pieces {
  const start = /^\s*\??fetchXml=\s*(?=<)/.exec(textOf(options))?.[0].length ?? 0;
  return sliced(options, start);
}

function ofCall(
  isRecord: boolean,
  values: readonly Value[],
  known: (value: Value) => Pieces,
  catalog: Tables,
): Pieces | undefined {
  const [table, ...rest] = values.slice(0, isRecord ? 3 : 2).map(known);
  if (!table) return undefined;
  const [id = [], written = []] = isRecord ? rest : [[], ...rest];
  const options = withoutParameter(written);
  if (isXml(textOf(options))) return options;
  const { text: name, span } = locatedOf(table);
  const at: Span = span(0, name.length);
  const summary = catalog.tables.find((one) => [one.name, one.entitySet].includes(name.toLowerCase()));
  if (!summary) throw unknownTable({ text: name, at }, catalog);
  const mark = (text: string): Pieces => standingFor(text, at);
  return [
    ...mark(summary.entitySet),
    ...(isRecord
      ? [...mark("("), ...charactersOf(id).filter(({ text }) => !"{}".includes(text)), ...mark(")")]
      : []),
    ...(options[0] && !options[0].text.startsWith("?") ? mark("?") : []),
    ...options,
  ];
}
