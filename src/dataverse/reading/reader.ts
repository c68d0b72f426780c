import type { Row } from "../../query/rows/annotations";
import { storeLimits } from "../../query/check/store-limits";
import { columnsOf, type ResultColumn } from "../../query/rows/columns";
import { readFetchDocument, type FetchDocument } from "../../query/fetchxml/document";
import { isAbsentTable } from "../../query/text/finding-ids";
import { located, QueryError, type Finding, type Located } from "../../query/text/findings";
import { parameterOf, without, writeUrl } from "../../query/odata/write-url";
import { languageOf } from "../../query/languages";
import type { PlanEntry } from "../../query/planner";
import { cleanQuery } from "../../query/paste/paste";
import {
  asksForCount,
  parseSource,
  readSource,
  type OpenedSource,
  type QuerySource,
} from "../../query/source";
import { mayBeCapped } from "../../query/limits";
import type { Query } from "../../query/tree/tree";
import { canonicalGuid } from "../../query/tree/values";
import type { Catalog } from "../../schema/catalog";
import { failedAs, unlessTimedOut } from "../transport/failure";
import { Gate } from "../transport/gate";
import type { HttpClient } from "../transport/http-client";
import { Metadata } from "../metadata/metadata";
import { readUserSettings, type UserSettings } from "../metadata/user-settings";
import { viewFetchXml } from "../views/views";
import { exactCount } from "./count";
import { firstFetchPage } from "./pages/fetchxml";
import { firstODataPage } from "./pages/odata";
import { getPage, unreachable, Unreachable, type Page, type ReadOptions } from "./pages/page";
import { PlannedReader } from "./planned";
import type { Read } from "./runnable";
import { wholeResult } from "./whole";

/** Most entity sets are the plural of their table. A wrong guess costs only requests that nothing waits for. */
const likelyTableOf = (path: string): string =>
  (/^[a-z]\w*/.exec(path)?.[0] ?? "").replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "");

/** Runs what a user wrote against one environment. It only reads. */
export class Reader {
  readonly metadata: Metadata;
  private readonly planned = new PlannedReader(this);
  private settings?: Promise<UserSettings>;

  /** With a `catalog`, no metadata is asked for. */
  constructor(
    readonly client: HttpClient,
    catalog?: Catalog,
  ) {
    this.metadata = new Metadata(client, catalog);
  }

  /** The query in whatever was pasted: code, an HTTP request, a Markdown fence or escaped XML. */
  clean(text: string): Promise<Located> {
    if (languageOf(text).planner) return Promise.resolve(located(text));
    return cleanQuery(text, (work) => this.metadata.use(work));
  }

  /** A view is replaced by its FetchXML, which can be paged safely and converted. */
  async open(text: string): Promise<OpenedSource> {
    const planner = await languageOf(text).planner?.();
    if (planner) {
      planner.parse(text);
      return { language: "planned", text, planner };
    }
    const source = readSource(await this.clean(text));
    if (source.language === "fetchxml") return source;
    for (const [name, kind] of [
      ["savedQuery", "system"],
      ["userQuery", "personal"],
    ] as const) {
      const id = canonicalGuid(parameterOf(source.url, name) ?? "");
      const isAlone =
        without(source.url, name, "$skiptoken").parameters.length === 0 &&
        !source.url.path.text.includes("(");
      if (id !== undefined && isAlone)
        return { language: "fetchxml", xml: located(await viewFetchXml(this.client, { kind, id })) };
    }
    return source;
  }

  /** The page that the query asks for. `hasMore` is false only where it is the whole result. */
  async firstPage(source: OpenedSource, options: ReadOptions): Promise<Page> {
    if (source.language === "planned") return this.planned.firstPage(source, options);
    try {
      return await (source.language === "odata"
        ? firstODataPage(this.client, source.url, options)
        : firstFetchPage(this.client, await this.documentOf(source.xml), options));
    } catch (error) {
      throw failedAs(error, "aggregate-limit") ? new Unreachable(unreachable.inOneRequest) : error;
    }
  }

  /** Every row, once, from the first page on. It ends only after the last row, and otherwise throws. */
  async *allRows(source: OpenedSource, options: ReadOptions): AsyncGenerator<Row[]> {
    if (source.language === "planned") {
      yield* this.planned.allRows(source, options);
      return;
    }
    if (asksForCount(source)) {
      yield [{ count: await this.count(source, options) }];
      return;
    }
    const ending = new AbortController();
    try {
      yield* wholeResult(await this.readOf(source, options, ending.signal));
    } finally {
      ending.abort();
    }
  }

  /** How many rows the query has in all. For `/$count`, it is the number that the query asks for. */
  async count(source: OpenedSource, options: ReadOptions): Promise<number> {
    if (source.language === "planned") return this.planned.count(source, options);
    const ending = new AbortController();
    try {
      const read = await this.readOf(source, { ...options, formatted: false }, ending.signal);
      if (source.language === "odata" && asksForCount(source)) {
        // The ranges need the table's metadata, which loads meanwhile.
        const [{ rows }] = await Promise.all([
          getPage(this.client, writeUrl(source.url), read.options),
          read.parse(),
        ]);
        const count = rows[0]?.count;
        if (typeof count === "number" && !mayBeCapped(count)) return count;
      }
      return await exactCount(read);
    } finally {
      ending.abort();
    }
  }

  user(): Promise<UserSettings> {
    return (this.settings ??= readUserSettings(this.client).catch((error: unknown) => {
      this.settings = undefined;
      throw error;
    }));
  }

  /** The columns that the query asks for. None where we cannot parse it, since the rows will show them too. */
  async columns(source: OpenedSource): Promise<readonly ResultColumn[]> {
    if (source.language === "planned")
      return (await this.planned.draft(source).catch(unlessTimedOut))?.columns ?? [];
    const query = await this.parse(source);
    return query ? columnsOf(query) : [];
  }

  /** What the table's store is reported to refuse, or to do otherwise than the query says. */
  async storeWarnings(source: OpenedSource): Promise<Finding[]> {
    const query = source.language === "planned" ? undefined : await this.parse(source);
    return query ? storeLimits(query) : [];
  }

  /** The steps of a planned query. Any other has none: the server does it all. */
  async explain(source: OpenedSource): Promise<readonly PlanEntry[]> {
    return source.language === "planned" ? (await this.planned.program(source, {})).entries : [];
  }

  /** `ending` stops the requests that are still under way when the read is left. */
  private async readOf(source: QuerySource, options: ReadOptions, ending: AbortSignal): Promise<Read> {
    const { client, metadata } = this;
    const signal = options.signal ? AbortSignal.any([options.signal, ending]) : ending;
    return {
      client,
      metadata,
      runnable: source.language === "odata" ? source.url : await this.documentOf(source.xml),
      options: { ...options, signal, gate: new Gate(options.parallel ?? 1, client.clock) },
      parse: () => this.parse(source),
    };
  }

  private parse(source: QuerySource): Promise<Query | undefined> {
    if (source.language === "odata") this.metadata.anticipate(likelyTableOf(source.url.path.text));
    return this.metadata.use((catalog) => parseSource(source, catalog).query).catch(unlessTimedOut);
  }

  private async documentOf(xml: Located): Promise<FetchDocument> {
    const read = (): Promise<FetchDocument> =>
      this.metadata.use((catalog) => readFetchDocument(xml, catalog));
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof QueryError && isAbsentTable(error.finding.message.id))) throw error;
      await this.metadata.reloadTables();
      return read();
    }
  }
}
