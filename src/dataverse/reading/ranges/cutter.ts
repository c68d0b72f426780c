import { rawText } from "../../../query/rows/annotations";
import { fetchPath } from "../../../query/fetchxml/document";
import { withAttributes } from "../../../query/fetchxml/paging/plan";
import { limits } from "../../../query/limits";
import { canonicalValue } from "../../../query/tree/values";
import { element, type Element } from "../../../query/text/xml";
import type { Table } from "../../../schema/catalog";
import { isRefusal } from "../../transport/failure";
import { getPage, getPages, type Page } from "../pages/page";
import { started, type Read } from "../runnable";
import { isNull } from "../../../query/rows/compare";
import { ascends, keyAt, rangeFilter, type Cut, type Range, type Term } from "./keyset";
import { narrowedFetch, withColumns } from "./range-query";

/** Cuts must come faster than the requests that are under way use them up. */
const PROBES_FOR_EACH_REQUEST = 2;

interface Probed {
  readonly cuts: readonly Cut[];
  readonly goesOn: boolean;
}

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
    this.probe = withColumns(
      fetch,
      { aggregate: undefined, aggregatelimit: undefined, distinct: undefined },
      [
        ...terms.map(({ column }) => element("attribute", { name: column.name })),
        ...terms.map(({ column, descending }) =>
          element("order", { attribute: column.name, descending: descending ? "true" : undefined }),
        ),
      ],
    );
  }

  /** Cuts inside a range, in order, about `stride` rows apart. The rows of one parent are never cut apart. */
  async *cuts({ from, to }: Range, stride: number, firstStride = stride): AsyncGenerator<Cut> {
    let probing: Promise<Probed> | undefined = this.probed({ from, to }, firstStride, stride);
    while (probing) {
      const { cuts, goesOn }: Probed = await probing;
      // The next probes leave ahead of the ranges that these cuts set off, or each wave of ranges would wait for them.
      probing = goesOn ? started(this.probed({ from: cuts.at(-1), to }, stride, stride)) : undefined;
      yield* cuts;
    }
  }

  private async probed(range: Range, first: number, stride: number): Promise<Probed> {
    const reachable = 1 + Math.floor((limits.rowsByPageNumber - first) / stride);
    const length = Math.min(PROBES_FOR_EACH_REQUEST * (this.read.options.parallel ?? 1), reachable);
    const places = Array.from({ length }, (_, index) => first + index * stride);
    const cuts: Cut[] = [];
    for (const page of await this.rowsAt(range, places)) {
      const found = this.cutBefore(page);
      if (!found) return { cuts, goesOn: false };
      const last = cuts.at(-1) ?? range.from;
      const cut = last && keyAt(last) === keyAt(found) ? { ...found, isAfter: true } : found;
      const isInside =
        (!last || ascends(this.terms, last, cut)) && (!range.to || ascends(this.terms, cut, range.to));
      if (isInside) cuts.push(cut);
    }
    return { cuts, goesOn: cuts.length > 0 };
  }

  /** A page of one row for each place, counted from 1. As a batch they leave the other requests to the ranges. */
  private async rowsAt(range: Range, places: readonly number[]): Promise<Page[]> {
    const { client } = this.read;
    const options = { ...this.read.options, formatted: false };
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
