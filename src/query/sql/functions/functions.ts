import type { SqlFunction } from "./definition";
import { numberFunctions } from "./number";
import { textFunctions } from "./text";
import { CLOCK_FUNCTIONS, timeFunctions } from "./time";

export const functions: ReadonlyMap<string, SqlFunction> = new Map(
  Object.entries({ ...textFunctions, ...numberFunctions, ...timeFunctions }),
);

export const AGGREGATES = ["COUNT", "COUNT_BIG", "SUM", "AVG", "MIN", "MAX"];

/** With those that binding knows by themselves. */
export const functionNames: readonly string[] = [
  ...AGGREGATES,
  ...["IIF", "ISNULL", "COALESCE", "NULLIF", "CAST", "CONVERT", "TRY_CAST", "TRY_CONVERT"],
  ...CLOCK_FUNCTIONS,
  ...functions.keys(),
];
