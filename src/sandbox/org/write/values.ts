import { isId, isText, type Column } from "../../../query/catalog";
import { canonicalValue } from "../../../query/values";
import type { Context } from "../context";
import { ApiError, badPayload } from "../errors";
import type { Stored } from "../storage/database";
import { comparable, folded, storedId } from "../storage/encoding";
import { foldedName, hasSeveralTargets, targetName } from "../storage/layout";

/** The stored columns that a write sets. */
export type Changes = Map<string, Stored>;

export interface RecordId {
  readonly table: string;
  readonly id: string;
}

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
  const stored =
    value === null || (value === "" && isText(column)) ? null : storedValue(column, value, context);
  changes.set(column.name, stored);
  if (isText(column)) changes.set(foldedName(column.name), stored === null ? null : folded(stored as string));
}

export function setLookup(changes: Changes, column: Column, target: RecordId | undefined): void {
  changes.set(column.name, target ? storedId(target.id) : null);
  if (hasSeveralTargets(column)) changes.set(targetName(column.name), target?.table ?? null);
}

function jsonTypeOf(column: Column): string {
  if (column.type === "boolean") return "boolean";
  return isText(column) || isId(column) || column.type.startsWith("date") ? "string" : "number";
}

function storedValue(column: Column, value: unknown, { zone }: Context): Stored {
  const text = typeof value === jsonTypeOf(column) ? canonicalValue(column, String(value)) : undefined;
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
  if (column.type === "choice" && !column.choices?.some((choice) => choice.value === value)) {
    throw invalid(
      `The value ${text} of '${column.name}' is outside the valid range. Accepted values: ${column.choices?.map((choice) => choice.value).join()}.`,
    );
  }
  const stored = comparable(
    column,
    column.type === "datetime" && !text.includes("T") ? `${text}T00:00:00Z` : text,
    zone,
  );
  if (typeof stored !== "number") return stored;
  if (column.type === "datetime") return Math.floor(stored);
  const most = column.type === "money" ? MAX_MONEY : column.type === "integer" ? 2 ** 31 - 1 : MAX_DECIMAL;
  if (Math.abs(Number(value)) > most)
    throw invalid(`The value ${text} of '${column.name}' is outside the valid range.`);
  return column.type === "double" ? stored : Math.sign(stored) * Math.round(Math.abs(stored));
}
