const SKIPPED = /\s+|--.*|\/\*[^]*?\*\/|```\w*|[;(]/y;
const FIRST_WORDS =
  "select|with|declare|set|use|insert|update|delete|merge|exec|execute|create|alter|drop|truncate";
const FIRST_WORD = new RegExp(`(?:${FIRST_WORDS})(?=$|[\\s*[@]|/\\*|--)`, "iy");

/** No entity set has the name of a keyword, and no URL starts with a dash. */
export function isSql(text: string): boolean {
  if (/^\s*--/.test(text)) return true;
  let start = 0;
  SKIPPED.lastIndex = 0;
  while (SKIPPED.test(text)) start = SKIPPED.lastIndex;
  FIRST_WORD.lastIndex = start;
  return FIRST_WORD.test(text);
}
