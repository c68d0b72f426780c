/**
 * The value for `paging-cookie`, out of the annotation that came with a page. It is URL-encoded twice.
 * Some queries get no cookie, or an annotation with none inside.
 */
export function cookieIn(annotation: string | undefined): string | undefined {
  const encoded = /pagingcookie="([^"]+)"/.exec(annotation ?? "")?.[1];
  return encoded === undefined ? undefined : decodeURIComponent(decodeURIComponent(encoded));
}
