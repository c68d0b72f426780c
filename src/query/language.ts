import type { Catalog, TableSummary } from "../schema/catalog";
import type { Outline } from "./edit/outline";
import type { WithCatalog } from "./paste/paste";
import type { Planner } from "./planner";
import type { Finding } from "./text/findings";
import type { Completions } from "./text/suggestions";

/** All that the editor, the builder, the grid and the commands ask of a query language. */
export interface Language {
  /** As `convert --to` takes it. */
  readonly id: string;
  readonly name: string;
  readonly fileExtension: string;
  /** Whether the builder can show and change its queries. */
  readonly hasBuilder: boolean;
  readonly highlighting: readonly TokenRule[] | "xml";
  /** Judges by the start of a text, which may be unfinished. */
  recognizes(text: string): boolean;
  /** Everything that is wrong or unwise in a query, in the order of the text. */
  check(text: string, withCatalog: WithCatalog, serviceRoot: string): Promise<Finding[]>;
  complete(text: string, cursor: number, withCatalog: WithCatalog): Promise<Completions>;
  /** A query that came on one line, as a person would write it. Any other stays as it is. */
  format(text: string): string;
  /** Loads on first use. */
  editing(): Promise<Editing>;
  /** Only a language that the server does not speak has one. */
  planner?(): Promise<Planner>;
}

export type TokenKind = "comment" | "string" | "number" | "keyword" | "tagName" | "plain";

/** The first rule that matches at a place gives the token there. */
export interface TokenRule {
  readonly pattern: RegExp;
  readonly kind: TokenKind;
  readonly startsLine?: boolean;
  /** The token then goes on to this mark, which may be on a later line. */
  readonly until?: string;
}

/** Changes to a query's text. One that cannot be made throws `Unbuildable`. */
export interface Editing {
  outline(text: string, catalog: Catalog): Outline;
  /** The query in the order of one column of its results, and no other. */
  sortedBy(text: string, column: string, isDescending: boolean, catalog: Catalog): string;
  /** The query with only the rows that have this value in a column of its results, or with all the others. */
  filteredBy(text: string, column: string, value: unknown, isExcluded: boolean, catalog: Catalog): string;
  newQuery(table: TableSummary): string;
}
