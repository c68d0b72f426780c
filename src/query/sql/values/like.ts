import { folded } from "../../rows/collation";

const PIECE = /\[[^\]]*\]?|[^]/g;

/** The same pattern with each escaped character in brackets, which is the only escape that FetchXML has. */
export function withoutEscape(pattern: string, escape: string): string {
  let result = "";
  for (let at = 0; at < pattern.length; at++) {
    const isEscaped = pattern[at] === escape;
    if (isEscaped) at++;
    const character = pattern.charAt(at);
    result += isEscaped && "%_[".includes(character) ? `[${character}]` : character;
  }
  return result;
}

function matchesPiece(piece: string, character: string): boolean {
  if (!piece.startsWith("[")) return piece === "_" || piece === character;
  // A class that is never closed matches nothing.
  if (!piece.endsWith("]")) return false;
  const isNegated = piece.startsWith("[^") && piece.length > 3;
  const members = piece.slice(isNegated ? 2 : 1, -1).match(/[^]-[^]|[^]/g) ?? [];
  const isMember = members.some((range) => character >= range.charAt(0) && character <= range.slice(-1));
  return isMember !== isNegated;
}

/** It goes back only to the last `%`, so no pattern can take it long, as one could a regular expression. */
export function isLike(value: string, pattern: string): boolean {
  const text = folded(value);
  const pieces = folded(pattern).match(PIECE) ?? [];
  let inText = 0;
  let inPattern = 0;
  let retry: { inText: number; readonly inPattern: number } | undefined;
  while (inText < text.length) {
    const piece = pieces[inPattern];
    if (piece === "%") {
      inPattern++;
      retry = { inText, inPattern };
    } else if (piece !== undefined && matchesPiece(piece, text.charAt(inText))) {
      inText++;
      inPattern++;
    } else if (retry) {
      retry.inText++;
      ({ inText, inPattern } = retry);
    } else return false;
  }
  return pieces.slice(inPattern).every((piece) => piece === "%");
}
