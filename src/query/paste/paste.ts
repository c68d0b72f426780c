import type { Catalog } from "../../schema/catalog";
import { located, type Located } from "../text/findings";
import { mayBeWrapped } from "./wrapped";

/** Gives work the catalog, which may first have to be loaded. */
export type WithCatalog = <T>(work: (catalog: Catalog) => T) => T | Promise<T>;

/** The clean query in whatever was pasted. */
export async function cleanQuery(text: string, withCatalog: WithCatalog): Promise<Located> {
  if (!mayBeWrapped(text)) return located(text);
  const { unwrap } = await import(/* webpackChunkName: "paste" */ "./unwrap");
  return withCatalog((catalog) => unwrap(text, catalog));
}
