import { explain, sentences, type Text } from "../locale";
import { languageOf } from "../query/languages";
import { lineAndColumn, QueryError } from "../query/text/findings";
import { messages } from "./messages";

/** What went wrong, and where. Only a planned language is read just as it was typed, so only its places are sure. */
export function explainIn(query: string, error: unknown): Text {
  if (!(error instanceof QueryError) || error.finding.at.to === 0 || !languageOf(query).planner)
    return explain(error);
  return sentences([messages.place(lineAndColumn(query, error.finding.at)), explain(error)]);
}
