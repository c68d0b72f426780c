import type { Zone } from "luxon";
import { cookieIn } from "../../../query/fetchxml/paging/cookie";
import { canonicalValue } from "../../../query/tree/values";
import { element, parseXml, printXml, type Element } from "../../../query/text/xml";
import { badRequest, type ApiError } from "../errors";
import type { Select } from "../sql/select";
import type { Stored } from "../storage/database";
import { comparable, decoder } from "../storage/encoding";

type Terms = NonNullable<Select["cookieTerms"]>;

/** The sort values of a page's last and first rows. With a one-to-many link, no child is among them. */
export function writeCookie(
  page: number,
  terms: Terms,
  first: readonly Stored[],
  last: readonly Stored[],
): string {
  const children = terms.map(({ column, index }) => {
    const edge = (name: string, stored: Stored = null): Element["attributes"] => {
      if (stored === null) return { [`${name}null`]: "1" };
      const value = String(decoder(column)(stored));
      return { [name]: column.type === "guid" ? `{${value.toUpperCase()}}` : value };
    };
    return element(column.name, { ...edge("last", last[index]), ...edge("first", first[index]) });
  });
  return printXml(element("cookie", { page: String(page) }, children), "compact");
}

const malformed = (why: string): ApiError => badRequest(`The paging cookie is malformed: ${why}.`);

export function readCookie(cookie: string, terms: Terms, zone: Zone): { page: number; after: Stored[] } {
  const { name, attributes, children } = parseXml(cookie);
  if (name !== "cookie" || !/^\d+$/.test(attributes.page ?? "")) throw malformed("it has no page number");
  if (children.map((child) => child.name).join() !== terms.map(({ column }) => column.name).join())
    throw malformed("its columns are not the ones that the query sorts by");
  const after = terms.map(({ column }, position) => {
    const { last, lastnull } = children[position]?.attributes ?? {};
    if (lastnull) return null;
    const value = last === undefined ? undefined : canonicalValue(column, last);
    if (value === undefined) throw malformed(`it has no valid value for ${column.name}`);
    return comparable(column, value, zone);
  });
  return { page: Number(attributes.page), after };
}

const encoded = (text: string): string =>
  encodeURIComponent(text)
    .replace(/[()'!*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
    .replace(/%[0-9A-F]{2}/g, (escape) => escape.toLowerCase());

function wrapped(nextPage: number, cookie: string | undefined): string {
  return `<cookie pagenumber="${nextPage}"${cookie === undefined ? "" : ` pagingcookie="${cookie}"`} istracking="False" />`;
}

export const cookieAnnotation = (nextPage: number, cookie: string): string =>
  wrapped(nextPage, encoded(encoded(cookie)));

/** The value of `$skiptoken`, ready for a URL. */
export const skipToken = (nextPage: number, cookie: string | undefined): string =>
  encodeURI(wrapped(nextPage, cookie && encoded(cookie)));

export function readSkipToken(token: string): { page: number; cookie?: string } {
  const page = Number(/^<cookie pagenumber="([1-9]\d{0,8})"[^<>]*\/>$/.exec(token)?.[1]);
  if (!page) throw badRequest("The $skiptoken is malformed. Use the one in @odata.nextLink unchanged.");
  try {
    // A skip token's cookie has already been decoded once, with the rest of the URL.
    return { page, cookie: cookieIn(token.replaceAll("%", "%25")) };
  } catch {
    throw malformed("its encoding is broken");
  }
}
