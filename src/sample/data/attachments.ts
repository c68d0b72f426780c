import { failedAs, Failure } from "../../dataverse/transport/failure";
import type { HttpClient } from "../../dataverse/transport/http-client";
import { isPassing } from "../../dataverse/transport/retry";
import type { XrmGateway } from "../../dataverse/transport/xrm-gateway";
import { explain, sentences, TextError, type Text } from "../../locale";
import { rawText } from "../../query/rows/annotations";
import { messages, type Named } from "../messages";
import { businessHolders, coreHolders, readHolders, type Holder } from "./holders";
import { isAmong, type OwnRecord } from "./own-records";

/** Throws where a record of anyone else points at one of ours, in one of these tables. */
export async function refuseAttached(
  gateway: XrmGateway,
  own: readonly OwnRecord[],
  holders = coreHolders,
): Promise<void> {
  const search = async ({ table, key, name, lookups, reachesTasks }: Holder): Promise<Named[]> => {
    const ids = own
      .filter((record) => record.table !== "userquery" && (record.table !== "task" || reachesTasks))
      .map(({ id }) => id);
    if (ids.length === 0) return [];
    const isActivity = table === "activitypointer";
    const rows = await gateway.retrieveAll(
      table,
      `?$select=${name}${isActivity ? ",activitytypecode" : ""}&$filter=${lookups.map((lookup) => isAmong(lookup, ids)).join(" or ")}`,
    );
    return rows.map((row) => ({
      table: isActivity ? rawText(row.activitytypecode) : table,
      id: rawText(row[key]),
      name: rawText(row[name]),
    }));
  };
  const strangers = (await Promise.all(holders.map(search)))
    .flat()
    .filter(({ id }) => !own.some((record) => record.id === id));
  if (strangers.length > 0) throw new TextError(messages.attached(strangers));
}

/** People have had time to attach anything to kept data. Gives a note of each thing that could not be checked. */
export async function refuseAttachedToKept(
  gateway: XrmGateway,
  client: HttpClient,
  own: readonly OwnRecord[],
): Promise<Text[]> {
  const notes: Text[] = [];
  const holders = await readHolders(client).catch((error: unknown) => {
    // The metadata may be there on another day, and a deletion cannot be undone.
    if (failedAs(error, "timeout")) throw error;
    notes.push(messages.customTablesNotChecked(explain(error)));
    return businessHolders;
  });
  const unread: string[] = [];
  const outcomes = await Promise.allSettled([
    refuseAttached(gateway, own),
    ...holders.map((holder) =>
      refuseAttached(gateway, own, [holder]).catch((error: unknown) => {
        if (!(error instanceof Failure) || error.kind === "sign-in") throw error;
        if (holders === businessHolders && isMissingTable(error, holder.table)) return;
        if (isPassing(error)) throw error;
        unread.push(holder.table);
      }),
    ),
  ]);
  const refusals = outcomes.flatMap((outcome) =>
    outcome.status === "rejected" ? explain(outcome.reason) : [],
  );
  if (refusals.length > 0)
    throw new TextError(sentences([...new Map(refusals.map((words) => [words.en, words])).values()]));
  return unread.length > 0 ? [...notes, messages.tablesNotChecked(unread.sort().join(", "))] : notes;
}

/** Hosts differ in the code that they give for an unknown table, but they all name it. */
const isMissingTable = ({ kind, message }: Failure, table: string): boolean =>
  kind === "no-table" ||
  (["refused", "missing", "server"].includes(kind) &&
    new RegExp(`['"](${table}s?|${table.slice(0, -1)}ies)['"]`, "i").test(message));
