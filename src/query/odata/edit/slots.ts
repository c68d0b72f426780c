import type { Fix, Span } from "../../text/findings";
import type { Token } from "../tokens";
import { escapeForUrl } from "../write-url";
import { insertion } from "../../edit/splice";

export type Run = readonly Token[];

/** A place in the text that holds a run of tokens, or could. It knows what must be written round it. */
export interface Slot {
  readonly run: Run;
  readonly set: (insert: string) => Fix[];
  readonly clear: () => Fix[];
}

export interface List {
  readonly items: readonly Slot[];
  append(insert: string): Fix[];
}

export const spanOf = (run: Run): Span => ({ from: run[0]?.at.from ?? 0, to: run.at(-1)?.at.to ?? 0 });

/** On one line, with a space wherever the text has room between two tokens. */
export const textOf = (
  run: Run,
  write: (token: Token, index: number) => string = ({ text }) => text,
): string =>
  run
    .map((token, index) => {
      const gap = index > 0 && token.at.from > (run[index - 1]?.at.to ?? 0) ? " " : "";
      return gap + escapeForUrl(write(token, index));
    })
    .join("");

/** With no spaces, to compare. */
export const wordsOf = (run: Run): string => run.map(({ text }) => text).join("");

const stepOf = ({ kind, text }: Token): number =>
  kind === "mark" ? Number("([".includes(text)) - Number(")]".includes(text)) : 0;

/** Where a word or a mark stands outside all brackets. */
export function indexesOf(run: Run, separator: string): number[] {
  let depth = 0;
  return run.flatMap((token, index) =>
    (depth += stepOf(token)) === 0 && token.text === separator ? index : [],
  );
}

/** The index of the bracket that closes the one at `start`. */
export function closerOf(run: Run, start: number): number {
  let depth = 0;
  return run.findIndex((token, index) => index >= start && (depth += stepOf(token)) === 0);
}

export const isBracketed = (run: Run, start = 0): boolean =>
  run[start]?.text === "(" && closerOf(run, start) === run.length - 1;

export const absent = (set: Slot["set"]): Slot => ({ run: [], set, clear: () => [] });

const COMMENT = /\n[ \t]*(?:#|\/\/)[^\n]*/g;

/** Makes slots and lists in one text. Whatever they replace or clear, its comment lines stay. */
export class Slots {
  constructor(readonly text: string) {}

  replace(at: Span, insert: string): Fix[] {
    const comments = (this.text.slice(at.from, at.to).match(COMMENT) ?? []).filter(
      (comment) => !insert.includes(comment),
    );
    const lineEnd = comments.length > 0 && !/^[\r\n]?$/.test(this.text.charAt(at.to)) ? "\n" : "";
    return [{ at, insert: insert + comments.join("") + lineEnd }];
  }

  /** The run as it is written, with its line breaks and comments. */
  written(run: Run): string {
    const { from, to } = spanOf(run);
    return this.text.slice(from, to);
  }

  /** A part of a slot that cannot be missing. */
  part(run: Run, clear: Slot["clear"]): Slot {
    return { run, clear, set: (insert) => this.replace(spanOf(run), insert) };
  }

  /** What stands in the brackets that open at `start` and end the slot. */
  inside({ run, clear }: Slot, start: number): Slot {
    const inner = run.slice(start + 1, -1);
    return inner.length > 0
      ? this.part(inner, clear)
      : absent((insert) => [insertion(run[start]?.at.to ?? 0, insert)]);
  }

  list(slot: Slot, separator: string, joiner = separator): List {
    const ends = [...indexesOf(slot.run, separator), slot.run.length];
    const runs = ends.map((end, index) => slot.run.slice((ends[index - 1] ?? -1) + 1, end));
    return this.listOf(
      runs.filter((run) => run.length > 0),
      slot,
      joiner,
    );
  }

  listOf(runs: readonly Run[], whole: Omit<Slot, "run">, joiner: string): List {
    const spans = runs.map(spanOf);
    const clear = (index: number): Fix[] => {
      const [before, own, after] = [spans[index - 1], spans[index] as Span, spans[index + 1]];
      if (before) return this.replace({ from: before.to, to: own.to }, "");
      return after ? this.replace({ from: own.from, to: after.from }, "") : whole.clear();
    };
    const last = spans.at(-1);
    return {
      items: runs.map((run, index) => this.part(run, () => clear(index))),
      append: (insert) => (last ? [insertion(last.to, joiner + insert)] : whole.set(insert)),
    };
  }

  /** The value of an option in a list of `name=value`. */
  option(options: List, name: string): Slot {
    const item = options.items.find(({ run }) => run[0]?.text === name);
    return item
      ? this.part(item.run.slice(2), item.clear)
      : absent((insert) => options.append(`${name}=${insert}`));
  }
}
