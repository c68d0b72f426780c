import type { Fetch, Program } from "../../query/planner";
import type { Row } from "../../query/rows/annotations";
import { limits } from "../../query/limits";
import type { PlannedSource, QuerySource } from "../../query/source";
import { located } from "../../query/text/findings";
import type { Metadata } from "../metadata/metadata";
import type { Page, ReadOptions } from "./pages/page";

/** How FetchXML is read. */
interface Wire {
  readonly metadata: Metadata;
  firstPage(source: QuerySource, options: ReadOptions): Promise<Page>;
  allRows(source: QuerySource, options: ReadOptions): AsyncGenerator<Row[]>;
  count(source: QuerySource, options: ReadOptions): Promise<number>;
}

const sourceOf = (xml: string): QuerySource => ({ language: "fetchxml", xml: located(xml) });

const optionsFor = ({ needsLabels, hasTotals }: Fetch, options: ReadOptions): ReadOptions => ({
  ...options,
  formatted: options.formatted || needsLabels,
  keepsDigits: hasTotals,
});

/** Runs a query that is planned as FetchXML and steps of our own. It is planned anew for each read, as data changes. */
export class PlannedReader {
  constructor(private readonly wire: Wire) {}

  /** With none of its questions answered, which is enough to know its columns. */
  draft({ text, planner }: PlannedSource, answers = new Map<string, boolean>()): Promise<Program> {
    return this.wire.metadata.use((catalog) => planner.plan(text, catalog, answers));
  }

  /** An answer can lead to another question. */
  async program(source: PlannedSource, { signal }: Pick<ReadOptions, "signal">): Promise<Program> {
    const answers = new Map<string, boolean>();
    for (;;) {
      const program = await this.draft(source, answers);
      const open = program.questions.filter((xml) => !answers.has(xml));
      if (open.length === 0) return program;
      for (const xml of open) {
        const { rows } = await this.wire.firstPage(sourceOf(xml), { signal, formatted: false });
        answers.set(xml, rows.length > 0);
      }
    }
  }

  /** A step never works on a part. So where there is one, the whole is read until it has given more than a page. */
  async firstPage(source: PlannedSource, options: ReadOptions): Promise<Page> {
    const program = await this.program(source, options);
    const { direct } = program;
    if (direct) {
      const { rows, hasMore } = await this.wire.firstPage(
        sourceOf(direct.fetch.xml),
        optionsFor(direct.fetch, options),
      );
      return { rows: direct.shape(rows, options.formatted), hasMore };
    }
    const size = options.pageSize ?? limits.pageSize;
    let rows: Row[] = [];
    for await (const batch of this.rowsOf(program, { ...options, pageSize: undefined })) {
      rows = rows.concat(batch);
      if (rows.length > size) return { rows: rows.slice(0, size), hasMore: true };
    }
    return { rows, hasMore: false };
  }

  async *allRows(source: PlannedSource, options: ReadOptions): AsyncGenerator<Row[]> {
    yield* this.rowsOf(await this.program(source, options), options);
  }

  async count(source: PlannedSource, options: ReadOptions): Promise<number> {
    const program = await this.program(source, options);
    if (program.direct) return this.wire.count(sourceOf(program.direct.fetch.xml), options);
    let count = 0;
    for await (const rows of this.rowsOf(program, { ...options, formatted: false })) count += rows.length;
    return count;
  }

  private rowsOf(program: Program, options: ReadOptions): AsyncGenerator<Row[]> {
    return program.rows(
      (fetch) => this.wire.allRows(sourceOf(fetch.xml), optionsFor(fetch, options)),
      options.formatted,
    );
  }
}
