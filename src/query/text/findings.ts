import { distance } from "fastest-levenshtein";
import { TextError } from "../../locale";
import { messages } from "../messages";
import { followedBy, type Message } from "./message";

/** Offsets in the text that the user wrote. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export const START: Span = { from: 0, to: 0 };

export interface Name {
  readonly text: string;
  readonly at: Span;
}

/** Decoded text that remembers where each character stood before decoding. */
export interface Located {
  readonly text: string;
  readonly span: (from: number, to: number) => Span;
}

export const located = (text: string, offset = 0): Located => ({
  text,
  span: (from, to) => ({ from: offset + from, to: offset + to }),
});

export const whole = (source: Located): Span => source.span(0, source.text.length);

export interface Fix {
  readonly at: Span;
  readonly insert: string;
}

/** An error means that Dataverse is known to refuse the query. Doubt is a warning. */
export interface Finding {
  readonly severity: "error" | "warning";
  readonly message: Message;
  readonly at: Span;
  readonly fix?: Fix;
}

export const warning = (message: Message, at: Span = START, fix?: Fix): Finding => ({
  severity: "warning",
  message,
  at,
  fix,
});

export class QueryError extends TextError {
  readonly finding: Finding;

  constructor(message: Message, at: Span = START, details: Partial<Pick<Finding, "fix" | "severity">> = {}) {
    super(message);
    this.finding = { severity: "error", message, at, ...details };
  }
}

/** Syntax that Dataverse may well accept, but that the query tree cannot hold. */
export const unmodelled = (what: string, at: Span): QueryError =>
  new QueryError(messages.unmodelled(what), at, { severity: "warning" });

/** What looks wrong, where no source says that Dataverse refuses it. */
export const doubt = (message: Message, at: Span | undefined): QueryError =>
  doubtful(new QueryError(message, at));

export const doubtful = ({ finding: { message, at, fix } }: QueryError): QueryError =>
  new QueryError(followedBy(message, messages.mayAccept), at, { fix, severity: "warning" });

/** An error for a name that does not exist, with the nearest one that does as its fix. */
export function unknownName(message: Message, name: Name, known: Iterable<string>): QueryError {
  const guess = nearest(name.text, [...known]);
  return guess === undefined ? new QueryError(message, name.at) : withSuggestion(message, name.at, guess);
}

export const withSuggestion = (message: Message, at: Span, insert: string): QueryError =>
  new QueryError(followedBy(message, messages.didYouMean(insert)), at, { fix: { at, insert } });

export function nearest(name: string, known: readonly string[]): string | undefined {
  if (name.length > 200) return undefined;
  const written = name.toLowerCase();
  const letters = (word: string): string => word.split("").sort().join("");
  // Two letters that are swapped are one slip of the fingers, though two edits.
  const slips = (word: string): number =>
    distance(written, word) - (word.length === written.length && letters(word) === letters(written) ? 1 : 0);
  const most = Math.max(Math.min(2, name.length / 2), name.length / 3);
  const [best] = known
    .filter((candidate) => Math.abs(candidate.length - name.length) <= most)
    .map((candidate) => ({ candidate, slips: slips(candidate.toLowerCase()) }))
    .sort((one, other) => one.slips - other.slips);
  return best && best.slips <= most ? best.candidate : undefined;
}

/** As in `3:14`, counted from 1. */
export function lineAndColumn(text: string, { from }: Span): string {
  const lines = text.slice(0, from).split("\n");
  return `${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
}
