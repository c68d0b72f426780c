import { isDate, isId, type Catalog, type Column } from "../../schema/catalog";
import { canonicalDate, canonicalGuid } from "./values";

const MONTH_FIRST = /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})/;
const YEAR_FIRST = /^(?<year>\d{4})[/-](?<month>\d\d?)[/-](?<day>\d\d?)/;
const TIME = /^(?:[T\s]+(\d\d?):(\d\d)(?::(\d\d))?\s*([AP]M)?)?$/i;

const twoDigits = (digits: string | number): string => String(digits).padStart(2, "0");

/** A date as .NET reads it in the invariant culture, where the month comes first. */
export function cultureDate(value: string): string | undefined {
  const match = MONTH_FIRST.exec(value) ?? YEAR_FIRST.exec(value);
  const time = match && TIME.exec(value.slice(match[0].length));
  if (!match || !time) return undefined;
  const { year = "", month = "", day = "" } = match.groups ?? {};
  const [, hour, minute = "", second = "00", half] = time;
  const hours = half ? (Number(hour) % 12) + (half.toUpperCase() === "PM" ? 12 : 0) : Number(hour);
  return canonicalDate(
    `${year}-${twoDigits(month)}-${twoDigits(day)}${hour ? `T${twoDigits(hours)}:${minute}:${second}` : ""}`,
  );
}

/** A value in another spelling that Dataverse takes: a state's name, a type code, or an id with no dashes. */
export function respelled(column: Column, value: string, { tables }: Catalog): string | undefined {
  if (column.type === "table")
    return /^\d+$/.test(value) ? tables.find(({ typeCode }) => typeCode === Number(value))?.name : undefined;
  if (isId(column))
    return canonicalGuid(
      value.replace(/^\(|\)$/g, "").replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, "$1-$2-$3-$4-$5"),
    );
  if (column.name !== "statecode") return undefined;
  return column.choices
    ?.find(
      ({ invariant, label }) =>
        (invariant ?? label.replaceAll(" ", "")).toLowerCase() === value.toLowerCase(),
    )
    ?.value.toString();
}

/** Users report a FormatException for words where an id, a number or a date belongs. The rest is not known. */
export function isSurelyRefused(column: Column, value: string): boolean {
  if (value === "" || column.name === "statecode") return false;
  if (isId(column)) return true;
  if (["integer", "bigint", "choice"].includes(column.type)) return !/^[+-]?[\d.,]+$/.test(value);
  return (isDate(column) || ["decimal", "money", "double"].includes(column.type)) && !/\d/.test(value);
}
