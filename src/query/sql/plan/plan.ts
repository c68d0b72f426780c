import type { Text } from "../../../locale";
import type { Fetch } from "../../planner";
import type { Query } from "../../tree/tree";
import type { Aggregate, Expression, Order, Output } from "../bind/expression";

/** Where the rows come from, the steps that they go through here, and the columns that are then made of them. */
export interface Plan {
  readonly fetch?: PlannedFetch;
  /** With no fetch, the rows of these one after the other. With neither, one empty row. */
  readonly inputs: readonly Plan[];
  readonly steps: readonly Step[];
  readonly outputs: readonly Output[];
  /** The selected values that the server cannot work out. */
  readonly computed: readonly Expression[];
}

export interface PlannedFetch extends Fetch {
  readonly query: Query;
  /** It has totals and no groups. */
  readonly isOneRow: boolean;
}

/** Each says why the server does not do it. */
export type Step = { readonly reason: Text } & (
  | { readonly kind: "filter"; readonly conditions: readonly Expression[] }
  | {
      readonly kind: "group";
      readonly groups: readonly Expression[];
      readonly aggregates: readonly Aggregate[];
    }
  | { readonly kind: "distinct"; readonly values: readonly Expression[] }
  // `keep` is the most rows that a later step takes.
  | { readonly kind: "sort"; readonly orders: readonly Order[]; readonly keep?: number }
  | { readonly kind: "slice"; readonly skip: number; readonly take?: number }
);

/** Something about the data that a plan depends on: whether a FetchXML query has a row. */
export interface Question {
  readonly xml: string;
  readonly purpose: Text;
}

export const groupProperty = (index: number): string => `group${index + 1}`;
export const totalProperty = (index: number): string => `total${index + 1}`;
