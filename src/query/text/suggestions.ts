import type { Catalog, Column, Table, TableSummary } from "../../schema/catalog";
import { columnRank, tableRank } from "./ranks";

export interface Suggestion {
  readonly label: string;
  readonly kind: "table" | "column" | "relationship" | "keyword" | "value";
  readonly detail?: string;
  /** What to write, where that is not the label. */
  readonly insert?: string;
  /** Among equal matches, the lower comes first. Without one it comes last. */
  readonly rank?: number;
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

export const tableSuggestions = (
  { tables }: Catalog,
  nameOf: (table: TableSummary) => string = ({ name }) => name,
): Suggestion[] =>
  tables.map((table) => ({
    label: nameOf(table),
    kind: "table",
    detail: table.label,
    rank: tableRank(table),
  }));

export const columnSuggestions = (
  table: Table | undefined,
  nameOf: (column: Column) => string = ({ name }) => name,
): Suggestion[] =>
  [...(table?.columns.values() ?? [])].map((column) => ({
    label: nameOf(column),
    kind: "column",
    detail: `${column.label} · ${column.type}`,
    rank: table && columnRank(column, table),
  }));

/** A choice is found by its label or its number, and written as its number. */
export const choiceSuggestions = (column: Column | undefined): Suggestion[] =>
  (column?.choices ?? []).map(({ value, label }) => ({
    label: `${value} ${label}`,
    kind: "value",
    insert: String(value),
    rank: 0,
  }));
