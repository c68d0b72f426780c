import { group, type Condition, type Filter } from "../tree/tree";

/**
 * OData's string functions leave at least one end of a pattern open. One that is fixed at both becomes two tests:
 * it starts the text, and it also ends it. `a%b` is "starts with a%b and ends with b".
 */
export function withOpenEnds(condition: Condition): Filter {
  const {
    operator,
    values: [pattern = ""],
  } = condition;
  if (!operator.endsWith("like") || pattern.startsWith("%") || pattern.endsWith("%")) return condition;
  const pieces: string[] = pattern.match(/\[[^\]]*\]?|[^]/g) ?? [];
  const lastWildcard = pieces.lastIndexOf("%");
  const test = (value: string, holds: boolean): Condition => ({
    ...condition,
    operator: holds === (operator === "like") ? "like" : "not-like",
    values: [value],
  });
  // With no % in it, a pattern has one length, so it ends the text where no further character follows.
  const endsThere =
    lastWildcard < 0 ? test(`${pattern}_%`, false) : test(pieces.slice(lastWildcard).join(""), true);
  return group(operator === "like" ? "and" : "or", [test(`${pattern}%`, true), endsThere]) as Filter;
}
