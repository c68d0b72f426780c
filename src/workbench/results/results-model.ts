import type { ReadOptions } from "../../dataverse/reading/pages/page";
import { progressText } from "../../dataverse/reading/progress";
import type { Reader } from "../../dataverse/reading/reader";
import type { Dialect } from "../../export/csv";
import type { Spool } from "../../export/file";
import type { FileFormat } from "../../export/formats";
import { sentences, type Text } from "../../locale";
import type { Row } from "../../query/rows/annotations";
import { ColumnSet, type ResultColumn } from "../../query/rows/columns";
import { limits, MAX_PARALLEL } from "../../query/limits";
import { asksForCount, setsPageSize, type OpenedSource } from "../../query/source";
import { download } from "../../ui/browser";
import { messages } from "../messages";
import { explainIn } from "../refusal";
import type { Ending } from "../storage/query-storage";
import type { Status } from "../../ui/status";

/** Rows cost memory in a tab that also holds the whole app. Past this, they go to a file. */
const GRID_LIMIT = 100_000;

export type Extent = "page" | "all";

export interface Results {
  /** The text that was run. */
  readonly query?: string;
  /** The editor holds another text by now. The statuses then say so. */
  readonly isStale?: boolean;
  /** Changes with each run, so that the grid starts again at its top. */
  readonly serial: number;
  readonly extent: Extent;
  /** How long the reading took, once it has ended. */
  readonly ms?: number;
  readonly source?: OpenedSource;
  readonly rows: readonly Row[];
  readonly columns: readonly ResultColumn[];
  readonly isWhole: boolean;
  readonly isBusy: boolean;
  readonly status?: Status;
  readonly countStatus?: Status;
  readonly exportStatus?: Status;
}

export const noResults: Results = {
  serial: 0,
  extent: "page",
  rows: [],
  columns: [],
  isWhole: false,
  isBusy: false,
};

const interruptedExport: Status = { tone: "warning", text: messages.exportInterrupted };

const blobSpool: Spool = {
  keep(text) {
    const blob = new Blob([text]);
    return Promise.resolve(async () => new Uint8Array(await blob.arrayBuffer()));
  },
};

const loadExport = (): Promise<typeof import("../../export/file")> =>
  import(/* webpackChunkName: "export" */ "../../export/file");

function verdictOn(source: OpenedSource, rows: number, isWhole: boolean): Text {
  if (asksForCount(source)) return isWhole ? messages.wholeCount : messages.cappedCount;
  return (isWhole ? messages.whole : messages.onePage)(rows);
}

const stopped = (query: string, error: unknown, signal: AbortSignal, ...before: Text[]): Status => ({
  tone: signal.aborted ? "warning" : "bad",
  text: sentences([...before, explainIn(query, error)]),
});

const differ = (one?: string, other?: string): boolean =>
  one !== undefined && other !== undefined && one.trim() !== other.trim();

const beforeEdit = (status?: Status): Status | undefined =>
  status && {
    tone: status.tone === "good" ? "warning" : status.tone,
    text: messages.beforeEdit(status.text),
  };

function staled(results: Results): Results {
  const { status, exportStatus, ms, rows, isWhole } = results;
  return {
    ...results,
    isStale: true,
    ms: undefined,
    status:
      ms === undefined ? beforeEdit(status) : { tone: "warning", text: messages.stale(rows.length, isWhole) },
    exportStatus: beforeEdit(exportStatus),
  };
}

type Update = (change: Partial<Results>) => void;

/** Reads and exports, one piece of work at a time. New work takes the place of the old. */
export class ResultsModel {
  private results = noResults;
  private controller?: AbortController;
  private editorText?: string;
  private countText?: string;
  /** The last count, which tells the share of a read of the same query from its start. */
  private counted?: { readonly query: string; readonly rows: number };

  constructor(
    private readonly reader: Reader,
    private readonly onChange: (results: Results) => void,
  ) {}

  cancel(): void {
    this.controller?.abort();
  }

  /** Takes what the editor holds now, so that what belongs to another text is marked. */
  follow(text: string): void {
    this.editorText = text;
    this.change({});
  }

  read(text: string, extent: Extent, pageSize: number): Promise<Ending> {
    const exportStatus = this.isExporting() ? interruptedExport : undefined;
    return this.work(async (update, signal): Promise<Ending> => {
      update({
        ...noResults,
        query: text,
        serial: this.results.serial + 1,
        extent,
        isBusy: true,
        ms: undefined,
        source: undefined,
        countStatus: undefined,
        exportStatus,
        status: { tone: "info", text: messages.reading() },
      });
      const startedAt = performance.now();
      let rows: Row[] = [];
      try {
        const source = await this.reader.open(text);
        const asked = this.reader.columns(source);
        // A page size in the query itself wins over the one in the toolbar.
        const options = {
          ...this.wholly(source, signal, (progress) =>
            update({ status: { tone: "info", text: messages.reading(progress) } }),
          ),
          pageSize: setsPageSize(source) ? undefined : pageSize,
        };
        let known: ColumnSet | undefined;
        const show = async (more: readonly Row[]): Promise<void> => {
          known ??= new ColumnSet(await asked);
          rows = rows.concat(more);
          update({ source, rows, columns: [...known.addFrom(more).columns] });
        };
        const end = (isWhole: boolean, ...words: Text[]): Ending => {
          update({
            isWhole,
            ms: performance.now() - startedAt,
            status: { tone: isWhole ? "good" : "warning", text: sentences(words) },
          });
          return { outcome: isWhole ? "whole" : "part", rows: rows.length };
        };

        if (extent === "page") {
          const { rows: page, hasMore, count } = await this.reader.firstPage(source, options);
          await show(page);
          return end(
            !hasMore,
            verdictOn(source, rows.length, !hasMore),
            ...(count === undefined ? [] : [messages.counted(count, count >= limits.pageSize)]),
          );
        }
        for await (const batch of this.reader.allRows(source, options)) {
          const room = GRID_LIMIT - rows.length;
          await show(batch.slice(0, room));
          if (batch.length > room) return end(false, messages.gridFull(GRID_LIMIT));
        }
        return end(true, verdictOn(source, rows.length, true));
      } catch (error) {
        update({
          status: stopped(text, error, signal, ...(rows.length > 0 ? [messages.stopped(rows.length)] : [])),
        });
        return { outcome: signal.aborted ? "cancelled" : "failed", rows: rows.length };
      }
    });
  }

