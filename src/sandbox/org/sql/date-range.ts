import { DateTime, type Zone } from "luxon";
import type { Condition } from "../../../query/tree/tree";
import type { Context } from "../context";
import { badRequest } from "../errors";
import type { Stored } from "../storage/database";

/** From its start up to, but not including, its end. */
type Range = readonly [from: DateTime | undefined, to: DateTime | undefined];

type Unit = "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year";

const offsets: Readonly<Record<string, number>> = {
  last: -1,
  this: 0,
  next: 1,
  yesterday: -1,
  today: 0,
  tomorrow: 1,
};

/** The sandbox has Dataverse's default fiscal settings: calendar years, in quarters. */
const unitOf = (word: string): Unit =>
  word.replace(/s$/, "").replace("fiscal-period", "quarter").replace("fiscal-", "") as Unit;

/** Weeks start on Sunday, in both locales. */
const startOf = (time: DateTime, unit: Unit): DateTime =>
  unit === "week" ? time.startOf("day").minus({ days: time.weekday % 7 }) : time.startOf(unit);

function period(time: DateTime, unit: Unit, offset = 0): [DateTime, DateTime] {
  const within = (steps: number): DateTime => startOf(startOf(time, unit).plus({ [unit]: steps }), unit);
  return [within(offset), within(offset + 1)];
}

/** The stored values that a date operator accepts, in the user's time zone. */
export function dateRange(
  { left, operator, values }: Condition,
  { now, zone }: Context,
): { from?: Stored; to?: Stored } {
  const [from, to] = rangeOf(operator, values, DateTime.fromMillis(now, { zone }).startOf("second"), zone);
  if ([from, to].some((bound) => bound && !(bound.year >= 1 && bound.year <= 9999)))
    throw badRequest(`${operator} with ${values.join(", ")} is out of the range of dates.`);
  const seconds = (bound?: DateTime): number | undefined =>
    (left.column.zoneless ? bound?.setZone("utc", { keepLocalTime: true }) : bound)?.toSeconds();
  if (left.column.type === "datetime") return { from: seconds(from), to: seconds(to) };
  return { from: from?.toISODate(), to: to?.minus({ second: 1 }).plus({ day: 1 }).toISODate() };
}

function rangeOf(
  operator: string,
  [first = "", second = ""]: readonly string[],
  now: DateTime,
  zone: Zone,
): Range {
  const [, direction, unit] = /^(last|next|olderthan)-(?:x|seven)-(.+)$/.exec(operator) ?? [];
  if (direction && unit) return counted(direction, unit, operator.includes("seven") ? 7 : Number(first), now);
  if (operator.startsWith("on")) return around(operator, period(DateTime.fromISO(first, { zone }), "day"));
  const fiscalYear = (year: string): DateTime => DateTime.fromObject({ year: Number(year) }, { zone });
  if (operator === "in-fiscal-year") return period(fiscalYear(first), "year");
  if (operator.endsWith("period-and-year")) {
    if (Number(first) < 1 || Number(first) > 4)
      throw badRequest(`${operator} needs a period from 1 to 4 and then a year, not ${first}.`);
    return around(operator, period(fiscalYear(second), "quarter", Number(first) - 1));
  }
  const [which = "", ...name] = operator.split("-");
  return period(now, name.length > 0 ? unitOf(name.join("-")) : "day", offsets[which]);
}

const around = (operator: string, [from, to]: Range): Range => [
  operator.includes("before") ? undefined : from,
  operator.includes("after") ? undefined : to,
];

/** Minutes count from this moment, hours from the whole hour, fiscal units from whole periods, and the rest from whole days. */
function counted(direction: string, word: string, count: number, now: DateTime): Range {
  const unit = unitOf(word);
  const span = { [unit]: count };
  const justAfter = now.plus({ second: 1 });
  const [start, end] =
    unit === "minute"
      ? [now, justAfter]
      : period(now, word.startsWith("fiscal") || unit === "hour" ? unit : "day");
  if (direction === "next") return [now, end.plus(span)];
  return direction === "last" ? [start.minus(span), justAfter] : [undefined, start.minus(span)];
}
