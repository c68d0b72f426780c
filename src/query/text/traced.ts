import type { Located, Span } from "./findings";

/** One character of a text that was put together from code, and where it was written. */
export interface Traced extends Span {
  readonly character: string;
}

export const textOf = (characters: readonly Pick<Traced, "character">[]): string =>
  characters.map(({ character }) => character).join("");

/** Text that is not in the source, though something there stands for it. */
export const standingFor = (text: string, { from, to }: Span): Traced[] =>
  text.split("").map((character) => ({ character, from, to }));

export function tracedFrom(text: string, offset = 0): Traced[] {
  const characters: Traced[] = [];
  for (let index = 0; index < text.length; index++)
    characters.push({ character: text.charAt(index), from: offset + index, to: offset + index + 1 });
  return characters;
}

export function locatedOf(characters: readonly Traced[]): Located {
  return {
    text: textOf(characters),
    span(from, to) {
      const start = characters[from]?.from ?? characters.at(-1)?.to ?? 0;
      return { from: start, to: to > from ? Math.max(start, characters[to - 1]?.to ?? start) : start };
    },
  };
}

const ESCAPE = /\\(?:\r?\n|u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|([^]))|\r\n?/giy;
const LETTERS: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  f: "\f",
  v: "\v",
  0: "\0",
};

/** The value of the inside of a JavaScript or C# string, as it is written at an offset. */
export function unescaped(written: string, offset: number): Traced[] {
  if (!/[\\\r]/.test(written)) return tracedFrom(written, offset);
  const characters: Traced[] = [];
  for (let index = 0; index < written.length;) {
    const character = written.charAt(index);
    ESCAPE.lastIndex = index;
    const match = character === "\\" || character === "\r" ? ESCAPE.exec(written) : null;
    const at = { from: offset + index, to: offset + (index += match?.[0].length ?? 1) };
    if (!match) {
      characters.push({ character, from: at.from, to: at.to });
      continue;
    }
    const [, long, short = long, hex = short, letter = ""] = match;
    const value = hex
      ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff))
      : (LETTERS[letter] ?? letter);
    characters.push(...standingFor(character === "\r" ? "\n" : value, at));
  }
  return characters;
}
