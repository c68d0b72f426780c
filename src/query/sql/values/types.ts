import type { Column, ColumnType } from "../../../schema/catalog";
import { unitsOf } from "../../rows/decimal";

/** In T-SQL's order of precedence: of two types, a value is converted to the later one. */
const PRECEDENCE = [
  "null",
  "text",
  "guid",
  "bit",
  "int",
  "bigint",
  "money",
  "decimal",
  "float",
  "date",
  "datetime",
  "condition",
] as const;

export type Type = (typeof PRECEDENCE)[number];

/**
 * An exact number is a `bigint` of tiny units, as in rows/decimal.ts, and so is a bit. A float is a number, and so is a
 * time, in milliseconds of UTC. Text and GUIDs are strings. A condition is a boolean, and null where it is unknown.
 */
export type Value = bigint | number | string | boolean | null;

export const ONE = unitsOf("1");

export const exact = (whole: number): bigint => BigInt(whole) * ONE;
export const wholeOf = (value: Value | undefined): number => Number((value as bigint) / ONE);

export const isWhole = (type: Type): boolean => type === "bit" || type === "int" || type === "bigint";
export const isExact = (type: Type): boolean => isWhole(type) || type === "money" || type === "decimal";
export const isNumeric = (type: Type): boolean => isExact(type) || type === "float";
export const isTime = (type: Type): boolean => type === "date" || type === "datetime";

export const commonType = (types: readonly Type[]): Type =>
  types.reduce((one, other) => (PRECEDENCE.indexOf(other) > PRECEDENCE.indexOf(one) ? other : one), "null");

const OF_COLUMNS: Partial<Record<ColumnType, Type>> = {
  integer: "int",
  choice: "int",
  bigint: "bigint",
  decimal: "decimal",
  money: "money",
  double: "float",
  boolean: "bit",
  managed: "bit",
  datetime: "datetime",
  date: "date",
  guid: "guid",
  lookup: "guid",
};

export const typeOfColumn = ({ type }: Column): Type => OF_COLUMNS[type] ?? "text";

const AS_COLUMNS: Partial<Record<Type, ColumnType>> = {
  text: "string",
  int: "integer",
  bit: "boolean",
  float: "double",
};

export const columnTypeOf = (type: Type): ColumnType | undefined =>
  type === "null" || type === "condition" ? undefined : (AS_COLUMNS[type] ?? (type as ColumnType));
