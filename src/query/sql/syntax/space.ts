/** A Markdown fence counts as space, so that a query can be pasted with it. */
const SPACE = /\s+|--.*|```\w*/y;

/** Where the next token starts. A comment that is never closed is not passed over. */
export function skipSpace(text: string, from: number): number {
  for (let at = from; ;) {
    SPACE.lastIndex = at;
    const end = SPACE.test(text) ? SPACE.lastIndex : endOfComment(text, at);
    if (end === undefined) return at;
    at = end;
  }
}

/** Comments nest in T-SQL. */
function endOfComment(text: string, start: number): number | undefined {
  if (!text.startsWith("/*", start)) return undefined;
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}
