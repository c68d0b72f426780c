import type { Column } from "../../../schema/catalog";
import type { Field, Query } from "../../../query/tree/tree";
import type { Frame, SqlBuilder } from "./builder";

export interface CompiledField {
  /** Its value for the response. */
  readonly value: string;
  /** Its value for grouping and sorting. */
  readonly comparable: string;
  /** The type of the result, which an aggregate or a date part changes. */
  readonly column: Column;
}

const withEveryDigit = (value: string): string =>
  `iif(${value} BETWEEN -${Number.MAX_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER}, ${value}, CAST(${value} AS TEXT))`;

export function compileField(
  field: Field,
  { language }: Query,
  frame: Frame,
  sql: SqlBuilder,
): CompiledField {
  const { column, aggregate, dateGrouping } = field;
  const computed = (value: string, type: Column["type"] = column.type): CompiledField => ({
    value,
    comparable: value,
    column: type === column.type ? column : { ...column, type, precision: undefined },
  });
  const value = sql.stored(field, frame);
  const comparable = sql.comparable(field, frame);
  if (dateGrouping)
    return computed(
      `date_part(${value}, '${dateGrouping}', ${(field.utc ?? column.zoneless) ? 1 : 0})`,
      dateGrouping === "fiscal-period" ? "string" : "integer",
    );
  switch (aggregate) {
    case undefined:
      return { value: column.type === "bigint" ? withEveryDigit(value) : value, comparable, column };
    case "count":
      return computed("count(*)", "integer");
    case "countcolumn":
      return computed(`count(${field.distinct ? "DISTINCT " : ""}${comparable})`, "integer");
    case "sum":
      return computed(`coalesce(sum(${value}), 0)`);
    case "avg":
      if (column.type === "integer" && language === "fetchxml")
        return computed(`sum(${value}) / count(${value})`);
      return !["money", "decimal"].includes(column.type)
        ? computed(`avg(${value})`, "double")
        : computed(`${column.type === "money" ? "round" : ""}(avg(${value}))`);
    default:
      return computed(`${aggregate}(${value})`);
  }
}
