import type { FetchPaging } from "./request";

interface Parts {
  /** An expression that sends `xml` and gives the page. */
  readonly request: string;
  readonly rows: string;
  readonly cookie: string;
  /** Where the server says outright that a page is the last. Otherwise its cookie or an empty page says so. */
  readonly isLast?: string;
}

/** The body of a JavaScript or TypeScript function that reads every page of `query` into `rows`. */
export function scriptPaging(
  { by, pageSize }: FetchPaging,
  { request, rows, cookie, isLast }: Parts,
): string {
  const byCookie = by === "cookie";
  const readCookie = `
    // The cookie is URL-encoded twice, and goes into an XML attribute.
    const wrapper = ${cookie} ?? "";
    const encoded = /pagingcookie="([^"]+)"/.exec(wrapper)?.[1] ?? "";${isLast ? "" : "\n    if (cookie && !encoded) return rows;"}
    const text = decodeURIComponent(decodeURIComponent(encoded));
    const escaped = text.replace(/[&<>"%+\\s]/g, (mark) => \`&#\${mark.charCodeAt(0)};\`);
    cookie = escaped && \` paging-cookie="\${escaped}"\`;`;
  return `${byCookie ? '  let cookie = "";\n' : "  // Pages go by number, because a paging cookie could lose rows of this query.\n"}  for (let number = 1; ; number++) {
    const xml = \`<fetch count="${pageSize}" page="\${number}"${byCookie ? "${cookie}" : ""}\` + query.slice("<fetch".length);
    const page = await ${request};
    rows.push(...${rows});
    if (${isLast ?? `${rows}.length === 0`}) return rows;${byCookie ? readCookie : ""}
  }`;
}
