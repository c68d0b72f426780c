import { convert, type Target } from "../query/convert/convert";
import type { Written } from "../query/convert/notes";
import type { QuerySource } from "../query/source";
import type { OffsetAt } from "../query/rows/time-zone";
import { unlessTimedOut } from "./transport/failure";
import type { Reader } from "./reading/reader";

/** Converts with an environment's names. Its user's time zone is asked for only where FetchXML becomes OData. */
export async function convertIn(
  reader: Reader,
  source: QuerySource,
  target: Target,
  offsetAt?: OffsetAt,
): Promise<Written> {
  const needsZone = target === "odata" && source.language === "fetchxml";
  const zone = offsetAt ?? (needsZone ? (await reader.user().catch(unlessTimedOut))?.offsetAt : undefined);
  return reader.metadata.use((catalog) => convert(source, target, catalog, reader.client.serviceRoot, zone));
}
