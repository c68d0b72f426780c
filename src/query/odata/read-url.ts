import { whole, type Located, type Span } from "../text/findings";
import { textOf, tracedFrom } from "../text/traced";
import type { ODataUrl, Parameter } from "./syntax";

const ESCAPE =
  /%(?:[2-7][0-9a-f]|0[9ad])|%[cd][0-9a-f]%[89ab][0-9a-f]|%e[0-9a-f](?:%[89ab][0-9a-f]){2}|%f[0-4](?:%[89ab][0-9a-f]){3}/iy;

function escapeAt(text: string, index: number): { written: string; character: string } | undefined {
  if (text[index] !== "%") return undefined;
  ESCAPE.lastIndex = index;
  const [written] = ESCAPE.exec(text) ?? [];
  try {
    return written === undefined ? undefined : { written, character: decodeURIComponent(written) };
  } catch {
    return undefined;
  }
}

/** One character or one word of a query, and where it was written. */
interface Unit {
  readonly character: string;
  readonly from: number;
  readonly to: number;
  readonly isEscaped: boolean;
}

const UNIT = /[\w$,.:/-]+|\r\n|[^]/y;

/** A percent sign that starts no valid escape is taken as itself: it is a wildcard that was typed as it is. */
function unitsOf({ text }: Located): Unit[] {
  const units: Unit[] = [];
  for (let from = 0; from < text.length;) {
    const escape = escapeAt(text, from);
    const written = escape?.written ?? matchAt(UNIT, text, from) ?? "";
    units.push({
      character: escape?.character ?? (written === "\r\n" ? "\n" : written),
      from,
      to: (from += written.length),
      isEscaped: escape !== undefined,
    });
  }
  return units;
}

const placesOf = (unit: Unit): Span[] =>
  unit.isEscaped || unit.character.length === 1
    ? unit.character.split("").map(() => unit)
    : tracedFrom(unit.character, unit.from);

function joined(units: readonly Unit[], source: Located, emptyAt: number): Located {
  const text = textOf(units);
  const [start, end] = [units[0]?.from ?? emptyAt, units.at(-1)?.to ?? emptyAt];
  // Most text is as long as it was written, so that nothing in it has moved.
  if (text.length === end - start) {
    const place = (index: number): number => Math.min(start + index, end);
    return { text, span: (from, to) => source.span(place(from), place(Math.max(from, to))) };
  }
  const owners = units.flatMap(placesOf);
  return {
    text,
    span: (from, to) =>
      source.span(
        owners[from]?.from ?? end,
        to > from ? (owners[to - 1]?.to ?? end) : (owners[from]?.from ?? end),
      ),
  };
}

function trimmed(units: readonly Unit[]): Unit[] {
  const isInk = ({ character }: Unit): boolean => /\S/.test(character);
  return units.slice(Math.max(0, units.findIndex(isInk)), units.findLastIndex(isInk) + 1);
}

export const decoded = (source: Located): Located => joined(unitsOf(source), source, 0);

/**
 * Splits a query as people write it: encoded or not, over several lines, with comment lines.
 * Inside quotes, `&`, `#` and `+` are text. Only where the URL is form-encoded is `+` a space.
 */
export function readUrl(source: Located): ODataUrl {
  const { text } = source;
  const pieces: Unit[][] = [[]];
  const plusIsSpace = isFormEncoded(text);
  let [quote, depth, isEscaping, skipTo] = ["", 0, false, 0];
  for (const unit of unitsOf(source)) {
    if (unit.from < skipTo) continue;
    const character = plusIsSpace && unit.character === "+" && !unit.isEscaped ? " " : unit.character;
    const piece = pieces.at(-1) as Unit[];
    if (quote) {
      if (character === quote && !isEscaping) quote = "";
      isEscaping = quote === '"' && character === "\\" && !isEscaping;
      piece.push(character === unit.character ? unit : { ...unit, character });
      continue;
    }
    const isPlain = !unit.isEscaped;
    const nextLine =
      isPlain && character === "\n"
        ? matchAt(/[ \t]*(?:(?:#|\/\/)[^\r\n]*|\$\w+=)/y, text, unit.to)
        : undefined;
    const isOption = nextLine?.trimStart().startsWith("$") === true;
    if (nextLine && !isOption) skipTo = unit.to + nextLine.length;
    const startsOption = isOption && depth === 0;
    if (isPlain && (character === (pieces.length === 1 ? "?" : "&") || startsOption)) pieces.push([]);
    else if (/\S/.test(character)) piece.push(unit);
    else if (piece.at(-1)?.character !== " ") piece.push({ ...unit, character: " " });
    if (character === "'" || character === '"') quote = character;
    depth += Number(character === "(") - Number(character === ")");
  }
  const [path = [], ...pairs] = pieces.map(trimmed);
  return {
    path: joined(path, source, 0),
    parameters: pairs.filter((pair) => pair.length > 0).map((pair) => parameterOf(pair, source)),
  };
}

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/** No space is written any other way, and a plus stands where only a space makes sense, or the quotes are encoded too. */
export function isFormEncoded(text: string): boolean {
  return (
    !/\s|%20/.test(text.trim()) &&
    (text.replace(/'[^']*'|"[^"]*"|\d\+\d\d:\d\d/g, "").includes("+") || text.includes("%27"))
  );
}

function parameterOf(pair: readonly Unit[], source: Located): Parameter {
  const found = pair.findIndex(({ character }) => character === "=");
  const equals = found < 0 ? pair.length : found;
  const end = pair.at(-1)?.to ?? 0;
  const name = joined(trimmed(pair.slice(0, equals)), source, pair[0]?.from ?? 0);
  return {
    name: { text: name.text, at: whole(name) },
    value: joined(trimmed(pair.slice(equals + 1)), source, end),
  };
}
