import type { FetchPaging } from "./request";

interface Parts {
  /** An expression that sends `xml` and gives the page. */
  readonly request: string;
  readonly rows: string;
  readonly isLast: string;
  readonly cookie: string;
}

/** The body of a JavaScript or TypeScript function that reads every page of `query` into `rows`. */
export function scriptPaging(
  { by, pageSize }: FetchPaging,
  { request, rows, isLast, cookie }: Parts,
): string {
  const byCookie = by === "cookie";
  const readCookie = `
    // The cookie is URL-encoded twice, and goes into an XML attribute.
    const encoded = /pagingcookie="([^"]+)"/.exec(${cookie} ?? "")?.[1] ?? "";
    const text = decodeURIComponent(decodeURIComponent(encoded)).replace(/[&<>"%+\\s]/g, (c) => \`&#\${c.charCodeAt(0)};\`);
    cookie = text && \` paging-cookie="\${text}"\`;`;
  return `${byCookie ? '  let cookie = "";\n' : "  // Pages go by number, because a paging cookie could lose rows of this query.\n"}  for (let number = 1; ; number++) {
    const xml = \`<fetch count="${pageSize}" page="\${number}"${byCookie ? "${cookie}" : ""}\` + query.slice("<fetch".length);
    const page = await ${request};
    rows.push(...${rows});
    if (${isLast}) return rows;${byCookie ? readCookie : ""}
  }`;
}