  /** The rows at hand stay as they are. */
  count(text: string): Promise<void> {
    this.countText = text;
    return this.work(async (update, signal) => {
      const show = (progress?: Text): void =>
        update({ countStatus: { tone: "info", text: messages.counting(progress) } });
      show();
      try {
        const source = await this.reader.open(text);
        const rows = await this.reader.count(source, this.wholly(source, signal, show));
        this.counted = { query: JSON.stringify(source), rows };
        const words = differ(text, this.results.query) ? messages.countOfEdited : messages.exactCount;
        update({ countStatus: { tone: "good", text: words(rows) } });
      } catch (error) {
        update({ countStatus: stopped(text, error, signal, messages.notCounted) });
      }
    });
  }

  /** A file always holds the whole result. Where the grid has only part of it, the query is read again. */
  export(format: FileFormat, dialect: Dialect, localTimes: boolean): Promise<void> {
    const { source, rows, columns, isWhole } = this.results;
    if (!source) return Promise.resolve();
    return this.work(async (update, signal) => {
      let count = 0;
      const show = (progress?: Text): void =>
        update({ exportStatus: { tone: "info", text: messages.exporting(progress) } });
      const batches = isWhole ? [rows] : this.reader.allRows(source, this.wholly(source, signal, show));
      async function* counted(): AsyncGenerator<readonly Row[]> {
        show();
        for await (const batch of batches) {
          count += batch.length;
          yield batch;
        }
      }
      try {
        const parts: Blob[] = [];
        const { fileContent } = await loadExport();
        const styled = await this.inZone(dialect, localTimes);
        for await (const part of fileContent(format, counted(), columns, styled, blobSpool))
          parts.push(new Blob([part]));
        download(`query-lab.${format}`, new Blob(parts));
        update({ exportStatus: { tone: "good", text: messages.exported(count) } });
      } catch (error) {
        // The editor may hold another text by now, so no place is given.
        update({ exportStatus: stopped("", error, signal, messages.notExported) });
      }
    });
  }

  /** The rows at hand, as a spreadsheet takes them from the clipboard. */
  async forClipboard(dialect: Dialect, localTimes: boolean, rows = this.results.rows): Promise<string> {
    const { columns } = this.results;
    return (await loadExport()).tabbedText(rows, columns, await this.inZone(dialect, localTimes));
  }

  dismissExport(): void {
    this.change({ exportStatus: undefined });
  }

  /** The options for work on a whole result, which shows its progress until it has ended. */
  private wholly(source: OpenedSource, signal: AbortSignal, show: (progress: Text) => void): ReadOptions {
    const startedAt = performance.now();
    const total = this.counted?.query === JSON.stringify(source) ? this.counted.rows : undefined;
    return {
      formatted: true,
      signal,
      parallel: MAX_PARALLEL,
      onProgress({ rows, share }) {
        if (signal.aborted) return;
        show(
          progressText(
            { rows, share: total && rows <= total ? rows / total : share },
            performance.now() - startedAt,
          ),
        );
      },
    };
  }

  private async inZone(dialect: Dialect, localTimes: boolean): Promise<Dialect> {
    return localTimes ? { ...dialect, offsetAt: (await this.reader.user()).offsetAt } : dialect;
  }

  private change(change: Partial<Results>): void {
    this.results = { ...this.results, ...change };
    const shown = differ(this.results.query, this.editorText) ? staled(this.results) : this.results;
    this.onChange(
      differ(this.countText, this.editorText) ? { ...shown, countStatus: this.outdatedCount() } : shown,
    );
  }

  /** The count of the rows on show stays with them, and one under way stays in sight. Any other goes. */
  private outdatedCount(): Status | undefined {
    const { countStatus, query } = this.results;
    return countStatus?.tone === "info" || !differ(this.countText, query ?? "")
      ? beforeEdit(countStatus)
      : undefined;
  }

  private isExporting(): boolean {
    return this.results.exportStatus?.tone === "info";
  }

  private async work<T>(task: (update: Update, signal: AbortSignal) => Promise<T>): Promise<T> {
    this.cancel();
    const controller = new AbortController();
    this.controller = controller;
    const update: Update = (change) => {
      if (this.controller === controller) this.change(change);
    };
    update({ isBusy: true });
    const outcome = await task(update, controller.signal);
    controller.abort();
    update({ isBusy: false });
    return outcome;
  }
}
