import type { Node } from "estree";
import type { Located, Span } from "../query/text/findings";
import { locatedOf, standingFor, tracedFrom, unescaped, type Traced } from "../query/text/traced";

/** Stands in a string for a part that is known only at run time. */
export const HOLE = "\uffff";

/** A stretch of a string's value, and where it was written. Only a finding needs the place of each character. */
export interface Run extends Span {
  readonly text: string;
  /** The source holds these very characters, and not something that stands for them. */
  readonly isVerbatim?: boolean;
  /** For a hole, the expression that gives its value. */
  readonly origin?: Node;
  /** It went through `encodeURIComponent`. */
  readonly isEncoded?: boolean;
}

export const runFor = (text: string, { from, to }: Span): Run => ({ text, from, to });

/** The value of the inside of a string, as it is written at an offset. */
export function runsIn(written: string, from: number): Run[] {
  if (/[\\\r]/.test(written)) return unescaped(written, from).map((one) => runFor(one.character, one));
  // With no empty run, the limit on a string's length also limits its runs.
  return written === "" ? [] : [{ text: written, from, to: from + written.length, isVerbatim: true }];
}

export const textOf = (runs: readonly Run[]): string => runs.map(({ text }) => text).join("");

export const charactersOf = (runs: readonly Run[]): Traced[] =>
  runs.flatMap((run) => (run.isVerbatim ? tracedFrom(run.text, run.from) : standingFor(run.text, run)));

export const locatedIn = (runs: readonly Run[]): Located => ({
  text: textOf(runs),
  span: (from, to) => locatedOf(charactersOf(runs)).span(from, to),
});

/** The runs between two indexes of their text. None is empty. */
export function sliced(runs: readonly Run[], from: number, to = Infinity): Run[] {
  const kept: Run[] = [];
  let offset = 0;
  for (const run of runs) {
    if (offset >= to) break;
    const start = Math.max(from - offset, 0);
    const end = Math.min(to - offset, run.text.length);
    offset += run.text.length;
    if (start >= end) continue;
    const text = run.text.slice(start, end);
    if (text === run.text) kept.push(run);
    else
      kept.push(
        run.isVerbatim ? { ...run, text, from: run.from + start, to: run.from + end } : { ...run, text },
      );
  }
  return kept;
}

/** The one character at an index of the text. */
export const runAt = (runs: readonly Run[], index: number): Run => sliced(runs, index, index + 1)[0] as Run;
