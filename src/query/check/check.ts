import type { Catalog } from "../../schema/catalog";
import { fetchPath } from "../fetchxml/document";
import { QueryError, START, type Finding } from "../findings";
import { limits } from "../limits";
import { messages } from "../messages";
import { viewParameters } from "../odata/parse";
import { parameterOf, without, writeUrl } from "../odata/write-url";
import { parseSource, readSource, type QuerySource } from "../source";
import type { Query } from "../tree";
import { parseXml } from "../xml";
import { advice } from "./advice";
import { antiPatterns, warning } from "./anti-patterns";
import { pagingHazards } from "./paging";

const MOST_ESCAPES = 20;

/** Everything that is wrong or unwise in a query, in the order of the text. */
export function check(text: string, catalog: Catalog, serviceRoot: string): Finding[] {
  try {
    const source = readSource(text);
    // A view's own query is on the server, and is checked once it is opened.
    const isView =
      source.language === "odata" &&
      viewParameters.some((name) => parameterOf(source.url, name) !== undefined);
    const { query, findings, cautions } = parseSource(
      isView ? { ...source, url: without(source.url, ...viewParameters) } : source,
      catalog,
    );
    return [
      ...findings,
      ...cautions,
      ...checkUrl(source, text, serviceRoot),
      ...(query && !isView
        ? [...checkLength(source, query, serviceRoot), ...antiPatterns(query), ...pagingHazards(query)]
        : []),
    ].sort((one, other) => one.at.from - other.at.from);
  } catch (error) {
    if (error instanceof QueryError) return [error.finding];
    throw error;
  }
}

function checkUrl(source: QuerySource, text: string, serviceRoot: string): Finding[] {
  const { origin } = source;
  const isElsewhere = origin && !serviceRoot.toLowerCase().startsWith(`${origin.text.toLowerCase()}/`);
  const findings = isElsewhere ? [warning(advice.otherEnvironment(origin.text), origin.at)] : [];
  if (source.language !== "odata") return findings;
  const [top, token] = ["$top", "$skiptoken"].map((option) =>
    source.url.parameters.find(({ name }) => name.text === option),
  );
  if (top && token)
    findings.push({
      severity: "warning",
      message: messages.notTogether("$top", "$skiptoken"),
      at: top.name.at,
    });
  // No encoder escapes a letter or a digit, so this is more likely a wildcard followed by text.
  for (const { 0: written, index } of [...text.matchAll(/%(3[0-9]|[46][1-9a-f]|[57][0-9a])/gi)].slice(
    0,
    MOST_ESCAPES,
  )) {
    const at = { from: index, to: index + written.length };
    findings.push({
      ...warning(advice.escape(written, decodeURIComponent(written)), at),
      fix: { at, insert: `%25${written.slice(1)}` },
    });
  }
  return findings;
}

function checkLength(source: QuerySource, { root }: Query, serviceRoot: string): Finding[] {
  const { length } =
    `${serviceRoot}/${source.language === "odata" ? writeUrl(source.url) : fetchPath(root.table, parseXml(source.xml))}`;
  if (length > limits.urlLengthInBatch)
    return [
      {
        severity: "error",
        message: advice.urlTooLong(length, limits.urlLengthInBatch),
        at: root.at ?? START,
      },
    ];
  return length > limits.urlLength ? [warning(advice.longUrl(length, limits.urlLength), root.at)] : [];
}
