import type { Catalog, TableSummary } from "../../schema/catalog";
import { check } from "../check/check";
import { unshownSorts } from "../check/distinct";
import type { Finding } from "../text/findings";
import { isFormEncoded } from "../odata/read-url";
import { escapeForUrl, writeUrl } from "../odata/write-url";
import { mayBeWrapped } from "../paste/wrapped";
import { isXml, parseSource, readSource, type QuerySource } from "../source";
import { element, parseXml, printXml } from "../text/xml";
import { outlineFetchXml } from "../fetchxml/edit/outline";
import { messages } from "./messages";
import { outlineOData } from "../odata/edit/outline";
import { Unbuildable, type Outline } from "./outline";

export function readOutline(text: string, catalog: Catalog): Outline {
  const source = readSource(text);
  const isPlain =
    source.language === "fetchxml"
      ? isXml(text)
      : !mayBeWrapped(text) && !isFormEncoded(text) && (text.includes("?") || !/%3F/i.test(text));
  if (!isPlain) throw new Unbuildable(messages.notPlain, source.language);
  return source.language === "fetchxml"
    ? outlineFetchXml(text, source.xml, catalog)
    : outlineOData(text, source.url, catalog);
}

/** A query that came encoded, as text that the builder can edit. */
export const plainText = (source: QuerySource): string =>
  source.language === "odata" ? writeUrl(source.url, escapeForUrl) : printXml(parseXml(source.xml));

export function newQuery(table: TableSummary, language: Outline["language"]): string {
  const name = table.primaryName ?? table.key;
  if (language === "odata") return `${table.entitySet}?$select=${name}`;
  return printXml(
    element("fetch", {}, [element("entity", { name: table.name }, [element("attribute", { name })])]),
  );
}

function faultsOf(text: string, catalog: Catalog): Finding[] {
  const { query, findings } = parseSource(readSource(text), catalog);
  const errors = check(text, catalog, "").filter(({ severity }) => severity === "error");
  return [...findings, ...errors, ...(query ? unshownSorts(query) : [])];
}

/** The text after an act, unless the act would bring a fault that the query does not have yet. */
export function checked({ text, language }: Outline, changed: string, catalog: Catalog): string {
  const known = new Set(faultsOf(text, catalog).map(({ message }) => message.en));
  const fault = faultsOf(changed, catalog).find(({ message }) => !known.has(message.en));
  if (fault) throw new Unbuildable(fault.message, language === "odata" ? "fetchxml" : undefined);
  return changed;
}

/** The query in the order of one column of its results, and no other. */
export function sortedBy(text: string, name: string, isDescending: boolean, catalog: Catalog): string {
  const original = readOutline(text, catalog);
  let outline = original;
  while (outline.sorts[0]) outline = readOutline(outline.sorts[0].remove(), catalog);
  const key = outline.sortKeys().find((candidate) => candidate.name === name);
  if (!key) throw new Unbuildable(messages.notSortable(name));
  return checked(original, key.add(isDescending), catalog);
}
