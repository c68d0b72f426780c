import type { Fix, Span } from "../../text/findings";
import type { Token } from "../tokens";
import { escapeForUrl } from "../write-url";
import { insertion } from "../../edit/splice";

/** Tokens that follow each other in the text. */
export type Phrase = readonly Token[];

/** A place in the text that holds a phrase, or could. It knows what must be written round it. */
export interface Place {
  readonly phrase: Phrase;
  readonly set: (insert: string) => Fix[];
  readonly clear: () => Fix[];
}

export interface List {
  readonly items: readonly Place[];
  append(insert: string): Fix[];
}

export const spanOf = (phrase: Phrase): Span => ({
  from: phrase[0]?.at.from ?? 0,
  to: phrase.at(-1)?.at.to ?? 0,
});

/** On one line, with a space wherever the text has room between two tokens. */
export const textOf = (
  phrase: Phrase,
  write: (token: Token, index: number) => string = ({ text }) => text,
): string =>
  phrase
    .map((token, index) => {
      const gap = index > 0 && token.at.from > (phrase[index - 1]?.at.to ?? 0) ? " " : "";
      return gap + escapeForUrl(write(token, index));
    })
    .join("");

/** With no spaces, to compare. */
export const wordsOf = (phrase: Phrase): string => phrase.map(({ text }) => text).join("");

const stepOf = ({ kind, text }: Token): number =>
  kind === "mark" ? Number("([".includes(text)) - Number(")]".includes(text)) : 0;

/** How many brackets are open after each token. */
function depthsOf(phrase: Phrase): number[] {
  let depth = 0;
  return phrase.map((token) => {
    depth += stepOf(token);
    return depth;
  });
}

/** Where a word or a mark stands outside all brackets. */
export function indexesOf(phrase: Phrase, separator: string): number[] {
  return depthsOf(phrase).flatMap((depth, index) =>
    depth === 0 && phrase[index]?.text === separator ? index : [],
  );
}

/** The index of the bracket that closes the one at `start`. */
export function closerOf(phrase: Phrase, start: number): number {
  const index = depthsOf(phrase.slice(start)).indexOf(0);
  return index < 0 ? index : start + index;
}

export const isBracketed = (phrase: Phrase, start = 0): boolean =>
  phrase[start]?.text === "(" && closerOf(phrase, start) === phrase.length - 1;

export const absent = (set: Place["set"]): Place => ({ phrase: [], set, clear: () => [] });

const COMMENT = /\n[ \t]*(?:#|\/\/)[^\n]*/g;

/** Makes places and lists in one text. Whatever they replace or clear, its comment lines stay. */
export class Places {
  constructor(readonly text: string) {}

  replace(at: Span, insert: string): Fix[] {
    const comments = (this.text.slice(at.from, at.to).match(COMMENT) ?? []).filter(
      (comment) => !insert.includes(comment),
    );
    const lineEnd = comments.length > 0 && !/^[\r\n]?$/.test(this.text.charAt(at.to)) ? "\n" : "";
    return [{ at, insert: insert + comments.join("") + lineEnd }];
  }

  /** The phrase as it is written, with its line breaks and comments. */
  written(phrase: Phrase): string {
    const { from, to } = spanOf(phrase);
    return this.text.slice(from, to);
  }

  /** A part of a place that cannot be missing. */
  part(phrase: Phrase, clear: Place["clear"]): Place {
    return { phrase, clear, set: (insert) => this.replace(spanOf(phrase), insert) };
  }

  /** What stands in the brackets that open at `start` and end the place. */
  inside({ phrase, clear }: Place, start: number): Place {
    const inner = phrase.slice(start + 1, -1);
    return inner.length > 0
      ? this.part(inner, clear)
      : absent((insert) => [insertion(phrase[start]?.at.to ?? 0, insert)]);
  }

  list(place: Place, separator: string, joiner = separator): List {
    const ends = [...indexesOf(place.phrase, separator), place.phrase.length];
    const phrases = ends.map((end, index) => place.phrase.slice((ends[index - 1] ?? -1) + 1, end));
    return this.listOf(
      phrases.filter((phrase) => phrase.length > 0),
      place,
      joiner,
    );
  }

  listOf(phrases: readonly Phrase[], whole: Omit<Place, "phrase">, joiner: string): List {
    const spans = phrases.map(spanOf);
    const clear = (index: number): Fix[] => {
      const before = spans[index - 1];
      const own = spans[index] as Span;
      const after = spans[index + 1];
      if (before) return this.replace({ from: before.to, to: own.to }, "");
      return after ? this.replace({ from: own.from, to: after.from }, "") : whole.clear();
    };
    const last = spans.at(-1);
    return {
      items: phrases.map((phrase, index) => this.part(phrase, () => clear(index))),
      append: (insert) => (last ? [insertion(last.to, joiner + insert)] : whole.set(insert)),
    };
  }

  /** The value of an option in a list of `name=value`. */
  option(options: List, name: string): Place {
    const item = options.items.find(({ phrase }) => phrase[0]?.text === name);
    return item
      ? this.part(item.phrase.slice(2), item.clear)
      : absent((insert) => options.append(`${name}=${insert}`));
  }
}
