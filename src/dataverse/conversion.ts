import { convert, type Target } from "../query/convert/convert";
import type { Written } from "../query/convert/notes";
import { languages } from "../query/languages";
import type { OffsetAt } from "../query/rows/time-zone";
import { parseSource, readSource, type OpenedSource } from "../query/source";
import type { Located } from "../query/text/findings";
import { soundQuery } from "../query/tree/binding";
import type { Reader } from "./reading/reader";
import { unlessTimedOut } from "./transport/failure";

/** Converts with an environment's names. A planned language goes by way of FetchXML, in both directions. */
export async function convertIn(
  reader: Reader,
  source: OpenedSource,
  target: Target,
  offsetAt?: OffsetAt,
): Promise<Written> {
  const { metadata, client } = reader;
  const planner = await languages.find(({ id }) => id === target)?.planner?.();
  if (source.language === "planned") {
    if (planner === source.planner) return { text: source.text.trim(), notes: [] };
    const folded = await metadata.use((catalog) => source.planner.toFetchXml(source.text, catalog));
    return withNotes(folded, await convertIn(reader, readSource(folded.text), target, offsetAt));
  }
  if (planner && source.language === "odata") {
    const folded = await convertIn(reader, source, "fetchxml");
    return withNotes(folded, await convertIn(reader, readSource(folded.text), target, offsetAt));
  }
  // Only FetchXML has times in the user's zone.
  const needsZone = source.language === "fetchxml" && (planner !== undefined || target === "odata");
  const zone = offsetAt ?? (needsZone ? (await reader.user().catch(unlessTimedOut))?.offsetAt : undefined);
  return metadata.use((catalog) =>
    planner
      ? planner.fromFetchXml(soundQuery(parseSource(source, catalog)), catalog, zone)
      : convert(source, target as Exclude<Target, "sql">, catalog, client.serviceRoot, zone),
  );
}

const withNotes = (first: Written, second: Written): Written => ({
  ...second,
  notes: [...first.notes, ...second.notes],
});

/** FetchXML stays as it was written, even where only the server understands it. */
export async function fetchXmlIn(reader: Reader, source: OpenedSource): Promise<Located | string> {
  return source.language === "fetchxml" ? source.xml : (await convertIn(reader, source, "fetchxml")).text;
}
