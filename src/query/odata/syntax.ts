import type { Located, Name, Span } from "../text/findings";

/** A URL after the service root, split and decoded but not yet parsed. */
export interface ODataUrl {
  readonly path: Located;
  readonly parameters: readonly Parameter[];
}

export interface Parameter {
  readonly name: Name;
  readonly value: Located;
}

export interface Literal extends Name {
  readonly kind: "literal";
  readonly type: "string" | "number" | "boolean" | "null" | "guid" | "date";
}

export interface Path {
  readonly kind: "path";
  readonly names: readonly Name[];
  readonly at: Span;
}

export interface Call {
  readonly kind: "call";
  /** The path before the function's name, as in `c/Microsoft.Dynamics.CRM.Today(...)`. */
  readonly owner: readonly Name[];
  readonly name: Name;
  readonly parameters: readonly { readonly name?: Name; readonly value: Expression }[];
  readonly at: Span;
}

export interface Lambda {
  readonly kind: "lambda";
  readonly names: readonly Name[];
  readonly quantifier: "any" | "all";
  readonly variable?: string;
  readonly body?: Expression;
  readonly at: Span;
}

export interface Compare {
  readonly kind: "compare";
  readonly operator: Name;
  readonly left: Expression;
  readonly right: Expression;
  readonly at: Span;
}

export type Expression =
  | Literal
  | Path
  | Call
  | Lambda
  | Compare
  | { readonly kind: "alias"; readonly name: string; readonly at: Span }
  | { readonly kind: "list"; readonly items: readonly Literal[]; readonly at: Span }
  | { readonly kind: "not"; readonly operand: Expression; readonly at: Span }
  | {
      readonly kind: "logical";
      readonly operator: "and" | "or";
      readonly operands: readonly Expression[];
      readonly at: Span;
    };

export interface Apply {
  readonly filters: Expression[];
  readonly groups: Path[];
  /** An aggregate with no path is `$count`. */
  readonly aggregates: { readonly path?: Path; readonly method: Name; readonly alias: Name }[];
}

export interface Options {
  /** Where each option's name stands. */
  readonly written: Map<string, Span>;
  select?: Name[];
  filter?: Expression;
  orderBy?: { readonly value: Expression; readonly descending: boolean }[];
  top?: number;
  count?: boolean;
  expand?: { readonly name: Name; readonly options: Options; readonly isRef?: boolean }[];
  apply?: Apply;
}
