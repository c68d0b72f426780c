import { text, type Text } from "../../locale";
import type { Column } from "../../schema/catalog";
import { isRow, rawText } from "../rows/annotations";
import { condition, type ColumnRef, type Condition } from "../tree/tree";
import { canonicalValue } from "../tree/values";
import { Unbuildable } from "./outline";

export const notFilterable = (name: string): Text =>
  text(`The query cannot be filtered by ${name}.`, `A consulta não pode ser filtrada por ${name}.`);

const UNCOMPARED: readonly Column["type"][] = ["choices", "other", "parties"];

/** "Only this value", or "not this value", which keeps the rows that have none, as `ne` does. */
export function cellCondition(
  ref: ColumnRef | undefined,
  name: string,
  json: unknown,
  isExcluded: boolean,
): Condition {
  if (!ref) throw new Unbuildable(notFilterable(name));
  if (json === null || json === undefined) return condition(ref, isExcluded ? "not-null" : "null");
  const { column } = ref;
  const written = rawText(isRow(json) ? json.Value : json);
  const value = canonicalValue(column, column.type === "date" ? written.slice(0, 10) : written);
  if (value === undefined || UNCOMPARED.includes(column.type)) throw new Unbuildable(notFilterable(name));
  return condition(ref, isExcluded ? "ne" : "eq", [value]);
}
