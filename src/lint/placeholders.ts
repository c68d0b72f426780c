import type { Node } from "estree";
import { sliced, type Traced } from "../query/text/traced";

/** Stands in a string for a part that is known only when the code is executed. */
export const PLACEHOLDER = "\uffff";

/** A piece of a string's value, with what the code tells of it. */
export interface StringPiece extends Traced {
  /** For a placeholder, the expression that gives its value. */
  readonly origin?: Node;
  /** It went through `encodeURIComponent`. */
  readonly isEncoded?: boolean;
}

/** Tells whether the code that gives a placeholder its value makes that safe. */
export type IsSafe = (placeholder: StringPiece, within: "odata" | "xml") => boolean;

export const characterAt = (pieces: readonly StringPiece[], index: number): StringPiece =>
  sliced(pieces, index, index + 1)[0] as StringPiece;

export const placeholderIndexes = (text: string): number[] =>
  [...text.matchAll(/\uffff/g)].map(({ index }) => index);
