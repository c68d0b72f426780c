import { folded, sortableId, unpadded } from "../../rows/collation";
import { collations } from "../../rows/compare";
import type { Type, Value } from "./types";

/** Equal for all the values that SQL takes for the same, as in a group. */
export function identityOf(value: Value, type: Type): Value {
  if (typeof value !== "string") return value;
  return type === "guid" ? sortableId(value) : folded(unpadded(value));
}

/** Compares two identities. Null comes first. */
export function compareIdentities(one: Value, other: Value, type: Type): number {
  if (one === other) return 0;
  if (one === null || other === null) return one === null ? -1 : 1;
  const byLetters = type === "text" ? collations[0](one as string, other as string) : 0;
  return Math.sign(byLetters) || (one < other ? -1 : 1);
}

export const compareValues = (one: Value, other: Value, type: Type): number =>
  compareIdentities(identityOf(one, type), identityOf(other, type), type);

export const keyOf = (identities: readonly Value[]): string =>
  JSON.stringify(identities.map((identity) => (typeof identity === "bigint" ? String(identity) : identity)));
