import { matchesNull, opposites } from "../tree/operators";
import { reasons, Refusal } from "./refusal";
import { condition, group, type Filter } from "../tree/tree";

/** The filter that holds exactly where this one does not, counting the rows where a null leaves it unknown. */
export function complement(filter: Filter): Filter {
  if (filter.kind === "untrue") return filter.filter;
  if (filter.kind === "related") return { ...filter, exists: !filter.exists };
  if (filter.kind === "group")
    return group(filter.operator === "and" ? "or" : "and", filter.filters.map(complement)) as Filter;
  const operator = opposites.get(filter.operator);
  if (operator === undefined)
    throw new Refusal(reasons.noCounterpart(`all() + ${filter.operator}`, "FetchXML"));
  const coversNull = matchesNull(operator) || matchesNull(filter.operator);
  const nullable = coversNull ? [] : [filter.left, ...(filter.kind === "comparison" ? [filter.right] : [])];
  return group("or", [
    { ...filter, operator },
    ...nullable.map((column) => condition(column, "null")),
  ]) as Filter;
}
