import { isRow, rawText } from "../../rows/annotations";
import { jsonOf, unitsOf } from "../../rows/decimal";
import { startOfDay } from "./time";
import { isExact, isTime, ONE, type Type, type Value } from "./types";

/** A value as the Web API writes it. Between steps, rows keep that form. */
export function toJson(value: Value, type: Type): unknown {
  if (value === null) return null;
  if (type === "bit") return value !== 0n;
  if (typeof value === "bigint") return jsonOf(value);
  if (!isTime(type)) return value;
  const iso = new Date(value as number).toISOString();
  return type === "date" ? iso.slice(0, 10) : iso.replace(".000Z", "Z");
}

export function fromJson(json: unknown, type: Type): Value {
  if (json === null || json === undefined) return null;
  if (type === "bit") return (isRow(json) ? json.Value : json) ? ONE : 0n;
  if (isExact(type))
    return Number.isSafeInteger(json) ? BigInt(json as number) * ONE : unitsOf(rawText(json));
  if (type === "float") return Number(json);
  if (type === "date") return startOfDay(Date.parse(rawText(json)));
  if (type === "datetime") return Date.parse(rawText(json));
  return type === "guid" ? rawText(json).toLowerCase() : rawText(json);
}
