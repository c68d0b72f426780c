import type { Catalog } from "../../schema/catalog";
import { antiPatterns } from "../check/anti-patterns";
import { limits } from "../limits";
import { messages } from "../messages";
import { QueryError, type Finding } from "../text/findings";
import { linksUnder } from "../tree/tree";
import { bindSql } from "./bind/bind";
import { likelyMistakes } from "./likely-mistakes";
import type { Plan } from "./plan/plan";
import { planQuery } from "./plan/plan-query";
import { Planning } from "./plan/planning";

/** What keeps a statement from running, or else what is slow in the FetchXML that it becomes. */
export function checkSql(text: string, catalog: Catalog): Finding[] {
  const { query, findings } = bindSql(text, catalog);
  try {
    const plan = query && planQuery(query, new Planning(catalog, "run"));
    const found = query && plan ? [...findingsIn(plan), ...likelyMistakes(query, plan, text)] : findings;
    // One condition can become two, as `<>` does, and a CTE is planned for each of its uses.
    const unique = new Map(found.map((finding) => [`${finding.at.from} ${finding.message.id}`, finding]));
    return [...unique.values()].sort((one, other) => one.at.from - other.at.from);
  } catch (error) {
    if (error instanceof QueryError) return [error.finding];
    throw error;
  }
}

function findingsIn({ fetch, inputs }: Plan): Finding[] {
  if (!fetch) return inputs.flatMap(findingsIn);
  const excess = linksUnder(fetch.query.root)[limits.links];
  if (excess) throw new QueryError(messages.tooManyLinks(limits.links), excess.at);
  // The advice on a sort by label is in FetchXML's terms, and a …name column is the only way to ask for it.
  return antiPatterns(fetch.query).filter(({ message }) => message.id !== "label-order");
}
