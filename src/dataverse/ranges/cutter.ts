import { rawText } from "../../query/annotations";
import { fetchPath } from "../../query/fetchxml/document";
import { withAttributes } from "../../query/fetchxml/paging-plan";
import { limits } from "../../query/limits";
import { canonicalValue } from "../../query/values";
import { element, type Element } from "../../query/xml";
import type { Table } from "../../schema/catalog";
import { getPage } from "../reading/page";
import { started, type Read } from "../reading/runnable";
import { isNull } from "./compare";
import { ascends, keyAt, rangeFilter, type Cut, type Range, type Term } from "./keyset";
import { narrowedFetch, reshaped } from "./reshape";

/** Finds cuts by asking for the row at a place, so ranges are of one size however the keys are spread. */
export class Cutter {
  private readonly probe: Element;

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
  async *cuts({ from, to }: Range, stride: number): AsyncGenerator<Cut> {
    const most = Math.min(this.read.options.parallel ?? 1, Math.floor(limits.rowsByPageNumber / stride));
    let last = from;
    // The first round is small, since the range may well end within it.
    for (let count = Math.min(2, most); ; count = most) {
      const start = last;
      const probes = Array.from({ length: count }, (_, index) =>
        started(this.cutAt({ from: start, to }, (index + 1) * stride)),
      );
      for (const probe of probes) {
        const found = await probe;
        if (!found) return;
        const cut = last && keyAt(last) === keyAt(found) ? { ...found, isAfter: true } : found;
        if ((!last || ascends(this.terms, last, cut)) && (!to || ascends(this.terms, cut, to)))
          yield (last = cut);
      }
      if (last === start) return;
    }
  }

  /** Just before the row at this place, counted from 1. Nothing where the range has no rows past it. */
  private async cutAt(range: Range, place: number): Promise<Cut | undefined> {
    const { client, options } = this.read;
    const fetch = withAttributes(narrowedFetch(this.probe, rangeFilter(this.terms, range)), {
      count: "1",
      page: String(place),
    });
    const { rows, hasMore } = await getPage(client, fetchPath(this.table, fetch), {
      ...options,
      formatted: false,
    });
    const [row] = rows;
    if (!row || !hasMore) return undefined;
    const values = this.terms.map(({ column }) =>
      isNull(row[column.name]) ? null : canonicalValue(column, rawText(row[column.name])),
    );
    return values.every((value) => value !== undefined) && values.at(-1) ? { values } : undefined;
  }
}
