import { DateTime, FixedOffsetZone, type Zone } from "luxon";
import { folded, sortableId } from "../../../query/rows/collation";
import type { Column } from "../../../schema/catalog";
import type { Stored } from "./database";

/** Keys are stored so that they sort as in SQL Server. */
export const storedId = sortableId;

export const publicId = (id: string): string =>
  `${id.slice(30) + id.slice(28, 30) + id.slice(26, 28) + id.slice(24, 26)}-${id.slice(22, 24) + id.slice(20, 22)}-${id.slice(18, 20) + id.slice(16, 18)}-${id.slice(12, 16)}-${id.slice(0, 12)}`;

/** Server-made keys rise in order of insertion, while their text, as in Dataverse, does not. */
export const sequentialId = (number: number): string =>
  publicId(`000d3a5a7c218f4b11f04d2e${(0x5c1a7000 + number).toString(16)}`);

/** An id that follows from a name, for metadata and for rows that stand for it. */
export function idOfName(name: string): string {
  const hash = (seed: number): string =>
    name
      .split("")
      .reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16_777_619) >>> 0, seed)
      .toString(16)
      .padStart(8, "0");
  return publicId(`000d3a5a7c228f4b${hash(2_166_136_261)}${hash(1)}`);
}

/** The decimal places that a column's stored whole numbers stand for. */
export const placesOf = ({ type, precision = 2 }: Column): number =>
  type === "money" ? 4 : type === "decimal" ? precision : 0;

/** Money and decimals are whole numbers of their smallest unit. Moving the point in the text loses nothing. */
function scaled(value: string, places: number): number {
  const [digits, exponent = "0"] = value.toLowerCase().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** Seconds since 1970. A time with no zone is the user's own. */
const storedTime = (value: string, zone: Zone): number =>
  (value.endsWith("Z") ? Date.parse(value) : DateTime.fromISO(value, { zone }).toMillis()) / 1000;

/** From the canonical text of a value to what SQL compares. */
export function comparable(column: Column, value: string, zone: Zone): Stored {
  switch (column.type) {
    case "string":
    case "memo":
    case "table":
      return folded(value);
    case "guid":
    case "lookup":
      return storedId(value);
    case "boolean":
    case "managed":
      return value === "true" ? 1 : 0;
    case "datetime":
      return storedTime(value, column.zoneless ? FixedOffsetZone.utcInstance : zone);
    case "date":
      return value.slice(0, 10);
    case "choices":
    case "other":
      return value;
    case "bigint":
      // SQLite reads the text of a number that a double cannot hold with every digit.
      return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    default:
      return scaled(value, placesOf(column));
  }
}

/** Gives the function from a column's stored values to JSON. */
export function decoder(column: Column): (stored: string | number) => string | number | boolean {
  const unit = 10 ** placesOf(column);
  switch (column.type) {
    case "guid":
    case "lookup":
      return (stored) => publicId(stored as string);
    case "boolean":
    case "managed":
      return (stored) => stored === 1;
    case "datetime":
      return (stored) => `${new Date((stored as number) * 1000).toISOString().slice(0, 19)}Z`;
    case "money":
    case "decimal":
      return (stored) => (stored as number) / unit;
    default:
      return (stored) => stored;
  }
}
