import { sentences } from "../../locale";
import { soundQuery } from "../tree/binding";
import type { Catalog } from "../../schema/catalog";
import { csharpCode } from "../code/csharp";
import { fetchCode } from "../code/fetch";
import { flowFields } from "../code/flow";
import { lengthNotes, pathOf, requestOf } from "../code/request";
import { xrmCode } from "../code/xrm";
import { QueryError } from "../text/findings";
import { escapeForUrl, parameterOf, writeUrl } from "../odata/write-url";
import { reasons, Refusal } from "./refusal";
import { parseSource, readSource, type QuerySource } from "../source";
import type { OffsetAt } from "../rows/time-zone";
import { printXml } from "../text/xml";
import type { Written } from "./notes";
import { toFetchXml } from "./to-fetchxml";
import { toOData } from "./to-odata";

export const targets = ["odata", "fetchxml", "sql", "xrm", "fetch", "csharp", "flow", "url"] as const;
export type Target = (typeof targets)[number];

const generators = { xrm: xrmCode, fetch: fetchCode, csharp: csharpCode, flow: flowFields };

/** Writes a query in another language, or as code. Throws where the result would select other records. */
export function convert(
  source: QuerySource,
  target: Exclude<Target, "sql">,
  catalog: Catalog,
  serviceRoot: string,
  offsetAt?: OffsetAt,
): Written {
  const parsed = parseSource(source, catalog);
  const isTranslation = (target === "odata" || target === "fetchxml") && target !== source.language;
  if (isTranslation) {
    if (source.language === "odata" && parameterOf(source.url, "$skiptoken") !== undefined)
      throw new Refusal(reasons.noCounterpart("$skiptoken", "FetchXML"));
    return accepted(
      target === "odata"
        ? toOData(soundQuery(parsed), catalog, offsetAt)
        : toFetchXml(soundQuery(parsed), catalog),
      catalog,
    );
  }
  // Code carries the query as it was written, so it can hold syntax that the tree cannot.
  const mistake = parsed.findings.find(({ severity }) => severity === "error");
  if (mistake) throw new QueryError(mistake.message, mistake.at, mistake);
  const request = requestOf(source, parsed.query, catalog, serviceRoot);
  if (target === "url") return { text: `${serviceRoot}/${pathOf(request)}`, notes: lengthNotes(request) };
  if (target === "odata" || target === "fetchxml")
    return {
      text: request.language === "odata" ? writeUrl(request.url, escapeForUrl) : printXml(request.fetch),
      notes: [],
    };
  return generators[target](request);
}

/** A translation can break a rule of its own language, such as the limit on links. It is parsed again to find out. */
function accepted(written: Written, catalog: Catalog): Written {
  const [finding] = parseSource(readSource(written.text), catalog).findings;
  if (finding) throw new Refusal(sentences([reasons.wouldBeRefused, finding.message]));
  return written;
}
