import { DateTime, type Zone } from "luxon";
import type { DateGrouping } from "../../../query/tree/tree";
import type { Database, Stored } from "../storage/database";

/** Gives SQL `date_part(value, part, inUtc)`, since SQLite knows no time zones. */
export function defineDatePart(database: Database, zone: Zone): void {
  database.define("date_part", (value: Stored, part: DateGrouping, inUtc: number) => {
    if (value === null) return null;
    return partOf(
      typeof value === "string"
        ? DateTime.fromISO(value, { zone: "utc" })
        : DateTime.fromSeconds(value, { zone: inUtc ? "utc" : zone }),
      part,
    );
  });
}

function partOf(time: DateTime, part: DateGrouping): string | number {
  switch (part) {
    case "week":
      // As in SQL Server, week 1 holds 1 January and each Sunday starts another.
      return Math.ceil((time.ordinal + (time.startOf("year").weekday % 7)) / 7);
    case "fiscal-year":
      return time.year;
    case "fiscal-period":
      return `${time.year}-0${time.quarter}`;
    default:
      return time[part];
  }
}
