/** The environment's root, from the address of a web resource. On premises it has a path, and a cache token may follow. */
export function clientUrlOf(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/(\/(%7b|\{)[^/]*)?\/webresources\/.*$/i, "");
}
