import type { Catalog } from "../../schema/catalog";
import { check } from "../check/check";
import { unshownSorts } from "../check/distinct";
import type { Editing } from "../language";
import { escapeForUrl, writeUrl } from "../odata/write-url";
import { parseSource, readSource, type QuerySource } from "../source";
import type { Finding } from "../text/findings";
import { keyOf } from "../text/message";
import { parseXml, printXml } from "../text/xml";
import { messages } from "./messages";
import { Unbuildable, type Outline } from "./outline";

/** A query that came encoded, as text that the builder can edit. */
export const plainText = (source: QuerySource): string =>
  source.language === "odata" ? writeUrl(source.url, escapeForUrl) : printXml(parseXml(source.xml));

function faultsOf(text: string, catalog: Catalog): Finding[] {
  const { query, findings } = parseSource(readSource(text), catalog);
  const errors = check(text, catalog, "").filter(({ severity }) => severity === "error");
  return [...findings, ...errors, ...(query ? unshownSorts(query) : [])];
}

/** The text after an act, unless the act would bring a fault that the query does not have yet. */
export function checked({ text, language }: Outline, changed: string, catalog: Catalog): string {
  const known = new Set(faultsOf(text, catalog).map(({ message }) => keyOf(message)));
  const fault = faultsOf(changed, catalog).find(({ message }) => !known.has(keyOf(message)));
  if (fault) throw new Unbuildable(fault.message, language === "odata" ? "fetchxml" : undefined);
  return changed;
}

/** Sorting, for any language that has an outline. */
export const sortingBy =
  (readOutline: Editing["outline"]): Editing["sortedBy"] =>
  (text, column, isDescending, catalog) => {
    const original = readOutline(text, catalog);
    let outline = original;
    while (outline.sorts[0]) outline = readOutline(outline.sorts[0].remove(), catalog);
    const key = outline.sortKeys().find(({ name }) => name === column);
    if (!key) throw new Unbuildable(messages.notSortable(column));
    return checked(original, key.add(isDescending), catalog);
  };
