import { located } from "../../query/text/findings";
import { isOutsideSqlServer } from "../../query/limits";
import { without, withParameter } from "../../query/odata/write-url";
import type { Query } from "../../query/tree/tree";
import { isFetch, topOf, type Read, type Runnable } from "./runnable";
import { loadRanges, wholeResult } from "./whole";

/** The server counts where it can. Otherwise the rows are read and counted here. */
export async function exactCount(read: Read): Promise<number> {
  const query = await read.parse();
  const plain = query && listsRecords(query) ? query : undefined;
  if (plain && serverCanCount(plain)) {
    const count = await (await loadRanges()).countByRanges(read, plain);
    if (count !== undefined) return Math.min(count, topOf(read.runnable) ?? Infinity);
  }
  const runnable = leanest(read.runnable, plain);
  const options = { ...read.options, pageSize: undefined };
  let count = 0;
  for await (const rows of wholeResult({ ...read, runnable, options })) count += rows.length;
  return count;
}

const listsRecords = ({ returns, aggregate, distinct }: Query): boolean =>
  returns !== "record" && !aggregate && !distinct;

/** As FetchXML, a path through a record that does not exist would count as no rows. */
const serverCanCount = ({ root, anchor, returns }: Query): boolean =>
  !isOutsideSqlServer(root.table) && (!anchor || returns === "count");

function leanest(runnable: Runnable, plain: Query | undefined): Runnable {
  if (isFetch(runnable)) return runnable;
  const url = { ...runnable, path: located(runnable.path.text.replace(/\/\$count$/, "")) };
  return plain && !plain.shape
    ? withParameter(without(url, "$expand"), "$select", plain.root.table.key)
    : url;
}
