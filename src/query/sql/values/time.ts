import { canonicalDate } from "../../tree/values";

export const DAY_MS = 86_400_000;

/** As a number, a time is the days since this one, a Monday. */
export const DAY_ZERO = Date.UTC(1900, 0, 1);

export const MONTHS =
  "January February March April May June July August September October November December".split(" ");
export const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

export const startOfDay = (ms: number): number => Math.floor(ms / DAY_MS) * DAY_MS;

/** Unlike `Date.UTC`, it takes a year under 100 as it is. Months count from 0. */
export const dayOf = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month, day);

export const isInRange = (ms: number): boolean => ms >= dayOf(1, 0, 1) && ms < dayOf(10_000, 0, 1);

const YEAR_FIRST = /^(?<year>\d{4})(?:[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)|(?<packed>\d{4}))/;
const YEAR_LAST = /^(?<one>\d\d?)[-/.](?<other>\d\d?)[-/.](?<year>\d{4})/;
const CLOCK = /^(?:[T ]\s*(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?\s*(Z|[+-]\d\d:\d\d)?)?$/i;

/** ISO, 20240131, or month/day/year as T-SQL reads it in English. A time with no zone is UTC. */
export function parseTime(written: string, isDayFirst = false): number | undefined {
  const text = written.trim();
  const date = YEAR_FIRST.exec(text) ?? YEAR_LAST.exec(text);
  const clock = CLOCK.exec(text.slice(date?.[0].length));
  if (!date?.groups || !clock) return undefined;
  const { year = "", packed, one, other } = date.groups;
  const month = date.groups.month ?? packed?.slice(0, 2) ?? (isDayFirst ? other : one);
  const day = date.groups.day ?? packed?.slice(2) ?? (isDayFirst ? one : other);
  const [, hour, minute, second, fraction = "", zone = "Z"] = clock;
  const two = (digits = "0"): string => digits.padStart(2, "0");
  const iso = canonicalDate(
    `${year}-${two(month)}-${two(day)}T${two(hour)}:${two(minute)}:${two(second)}${fraction.slice(0, 4)}${zone}`,
  );
  return iso === undefined ? undefined : Date.parse(iso);
}

const FIELDS = /yyyy|yy|MMMM|MMM|MM|M|dddd|ddd|dd|d|HH|H|hh|h|mm|ss|fff|tt|_d|_h/g;

/** Whether a pattern holds only .NET's fields that `formatTime` knows, and marks between them. */
export const isTimePattern = (pattern: string): boolean =>
  pattern.length > 1 && /^[-/.:, T]*$/.test(pattern.replace(FIELDS, ""));

/** `_d` and `_h` are padded with a space, as T-SQL's default style has them. */
export function formatTime(ms: number, pattern: string): string {
  const date = new Date(ms);
  const iso = date.toISOString();
  const month = MONTHS[date.getUTCMonth()] ?? "";
  const weekday = WEEKDAYS[date.getUTCDay()] ?? "";
  const hour = String(date.getUTCHours() % 12 || 12);
  const fields: Readonly<Record<string, string | number>> = {
    yyyy: iso.slice(0, 4),
    yy: iso.slice(2, 4),
    MMMM: month,
    MMM: month.slice(0, 3),
    MM: iso.slice(5, 7),
    M: date.getUTCMonth() + 1,
    dddd: weekday,
    ddd: weekday.slice(0, 3),
    dd: iso.slice(8, 10),
    d: date.getUTCDate(),
    _d: String(date.getUTCDate()).padStart(2),
    HH: iso.slice(11, 13),
    H: date.getUTCHours(),
    hh: hour.padStart(2, "0"),
    h: hour,
    _h: hour.padStart(2),
    mm: iso.slice(14, 16),
    ss: iso.slice(17, 19),
    fff: iso.slice(20, 23),
    tt: date.getUTCHours() < 12 ? "AM" : "PM",
  };
  return pattern.replace(FIELDS, (field) => String(fields[field]));
}

/** The styles of `CONVERT`. */
export const TIME_STYLES: Readonly<Record<number, string>> = {
  0: "MMM _d yyyy _h:mmtt",
  1: "MM/dd/yy",
  3: "dd/MM/yy",
  8: "HH:mm:ss",
  20: "yyyy-MM-dd HH:mm:ss",
  21: "yyyy-MM-dd HH:mm:ss.fff",
  23: "yyyy-MM-dd",
  100: "MMM _d yyyy _h:mmtt",
  101: "MM/dd/yyyy",
  102: "yyyy.MM.dd",
  103: "dd/MM/yyyy",
  104: "dd.MM.yyyy",
  105: "dd-MM-yyyy",
  106: "dd MMM yyyy",
  107: "MMM dd, yyyy",
  108: "HH:mm:ss",
  110: "MM-dd-yyyy",
  111: "yyyy/MM/dd",
  112: "yyyyMMdd",
  120: "yyyy-MM-dd HH:mm:ss",
  121: "yyyy-MM-dd HH:mm:ss.fff",
  126: "yyyy-MM-ddTHH:mm:ss.fff",
};
