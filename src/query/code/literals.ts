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

/** A URL with each option on a line of its own. In values, `&` is already escaped. */
export const urlLiteral = (url: string, literal: (value: string) => string, indent: string): string =>
  url.split(/(?=&)/).map(literal).join(` +\n${indent}`);
