const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A string literal of JavaScript and of C# alike. It is safe inside an HTML script element too. */
export const stringLiteral = (value: string): string =>
  JSON.stringify(value).replace(/[\u0085\u2028\u2029]|<(?=\/script|!--)/gi, unicodeEscape);

/** Single quotes where they spare the reader a backslash before every double one. */
export function scriptLiteral(value: string): string {
  const literal = stringLiteral(value);
  return value.includes('"') && !/['\\]/.test(value)
    ? `'${literal.slice(1, -1).replaceAll('\\"', '"')}'`
    : literal;
}

/** A JavaScript template literal in which nothing is interpolated. */
export const templateLiteral = (value: string): string =>
  `\`${value.replace(/[\\`]|\$(?=\{)/g, "\\$&").replace(/<(?=\/script|!--)/gi, unicodeEscape)}\``;

export const csharpVerbatim = (value: string): string => `@"${value.replaceAll('"', '""')}"`;

const LONGEST_PIECE = 84;

/** A URL with each option on a line of its own, and a long option on several. In values, `&` is already escaped. */
export function urlLiteral(url: string, literal: (value: string) => string, indent: string): string {
  const lines = url.split(/(?=&)/).flatMap((option) =>
    option.split(/(?<=[,; (])/).reduce<string[]>((pieces, word) => {
      if (pieces.length > 0 && literal(`${pieces.at(-1)}${word}`).length <= LONGEST_PIECE)
        pieces.push(`${pieces.pop()}${word}`);
      else pieces.push(word);
      return pieces;
    }, []),
  );
  const isShort = lines.length === 1 && literal(url).length <= 60;
  return isShort ? ` ${literal(url)}` : `\n${indent}${lines.map(literal).join(` +\n${indent}`)}`;
}
