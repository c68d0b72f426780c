import type { Column, Table } from "../../schema/catalog";

export interface Suggestion {
  readonly label: string;
  readonly kind: "table" | "column" | "relationship" | "keyword" | "value";
  readonly detail?: string;
  /** What to write, where that is not the label. */
  readonly insert?: string;
}

/** What could replace the text from `from` up to the cursor. */
export interface Completions {
  readonly from: number;
  readonly suggestions: readonly Suggestion[];
  /** They are worth showing before a letter is typed. */
  readonly opensAtOnce?: boolean;
  /** What can be typed without their being worked out again, where that is not the usual. */
  readonly continuesWith?: RegExp;
}

export const keywords = (labels: Iterable<string>, after = ""): Suggestion[] =>
  [...labels].map((label) => ({ label, kind: "keyword", insert: label + after }));

export const columnSuggestions = (
  table: Table | undefined,
  nameOf: (column: Column) => string = ({ name }) => name,
): Suggestion[] =>
  [...(table?.columns.values() ?? [])].map((column) => ({
    label: nameOf(column),
    kind: "column",
    detail: `${column.label} · ${column.type}`,
  }));

/** A choice is found by its label or its number, and written as its number. */
export const choiceSuggestions = (column: Column | undefined): Suggestion[] =>
  (column?.choices ?? []).map(({ value, label }) => ({
    label: `${value} ${label}`,
    kind: "value",
    insert: String(value),
  }));
