import { wholeNumber } from "../tree/binding";
import { doubt, QueryError, unknownName, unmodelled, type Name } from "../text/findings";
import { limits } from "../limits";
import { messages } from "../messages";
import { readExpression, readPath } from "./expression";
import type { Apply, Options } from "./syntax";
import type { Tokens } from "./tokens";

export const expandOptions: readonly string[] = ["$select", "$filter", "$orderby", "$top", "$expand"];
export const queryOptions: readonly string[] = [...expandOptions, "$count", "$apply"];
const refusedOptions = ["$skip", "$search", "$format", "$levels", "$compute", "$count", "$apply"];

export const noOptions = (): Options => ({ written: new Map() });

export function checkOptionName(name: Name, allowed: readonly string[]): void {
  if (allowed.includes(name.text)) return;
  const message = messages.unsupported(`'${name.text}'`);
  const isMisspelt =
    allowed.includes(`$${name.text.toLowerCase()}`) || name.text.toLowerCase() === "fetchxml";
  if (name.text === "$deltatoken" || (!name.text.startsWith("$") && !isMisspelt))
    throw unmodelled(`'${name.text}'`, name.at);
  throw refusedOptions.includes(name.text)
    ? new QueryError(message, name.at)
    : unknownName(message, name, allowed);
}

/** Reads the value of one option into `options`. */
export function readOption(name: Name, tokens: Tokens, options: Options): void {
  if (options.written.has(name.text)) throw new QueryError(messages.repeated(name.text), name.at);
  options.written.set(name.text, name.at);
  if (tokens.next.kind === "end") throw doubt(messages.needsValue, name.at);
  switch (name.text) {
    case "$select":
      options.select = readSelect(tokens);
      break;
    case "$filter":
      options.filter = readExpression(tokens);
      break;
    case "$orderby":
      options.orderBy = tokens.separated(",", () => ({
        value: readExpression(tokens),
        descending: !tokens.skip("asc") && tokens.skip("desc"),
      }));
      break;
    case "$top":
      options.top = wholeNumber("$top", tokens.take(), 0, limits.pageSize);
      break;
    case "$count":
      options.count = tokens.skip("true");
      if (!options.count && !tokens.skip("false"))
        throw new QueryError(messages.oneOf("$count", tokens.next.text, ["true", "false"]), tokens.next.at);
      break;
    case "$expand":
      options.expand = tokens.separated(",", () => readExpansion(tokens));
      break;
    default:
      options.apply = readApply(tokens);
  }
}

function readSelect(tokens: Tokens): Name[] {
  const names: Name[] = [];
  // Dataverse accepts a comma at the end of the list.
  do names.push(tokens.sees("*") ? tokens.take() : tokens.word());
  while (tokens.skip(",") && (tokens.next.kind === "word" || tokens.sees("*")));
  if (tokens.sees("/")) throw unmodelled("$select=…/…", tokens.next.at);
  return names;
}

function readExpansion(tokens: Tokens): { name: Name; options: Options; isRef?: boolean } {
  const name = tokens.word();
  const options = noOptions();
  if (tokens.skip("/")) {
    if (tokens.skip("$ref")) return { name, options, isRef: true };
    throw unmodelled(`${name.text}/${tokens.next.text}`, tokens.next.at);
  }
  const readInner = (): void => {
    if (tokens.sees(")")) return;
    const option = tokens.word();
    checkOptionName(option, expandOptions);
    tokens.expect("=");
    readOption(option, tokens, options);
  };
  if (tokens.sees("(")) tokens.bracketed(() => tokens.separated(";", readInner));
  return { name, options };
}

function readApply(tokens: Tokens): Apply {
  const apply: Apply = { filters: [], groups: [], aggregates: [] };
  const readAggregates = (): void => {
    apply.aggregates.push(...tokens.bracketed(() => tokens.separated(",", () => readAggregate(tokens))));
  };
  const readGroups = (): void => {
    apply.groups.push(...tokens.bracketed(() => tokens.separated(",", () => readPath(tokens))));
    if (!tokens.skip(",")) return;
    tokens.expect("aggregate");
    readAggregates();
  };
  tokens.separated("/", () => {
    const { text, at } = tokens.word();
    if (apply.groups.length + apply.aggregates.length > 0)
      throw unmodelled(`groupby/aggregate → ${text}`, at);
    if (text === "filter") apply.filters.push(tokens.bracketed(() => readExpression(tokens)));
    else if (text === "groupby") tokens.bracketed(readGroups);
    else if (text === "aggregate") readAggregates();
    else throw doubt(messages.oneOf("$apply", text, ["filter", "groupby", "aggregate"]), at);
  });
  return apply;
}

function readAggregate(tokens: Tokens): Apply["aggregates"][number] {
  const path = tokens.sees("$count") ? undefined : readPath(tokens);
  if (path) tokens.expect("with");
  const method = tokens.word();
  tokens.expect("as");
  return { path, method, alias: tokens.word() };
}
