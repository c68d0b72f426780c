import { isFlag, isId, isText, type Column } from "../../../schema/catalog";
import { isRow } from "../../../query/rows/annotations";
import { canonicalValue } from "../../../query/tree/values";
import type { Context, RecordId } from "../context";
import { ApiError, badPayload } from "../errors";
import type { Stored } from "../storage/database";
import { folded } from "../../../query/rows/collation";
import { comparable, storedId } from "../storage/encoding";
import { foldedName, hasSeveralTargets, targetName } from "../storage/layout";

/** The stored columns that a write sets. */
export type Changes = Map<string, Stored>;

const MAX_MONEY = 922_337_203_685_477;
const MAX_DECIMAL = 100_000_000_000;

/** Characters that XML cannot carry, and so Dataverse cannot either. */
const UNSTORABLE = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/u;

const invalid = (message: string): ApiError =>
  new ApiError(400, "0x80044331", `A validation error occurred. ${message}`);

/** A value for an error message. An object is not written out, since it may be nested without limit. */
export const shown = (value: unknown): string =>
  typeof value === "object" ? "an object or array" : JSON.stringify(value).slice(0, 200);

export function setValue(changes: Changes, column: Column, value: unknown, context: Context): void {
  const plain = column.type === "managed" && isRow(value) ? value.Value : value;
  const stored =
    plain === null || (plain === "" && (isText(column) || column.type === "choices"))
      ? null
      : storedValue(column, plain, context);
  changes.set(column.name, stored);
  if (isText(column)) changes.set(foldedName(column.name), stored === null ? null : folded(stored as string));
}

export function setLookup(changes: Changes, column: Column, target: RecordId | undefined): void {
  changes.set(column.name, target ? storedId(target.id) : null);
  if (hasSeveralTargets(column)) changes.set(targetName(column.name), target?.table ?? null);
}

/** Sets a column to a value from a URL, which is canonical text whatever its type. */
export function setKeyValue(changes: Changes, column: Column, text: string, context: Context): void {
  if (column.type === "lookup") setLookup(changes, column, { table: column.targets?.[0] ?? "", id: text });
  else setValue(changes, column, jsonTypeOf(column, text) === "string" ? text : JSON.parse(text), context);
}

function jsonTypeOf(column: Column, value: unknown): string {
  if (isFlag(column)) return "boolean";
  if (column.type === "bigint") return Number.isSafeInteger(Number(value)) ? "number" : "string";
  return isText(column) || isId(column) || /^(date|choices|other)/.test(column.type) ? "string" : "number";
}

function storedValue(column: Column, value: unknown, { zone }: Context): Stored {
  const text = typeof value === jsonTypeOf(column, value) ? canonicalValue(column, String(value)) : undefined;
  if (text === undefined || (column.type === "date" && text.includes("T")) || UNSTORABLE.test(text)) {
    throw badPayload(
      `Cannot convert ${shown(value)} to the type of '${column.name}', which is ${column.type}.`,
    );
  }
  if (isText(column)) {
    if (text.length > (column.maxLength ?? Infinity))
      throw invalid(
        `The length of '${column.name}' exceeded the maximum allowed length of ${column.maxLength}.`,
      );
    return text;
  }
  const isOption = (one: string): boolean =>
    column.choices?.some((choice) => choice.value === Number(one)) ?? true;
  if (column.type.startsWith("choice") && !text.split(",").every(isOption)) {
    throw invalid(
      `The value ${text} of '${column.name}' is outside the valid range. Accepted values: ${column.choices?.map((choice) => choice.value).join()}.`,
    );
  }
  const stored = comparable(
    column,
    column.type === "datetime" && !text.includes("T") ? `${text}T00:00:00Z` : text,
    zone,
  );
  if (column.type === "bigint" && BigInt.asIntN(64, BigInt(text)) !== BigInt(text))
    throw invalid(`The value ${text} of '${column.name}' is outside the valid range.`);
  if (typeof stored !== "number" || column.type === "bigint") return stored;
  if (column.type === "datetime") return Math.floor(stored);
  const most = column.type === "money" ? MAX_MONEY : column.type === "integer" ? 2 ** 31 - 1 : MAX_DECIMAL;
  if (Math.abs(Number(value)) > most)
    throw invalid(`The value ${text} of '${column.name}' is outside the valid range.`);
  return column.type === "double" ? stored : Math.sign(stored) * Math.round(Math.abs(stored));
}
