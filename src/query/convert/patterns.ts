import { group, type Condition, type Filter } from "../tree/tree";

/**
 * OData's string functions leave at least one end of a pattern open. One that is fixed at both becomes two conditions:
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
  const likePattern = (value: string, holds: boolean): Condition => ({
    ...condition,
    operator: holds === (operator === "like") ? "like" : "not-like",
    values: [value],
  });
  // With no % in it, a pattern has one length, so it ends the text where no further character follows.
  const endsThere =
    lastWildcard < 0
      ? likePattern(`${pattern}_%`, false)
      : likePattern(pieces.slice(lastWildcard).join(""), true);
  return group(operator === "like" ? "and" : "or", [likePattern(`${pattern}%`, true), endsThere]) as Filter;
}
