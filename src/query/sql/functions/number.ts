import { decimalText, rounded, truncated, unitsOf } from "../../rows/decimal";
import { finite } from "../values/arithmetic";
import { ONE, wholeOf, type Value } from "../values/types";
import type { Functions, SqlFunction } from "./definition";

/** A float goes through its shortest decimal form, so each function is written once. */
function exactly(value: Value | undefined, change: (units: bigint) => bigint): Value {
  if (typeof value === "bigint") return change(value);
  return Number(decimalText(change(unitsOf(String(value)))));
}

const ofNumber = (change: (units: bigint) => bigint): SqlFunction => ({
  parameters: ["number"],
  returns: 0,
  apply: ([value]) => exactly(value, change),
});

const floor = (units: bigint): bigint => units - (((units % ONE) + ONE) % ONE);

export const numberFunctions: Functions = {
  ABS: ofNumber((units) => (units < 0n ? -units : units)),
  SIGN: ofNumber((units) => BigInt(Math.sign(Number(units))) * ONE),
  FLOOR: ofNumber(floor),
  CEILING: ofNumber((units) => -floor(-units)),
  ROUND: {
    parameters: ["number", "int", "int"],
    required: 2,
    returns: 0,
    apply: ([value, places, cuts = 0n]) =>
      exactly(value, (units) =>
        (cuts === 0n ? rounded : truncated)(units, Math.max(-40, Math.min(29, wholeOf(places)))),
      ),
  },
  SQRT: {
    parameters: ["float"],
    returns: "float",
    apply: ([value]) => finite(Math.sqrt(value as number), "SQRT"),
  },
  POWER: {
    parameters: ["number", "float"],
    returns: 0,
    apply: ([base, exponent]) =>
      exactly(base, (units) =>
        unitsOf(String(finite(Number(decimalText(units)) ** (exponent as number), "POWER"))),
      ),
  },
};
