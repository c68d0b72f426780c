import { sentences, type Text } from "../../locale";
import type { FindingId } from "./finding-ids";

/** What a finding says. The words are for people: code decides by the id. */
export interface Message extends Text {
  readonly id: FindingId;
  /** What was filled into the words, such as a column's name. */
  readonly values: readonly unknown[];
}

/** Gives an id to fixed words, or to words that are made from values. */
export function message(id: FindingId, words: Text): Message;
export function message<Values extends unknown[]>(
  id: FindingId,
  words: (...values: Values) => Text,
): (...values: Values) => Message;
export function message(
  id: FindingId,
  words: Text | ((...values: unknown[]) => Text),
): Message | ((...values: unknown[]) => Message) {
  if (typeof words !== "function") return { ...words, id, values: [] };
  return (...values) => ({ ...words(...values), id, values });
}

export const followedBy = (first: Message, more: Text): Message => ({
  ...first,
  ...sentences([first, more]),
});

/** Equal for two messages that tell of the same fault in the same things. */
export const keyOf = ({ id, values }: Message): string => JSON.stringify([id, values]);
