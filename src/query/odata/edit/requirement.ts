import type { Fix } from "../../text/findings";
import { stringFunctions } from "../bind/call";
import { comparisons } from "../../tree/operators";
import { bracket, membersOf } from "./filter";
import { closerOf, indexesOf, isBracketed, spanOf, textOf, type Run, type Slot, type Slots } from "./slots";
import type { Expanded, Level } from "./levels";

// OData expands a table whether or not it has rows. To require it takes a test in the filter above,
// which repeats the filter of the expansion. That test is written from the expansion, and kept in step with it.

const KEYWORDS = ["and", "or", "not", "true", "false", "null", ...comparisons];

/** A filter as it must read inside a lambda: each path starts with the variable. */
function withVariable(run: Run, variable: string): string {
  let lambdaEnd = -1;
  return textOf(run, ({ kind, text }, index) => {
    const [before, after] = [run[index - 1]?.text, run[index + 1]?.text];
    if (index < lambdaEnd) return text;
    if (before === "/" && after === "(" && ["any", "all"].includes(text))
      lambdaEnd = closerOf(run, index + 1);
    const isOther = KEYWORDS.includes(text) || (stringFunctions.has(text) && after === "(");
    return kind === "word" && before !== "/" && after !== "=" && !isOther ? `${variable}/${text}` : text;
  });
}

export function requirementOf({ relationship, lookups, table, filter, path }: Expanded): string {
  if (relationship.kind === "single") return `${lookups}${table.key} ne null`;
  const variable = `r${path.length}`;
  const body =
    filter.run.length > 0 ? withVariable(filter.run, variable) : `${variable}/${table.key} ne null`;
  return `${relationship.name}/any(${variable}:${body})`;
}

const withoutSpaces = (text: string): string =>
  text.replace(/'[^']*'|"[^"]*"|\s+/g, (piece) => (piece.trim() === "" ? "" : piece));

export const requiringWords = (level: Expanded): string =>
  decodeURIComponent(withoutSpaces(requirementOf(level)));

/** The tests of a filter that every row must pass. */
export function conjunctsOf(slots: Slots, { filter }: Level): readonly Slot[] {
  const { junction, items } = membersOf(slots, filter, "and");
  return junction === "and" ? items : [];
}

export function addRequirement(slots: Slots, level: Expanded): Fix[] {
  const { filter } = level.holder;
  const members = membersOf(slots, filter, "and");
  if (members.junction === "and") return members.append(requirementOf(level));
  const [open, close] = bracket(filter) as [Fix, Fix];
  return [open, { ...close, insert: `) and ${requirementOf(level)}` }];
}

/** Brackets that were there only for its sake go with it. */
export function dropRequirement(slots: Slots, { holder }: Expanded, index: number): Fix[] {
  const conjuncts = conjunctsOf(slots, holder);
  const { run = [] } = (conjuncts.length === 2 && conjuncts[1 - index]) || {};
  const isNeedless = isBracketed(run) && indexesOf(run.slice(1, -1), "or").length > 0;
  const brackets = isNeedless ? [run.slice(0, 1), run.slice(-1)] : [];
  return [
    ...(conjuncts[index]?.clear() ?? []),
    ...brackets.map((mark) => ({ at: spanOf(mark), insert: "" })),
  ];
}
