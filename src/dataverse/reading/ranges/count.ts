import { Refusal } from "../../../query/convert/refusal";
import type { Query } from "../../../query/tree/tree";
import type { Read } from "../runnable";
import { Inexact } from "./inexact";
import { readParts, rowCounter, rowsUnder } from "./parts";
import { asFetch, withColumns } from "./range-query";

/** The server counts each range. Nothing where it cannot. */
export async function countByRanges(read: Read, query: Query): Promise<number | undefined> {
  try {
    const fetch = withColumns(await asFetch(read, query), { aggregate: "true" }, [rowCounter(query)]);
    const parts = await readParts(read, query, fetch, "rows");
    return rowsUnder(parts.flat());
  } catch (error) {
    if (error instanceof Inexact || error instanceof Refusal) return undefined;
    throw error;
  }
}
