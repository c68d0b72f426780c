import { located } from "../../query/findings";
import { without, withParameter } from "../../query/odata/write-url";
import { Refusal } from "../../query/refusal";
import type { Query } from "../../query/tree";
import { isFetch, type Read, type Runnable } from "../reading/runnable";
import { topOf, wholeResult } from "../reading/whole";
import { Inexact } from "./inexact";
import { readParts, rowCounter, rowsUnder } from "./parts";
import { asFetch, reshaped } from "./reshape";

/** The server counts each range. Where it cannot, the rows are read and counted here. */
export async function exactCount(read: Read): Promise<number> {
  const query = await read.parse();
  const isPlain = query && query.returns !== "record" && !query.aggregate && !query.distinct;
  // As FetchXML, a path through a record that does not exist would count as no rows.
  if (isPlain && !query.root.table.isElastic && (!query.anchor || query.returns === "count")) {
    try {
      const fetch = reshaped(await asFetch(read, query), { aggregate: "true" }, [rowCounter(query)]);
      const parts = await readParts(read, query, fetch, "rows");
      return Math.min(rowsUnder(parts.flat()), topOf(read.runnable) ?? Infinity);
    } catch (error) {
      if (!(error instanceof Inexact || error instanceof Refusal)) throw error;
    }
  }
  const runnable = leanest(read.runnable, isPlain ? query : undefined);
  let count = 0;
  for await (const rows of wholeResult({
    ...read,
    runnable,
    options: { ...read.options, pageSize: undefined },
  }))
    count += rows.length;
  return count;
}

function leanest(runnable: Runnable, plain: Query | undefined): Runnable {
  if (isFetch(runnable)) return runnable;
  const url = { ...runnable, path: located(runnable.path.text.replace(/\/\$count$/, "")) };
  return plain && !plain.shape
    ? withParameter(without(url, "$expand"), "$select", plain.root.table.key)
    : url;
}
