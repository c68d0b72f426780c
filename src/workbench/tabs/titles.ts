interface Named {
  readonly name: string;
  readonly text: string;
}

const SEARCHED_LENGTH = 5_000;
const COMMENT_LINES = /^[ \t]*(?:#|\/\/|--).*/gm;
const IN_FETCHXML = /<entity\s+name=["'](\w+)/;
const IN_SQL = /^\s*(?:select|with|declare)\b[^]*?\bfrom\s+(?:dbo\.)?\[?(\w+)/i;
const IN_URL = /\/api\/data\/v[\d.]+\/(\w+)/;
const IN_ODATA = /^\s*\/?(\w+)(?:[?(/]|\s*$)/;

/** The name that the user gave, or else the query's table. It is a guess, since the text is often half typed. */
export function titleOf({ name, text }: Named): string | undefined {
  if (name !== "") return name;
  const start = text.slice(0, SEARCHED_LENGTH).replace(COMMENT_LINES, "").trim();
  return [IN_FETCHXML, IN_SQL, IN_URL, IN_ODATA].map((pattern) => pattern.exec(start)?.[1]).find(Boolean);
}

/** A title that comes again gets a number. */
export function titlesOf(tabs: readonly Named[], untitled: string): string[] {
  const titles = tabs.map((tab) => titleOf(tab) ?? untitled);
  return titles.map((title, index) => {
    const earlier = titles.slice(0, index).filter((other) => other === title).length;
    return earlier === 0 ? title : `${title} (${earlier + 1})`;
  });
}
