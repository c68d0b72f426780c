import { tableOfSet, type Catalog, type Table } from "../../../schema/catalog";
import { QueryError, whole, type Fix } from "../../text/findings";
import { messages as queryMessages } from "../../messages";
import { noOptions, queryOptions, readOption } from "../options";
import type { ODataUrl, Parameter } from "../syntax";
import { Tokens, type Token } from "../tokens";
import { messages } from "../../edit/messages";
import { Unbuildable } from "../../edit/outline";
import { insertion } from "../../edit/splice";
import { Places, spanOf, type List, type Phrase } from "./places";

/** An OData query as its table and a list of options. */
export interface ODataDocument {
  readonly places: Places;
  readonly catalog: Catalog;
  readonly table: Table;
  readonly options: List;
}

export function readDocument(text: string, url: ODataUrl, catalog: Catalog): ODataDocument {
  const table = tableOfSet(catalog, url.path.text);
  if (!table)
    throw new Unbuildable(
      /^\w+$/.test(url.path.text) ? queryMessages.unknownTable(url.path.text) : messages.notATable,
    );
  const places = new Places(text);
  const phrases = url.parameters.map(runOf);
  const pathEnd = whole(url.path).to;
  const mark = /^\s*\?/.exec(text.slice(pathEnd))?.[0];
  const set = (insert: string): Fix[] => [
    mark ? insertion(pathEnd + mark.length, insert) : insertion(pathEnd, `?${insert}`),
  ];
  const all = spanOf(phrases.flat());
  // A comment between the path and the options would come ahead of the next question mark.
  const start = text.slice(pathEnd, all.from).includes("\n") ? all.from : pathEnd;
  const clear = (): Fix[] => places.replace({ from: start, to: all.to }, "");
  const isOneLine = phrases.length > 1 && !places.written(phrases.flat()).includes("\n");
  return { places, catalog, table, options: places.listOf(phrases, { set, clear }, isOneLine ? "&" : "\n&") };
}

/** An option that the builder does not know is one token, whatever it holds. */
function runOf({ name, value }: Parameter): Phrase {
  const head: Token[] = [
    { kind: "word", ...name },
    { kind: "mark", text: "=", at: { from: name.at.to, to: name.at.to } },
  ];
  if (!queryOptions.includes(name.text))
    return [...head, { kind: "word", text: value.text, at: whole(value) }];
  try {
    const tokens = new Tokens(value);
    readOption(name, tokens, noOptions());
    tokens.end();
  } catch (error) {
    const isReadable =
      error instanceof QueryError && error.finding.severity === "warning" && value.text !== "";
    if (!isReadable) throw error;
  }
  for (const tokens = new Tokens(value); tokens.next.kind !== "end";) head.push(tokens.take());
  return head;
}
