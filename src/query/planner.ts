import type { Text } from "../locale";
import type { Catalog } from "../schema/catalog";
import type { Written } from "./convert/notes";
import type { Row } from "./rows/annotations";
import type { ResultColumn } from "./rows/columns";
import type { OffsetAt } from "./rows/time-zone";
import type { Query } from "./tree/tree";

/** What a language needs that the server does not speak. Each method throws a `QueryError` at a fault in the text. */
export interface Planner {
  /** Finds the faults that need no metadata, so that they cost no request. */
  parse(text: string): void;
  /** `answers` tells, for each of the plan's questions that was asked, whether it has a row. */
  plan(text: string, catalog: Catalog, answers: ReadonlyMap<string, boolean>): Program;
  /** Refuses where a step is left that the server cannot do. */
  toFetchXml(text: string, catalog: Catalog): Written;
  fromFetchXml(query: Query, catalog: Catalog, offsetAt: OffsetAt | undefined): Written;
}

/** FetchXML, and what is done with its rows. */
export interface Program {
  readonly columns: readonly ResultColumn[];
  /** FetchXML queries that the plan depends on. It is right only once all are answered. */
  readonly questions: readonly string[];
  readonly entries: readonly PlanEntry[];
  /** Where each row of one query gives one row of the result, so that its pages and its count serve as they are. */
  readonly direct?: {
    readonly fetch: Fetch;
    readonly shape: (rows: readonly Row[], keepsLabels: boolean) => Row[];
  };
  rows(read: ReadFetch, keepsLabels: boolean): AsyncGenerator<Row[]>;
}

export interface Fetch {
  readonly xml: string;
  /** Whether formatted values must be asked for, whatever the user wants to see. */
  readonly needsLabels: boolean;
  readonly hasTotals: boolean;
}

/** Gives every row of a query. */
export type ReadFetch = (fetch: Fetch) => AsyncIterable<Row[]>;

/** One step of a plan, as it is shown. */
export interface PlanEntry {
  readonly title: Text;
  readonly code: string;
  readonly why?: Text;
  readonly isLocal: boolean;
}
