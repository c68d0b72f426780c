import type { Column } from "../../schema/catalog";
import { optional, sequence } from "../text/patterns";

export const GUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/i;
const GUID_VALUE = new RegExp(`^\\{?(${GUID.source})\\}?$`, "i");

const DAY = /(\d{4}-\d\d-\d\d)/;
const HOUR_AND_MINUTE = /[T ]([01]\d|2[0-3]):([0-5]\d)/;
const SECOND_AND_FRACTION = /:([0-5]\d)(\.\d{1,12})?/;
const ZONE = /(Z|[+-](?:0\d|1[0-4]):[0-5]\d)/;
const TIME = sequence([HOUR_AND_MINUTE, optional(SECOND_AND_FRACTION), optional(ZONE)]);
const DATE_VALUE = sequence([/^/, DAY, optional(TIME), /$/], "i");

/** An id with no braces and in lower case. It is not checked, so that whoever gets it can refuse it. */
export const bareId = (id = ""): string => id.replace(/[{}]/g, "").toLowerCase();

export const canonicalGuid = (value: string): string | undefined =>
  GUID_VALUE.exec(value)?.[1]?.toLowerCase();

/** An ISO date or time. A time with a zone becomes UTC; one without stays as it is, the user's local time. */
export function canonicalDate(value: string): string | undefined {
  const [, day, hour, minute, second = "00", fraction = "", zone] = DATE_VALUE.exec(value) ?? [];
  if (!day || !isCalendarDay(day)) return undefined;
  if (!hour) return day;
  const local = `${day}T${hour}:${minute}:${second}`;
  const kept = fraction.replace(/\.?0*$/, "");
  if (!zone) return local + kept;
  const utc = new Date(local + zone.toUpperCase()).toISOString();
  return /^\d{4}-/.test(utc) ? `${utc.slice(0, 19)}${kept}Z` : undefined;
}

function isCalendarDay(day: string): boolean {
  const date = new Date(`${day}T00:00:00Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(day);
}

/** The text that the tree holds for a value of this column, or nothing if the value does not fit. */
export function canonicalValue(column: Column, value: string): string | undefined {
  const trimmed = value.trim();
  switch (column.type) {
    case "integer":
    case "bigint":
    case "choice":
      return /^[+-]?\d{1,19}$/.test(trimmed) ? BigInt(trimmed).toString() : undefined;
    case "choices":
      return /^-?\d{1,10}(\s*,\s*-?\d{1,10})*$/.test(trimmed)
        ? [...new Set(trimmed.split(",").map(Number))].sort((one, other) => one - other).join()
        : undefined;
    case "decimal":
    case "money":
    case "double":
      return canonicalNumber(trimmed);
    case "boolean":
    case "managed":
      if (/^(1|true)$/i.test(trimmed)) return "true";
      return /^(0|false)$/i.test(trimmed) ? "false" : undefined;
    case "guid":
    case "lookup":
      return canonicalGuid(trimmed);
    case "date":
    case "datetime":
      return canonicalDate(trimmed);
    default:
      return value.includes("\0") ? undefined : value;
  }
}

function canonicalNumber(value: string): string | undefined {
  if (!/^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(value) || !Number.isFinite(Number(value)))
    return undefined;
  return value.replace(/^\+/, "").replace(/^(-?)\./, "$10.");
}
