import { decimalText, rounded, truncated, unitsOf } from "../../rows/decimal";
import { finite } from "../values/arithmetic";
import { ONE, wholeOf, type Value } from "../values/types";
import type { Functions, SqlFunction } from "./definition";

const ofNumber = (ofUnits: (units: bigint) => bigint, ofFloat: (number: number) => number): SqlFunction => ({
  parameters: ["number"],
  returns: 0,
  apply: ([value]) => (typeof value === "bigint" ? ofUnits(value) : ofFloat(value as number) + 0),
});

/** A float is rounded by the value that it really has, which for 1.005 is a little less. */
function round([value, written, cuts = 0n]: readonly Value[]): Value {
  const places = Math.max(-40, Math.min(29, wholeOf(written)));
  const fit = cuts === 0n ? rounded : truncated;
  if (typeof value === "bigint") return fit(value, places);
  return Number(decimalText(fit(unitsOf((value as number).toPrecision(cuts === 0n ? 25 : 16)), places)));
}

function power([base, exponent]: readonly Value[]): Value {
  const result = finite(
    (typeof base === "bigint" ? Number(decimalText(base)) : (base as number)) ** (exponent as number),
    "POWER",
  );
  return typeof base === "bigint" ? unitsOf(String(result)) : result;
}

const floor = (units: bigint): bigint => units - (((units % ONE) + ONE) % ONE);

export const numberFunctions: Functions = {
  ABS: ofNumber((units) => (units < 0n ? -units : units), Math.abs),
  SIGN: ofNumber((units) => BigInt(Math.sign(Number(units))) * ONE, Math.sign),
  FLOOR: ofNumber(floor, Math.floor),
  CEILING: ofNumber((units) => -floor(-units), Math.ceil),
  ROUND: { parameters: ["number", "int", "int"], required: 2, returns: 0, apply: round },
  SQRT: {
    parameters: ["float"],
    returns: "float",
    apply: ([value]) => finite(Math.sqrt(value as number), "SQRT"),
  },
  POWER: { parameters: ["number", "float"], returns: 0, apply: power },
};
