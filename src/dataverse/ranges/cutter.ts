import { rawText } from "../../query/annotations";
import { fetchPath } from "../../query/fetchxml/document";
import { withAttributes } from "../../query/fetchxml/paging-plan";
import { limits } from "../../query/limits";
import { canonicalValue } from "../../query/values";
import { element, type Element } from "../../query/xml";
import type { Table } from "../../schema/catalog";
import { isRefusal } from "../failure";
import { getPage, getPages, type Page } from "../reading/page";
import type { Read } from "../reading/runnable";
import { isNull } from "./compare";
import { ascends, keyAt, rangeFilter, type Cut, type Range, type Term } from "./keyset";
import { narrowedFetch, reshaped } from "./reshape";

/** Finds cuts by asking for the row at a place, so ranges are of one size however the keys are spread. */
export class Cutter {
  private readonly probe: Element;
  private canBatch = true;

  constructor(
    private readonly read: Read,
    private readonly table: Table,
    fetch: Element,
    readonly terms: readonly Term[],
  ) {
    this.probe = reshaped(fetch, { aggregate: undefined, aggregatelimit: undefined, distinct: undefined }, [
      ...terms.map(({ column }) => element("attribute", { name: column.name })),
      ...terms.map(({ column, descending }) =>
        element("order", { attribute: column.name, descending: descending ? "true" : undefined }),
      ),
    ]);
  }

  /** Cuts inside a range, in order, about `stride` rows apart. The rows of one parent are never cut apart. */
  async *cuts({ from, to }: Range, stride: number, firstStride = stride): AsyncGenerator<Cut> {
    let last = from;
    for (let first = firstStride; ; first = stride) {
      const start = last;
      const length = Math.min(
        this.read.options.parallel ?? 1,
        1 + Math.floor((limits.rowsByPageNumber - first) / stride),
      );
      const places = Array.from({ length }, (_, index) => first + index * stride);
      for (const page of await this.rowsAt({ from: start, to }, places)) {
        const found = this.cutBefore(page);
        if (!found) return;
        const cut = last && keyAt(last) === keyAt(found) ? { ...found, isAfter: true } : found;
        if ((!last || ascends(this.terms, last, cut)) && (!to || ascends(this.terms, cut, to)))
          yield (last = cut);
      }
      if (last === start) return;
    }
  }

  /** A page of one row for each place, counted from 1. As a batch they leave the other requests to the ranges. */
  private async rowsAt(range: Range, places: readonly number[]): Promise<Page[]> {
    const [{ client }, options] = [this.read, { ...this.read.options, formatted: false }];
    const fetch = narrowedFetch(this.probe, rangeFilter(this.terms, range));
    const paths = places.map((place) =>
      fetchPath(this.table, withAttributes(fetch, { count: "1", page: String(place) })),
    );
    try {
      if (this.canBatch && paths.length > 1) return await getPages(client, paths, options);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.canBatch = false;
    }
    return Promise.all(paths.map((path) => getPage(client, path, options)));
  }

  /** Nothing where the range has no rows past this one. */
  private cutBefore({ rows: [row], hasMore }: Page): Cut | undefined {
    if (!row || !hasMore) return undefined;
    const values = this.terms.map(({ column }) =>
      isNull(row[column.name]) ? null : canonicalValue(column, rawText(row[column.name])),
    );
    return values.every((value) => value !== undefined) && values.at(-1) ? { values } : undefined;
  }
}
