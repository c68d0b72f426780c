import type { Fix } from "../../text/findings";
import { stringFunctions } from "../bind/call";
import { comparisons } from "../../tree/operators";
import { bracket, membersOf } from "./filter";
import {
  closerOf,
  indexesOf,
  isBracketed,
  spanOf,
  textOf,
  type Phrase,
  type Place,
  type Places,
} from "./places";
import type { Expanded, Level } from "./levels";

// OData expands a table whether or not it has rows. To require it takes a condition in the filter above,
// which repeats the filter of the expansion. That condition is written from the expansion, and kept in step with it.

const KEYWORDS = ["and", "or", "not", "true", "false", "null", ...comparisons];

/** A filter as it must read inside a lambda: each path starts with the variable. */
function withVariable(phrase: Phrase, variable: string): string {
  let lambdaEnd = -1;
  return textOf(phrase, ({ kind, text }, index) => {
    const before = phrase[index - 1]?.text;
    const after = phrase[index + 1]?.text;
    if (index < lambdaEnd) return text;
    if (before === "/" && after === "(" && ["any", "all"].includes(text))
      lambdaEnd = closerOf(phrase, index + 1);
    const isOther = KEYWORDS.includes(text) || (stringFunctions.has(text) && after === "(");
    return kind === "word" && before !== "/" && after !== "=" && !isOther ? `${variable}/${text}` : text;
  });
}

export function requirementOf({ relationship, lookups, table, filter, path }: Expanded): string {
  if (relationship.kind === "single") return `${lookups}${table.key} ne null`;
  const variable = `r${path.length}`;
  const body =
    filter.phrase.length > 0 ? withVariable(filter.phrase, variable) : `${variable}/${table.key} ne null`;
  return `${relationship.name}/any(${variable}:${body})`;
}

const withoutSpaces = (text: string): string =>
  text.replace(/'[^']*'|"[^"]*"|\s+/g, (piece) => (piece.trim() === "" ? "" : piece));

export const requiringWords = (level: Expanded): string =>
  decodeURIComponent(withoutSpaces(requirementOf(level)));

/** The conditions of a filter that every row must pass. */
export function conjunctsOf(places: Places, { filter }: Level): readonly Place[] {
  const { junction, items } = membersOf(places, filter, "and");
  return junction === "and" ? items : [];
}

export function addRequirement(places: Places, level: Expanded): Fix[] {
  const { filter } = level.holder;
  const members = membersOf(places, filter, "and");
  if (members.junction === "and") return members.append(requirementOf(level));
  const [open, close] = bracket(filter) as [Fix, Fix];
  return [open, { ...close, insert: `) and ${requirementOf(level)}` }];
}

/** Brackets that were there only for its sake go with it. */
export function dropRequirement(places: Places, { holder }: Expanded, index: number): Fix[] {
  const conjuncts = conjunctsOf(places, holder);
  const { phrase = [] } = (conjuncts.length === 2 && conjuncts[1 - index]) || {};
  const isNeedless = isBracketed(phrase) && indexesOf(phrase.slice(1, -1), "or").length > 0;
  const brackets = isNeedless ? [phrase.slice(0, 1), phrase.slice(-1)] : [];
  return [
    ...(conjuncts[index]?.clear() ?? []),
    ...brackets.map((mark) => ({ at: spanOf(mark), insert: "" })),
  ];
}
