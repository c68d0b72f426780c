import type { Type, Value } from "../values/types";

/** "number" keeps a numeric type as it is. A "date part" is a bare word, such as `year`, and arrives as text. */
export type Parameter = "text" | "int" | "float" | "time" | "number" | "date part";

export interface SqlFunction {
  readonly parameters: readonly Parameter[];
  /** How many of the parameters must be given. By default all. */
  readonly required?: number;
  readonly repeatsLast?: boolean;
  /** A type, or the number of the argument whose type the result has. */
  readonly returns: Type | number;
  /** Without this, a null among the arguments makes the result null. */
  readonly takesNulls?: boolean;
  readonly apply: (values: readonly Value[]) => Value;
}

export type Functions = Readonly<Record<string, SqlFunction>>;
