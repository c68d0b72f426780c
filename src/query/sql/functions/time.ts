import { messages, waysRound } from "../messages";
import { ValueFault } from "../values/fault";
import { dayOf, formatTime, isInRange, isTimePattern } from "../values/time";
import { exact, wholeOf, type Value } from "../values/types";
import { added, countUpTo, dateParts, startOf, type DatePart } from "./date-parts";
import type { Functions, SqlFunction } from "./definition";

const partNamed = (name: Value | undefined): DatePart => dateParts.get(name as string) as DatePart;
const partIn = (name: Value | undefined, time: Value | undefined): number =>
  partNamed(name).of(new Date(time as number));

function inRange(time: number, name: string): number {
  if (!isInRange(time)) throw new ValueFault(messages.outOfRange(name));
  return time;
}

const partFunction = (name: string): SqlFunction => ({
  parameters: ["time"],
  returns: "int",
  apply: ([time]) => exact(partIn(name, time)),
});

const NAMED_PARTS: Readonly<Record<string, string>> = { month: "MMMM", weekday: "dddd" };

/** Each gives the time at which the statement was planned, in UTC. */
export const CLOCK_FUNCTIONS = [
  "GETDATE",
  "GETUTCDATE",
  "SYSDATETIME",
  "SYSUTCDATETIME",
  "CURRENT_TIMESTAMP",
];

export const timeFunctions: Functions = {
  YEAR: partFunction("year"),
  MONTH: partFunction("month"),
  DAY: partFunction("day"),
  DATEPART: {
    parameters: ["date part", "time"],
    returns: "int",
    apply: ([part, time]) => exact(partIn(part, time)),
  },
  DATENAME: {
    parameters: ["date part", "time"],
    returns: "text",
    apply([part, time]) {
      const pattern = NAMED_PARTS[part as string];
      return pattern ? formatTime(time as number, pattern) : String(partIn(part, time));
    },
  },
  DATEADD: {
    parameters: ["date part", "int", "time"],
    returns: 2,
    apply: ([part, count, time]) =>
      inRange(added(partNamed(part), wholeOf(count), time as number), "DATEADD"),
  },
  // It counts the boundaries between two times, so one second can be a year.
  DATEDIFF: {
    parameters: ["date part", "time", "time"],
    returns: "bigint",
    apply: ([part, start, end]) =>
      exact(countUpTo(partNamed(part), end as number) - countUpTo(partNamed(part), start as number)),
  },
  DATETRUNC: {
    parameters: ["date part", "time"],
    returns: 1,
    apply: ([part, time]) => startOf(partNamed(part), time as number),
  },
  EOMONTH: {
    parameters: ["time", "int"],
    required: 1,
    returns: "date",
    apply: ([time, months = 0n]) =>
      inRange(dayOf(partIn("year", time), partIn("month", time) + wholeOf(months), 0), "EOMONTH"),
  },
  DATEFROMPARTS: {
    parameters: ["int", "int", "int"],
    returns: "date",
    apply(values) {
      const [year = 0, month = 0, day = 0] = values.map(wholeOf);
      const time = dayOf(year, month - 1, day);
      const isCalendarDay = partIn("month", time) === month && partIn("day", time) === day;
      return inRange(isCalendarDay ? time : NaN, "DATEFROMPARTS");
    },
  },
  FORMAT: {
    parameters: ["time", "text"],
    returns: "text",
    apply([time, pattern]) {
      if (!isTimePattern(pattern as string))
        throw new ValueFault(messages.lacking(`FORMAT '${pattern as string}'`, waysRound.convert));
      return formatTime(time as number, pattern as string);
    },
  },
};
