import { skipSpace } from "./syntax/space";

const FIRST_WORDS =
  "select|with|declare|set|use|insert|update|delete|merge|exec|execute|create|alter|drop|truncate";
/** A misspelt SELECT should get a syntax error, and not be sent as a URL. */
const NEARLY_SELECT = /s[elct]{3,7}(?= +[\w*[])/.source;
const FIRST_WORD = new RegExp(`(?:${FIRST_WORDS})(?=$|[\\s*[@]|/\\*|--)|${NEARLY_SELECT}`, "iy");

/** No entity set has the name of a keyword, and no URL starts with a dash. */
export function isSql(text: string): boolean {
  if (/^\s*--/.test(text)) return true;
  let start = skipSpace(text, 0);
  while (text[start] === ";" || text[start] === "(") start = skipSpace(text, start + 1);
  FIRST_WORD.lastIndex = start;
  return FIRST_WORD.test(text);
}
