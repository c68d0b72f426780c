import type { CallOptions, XrmGateway } from "../../dataverse/xrm-gateway";
import { rawText } from "../../query/annotations";
import { keyOf, markedTables, MARK_PREFIX, numbers, readMark, type MarkedTable } from "./mark";
import { everyone } from "./people";
import { taskIds } from "./records";

export interface OwnRecord {
  readonly table: MarkedTable;
  readonly id: string;
}

export interface MarkedRecord extends OwnRecord {
  readonly run: string;
  readonly number: number;
  readonly name: string;
  readonly createdOn: string;
  /** It now belongs to someone other than the user who made it. */
  readonly isReassigned: boolean;
  /** A later contact with the mark of an earlier one: somebody's copy, and not ours. */
  readonly isCopy: boolean;
}

/** The current user's marked records in a table, of one run or of all. Names play no part in this. */
export async function findMarked(
  gateway: XrmGateway,
  table: MarkedTable,
  run = "",
  how: CallOptions = {},
): Promise<MarkedRecord[]> {
  const { key, name, mark } = markedTables[table];
  const rows = await gateway.retrieveAll(
    table,
    `?$select=${name},${mark},createdon,_createdby_value,_ownerid_value` +
      `&$filter=Microsoft.Dynamics.CRM.EqualUserId(PropertyName='createdby') and startswith(${mark},'${MARK_PREFIX}${run}')&$orderby=createdon`,
    how,
  );
  const seen = new Set<unknown>();
  return rows.flatMap((row) => {
    const [found, id] = [readMark(row[mark]), rawText(row[key])];
    // Outside contacts, the key follows from the mark, so a copy gives itself away.
    if (!found || (table !== "contact" && id !== keyOf(found.run, found.number))) return [];
    const isCopy = seen.has(row[mark]);
    seen.add(row[mark]);
    return {
      ...found,
      table,
      id,
      isCopy,
      name: rawText(row[name]),
      createdOn: rawText(row.createdon),
      isReassigned: row._ownerid_value !== row._createdby_value,
    };
  });
}

/** The account and the tasks of a run, whose keys are known without asking. */
export const recordsWithKnownKeys = (run: string): OwnRecord[] => [
  { table: "account", id: keyOf(run, numbers.account) },
  ...[undefined, ...everyone]
    .flatMap((owner) => taskIds(run, owner))
    .map((id) => ({ table: "task", id }) as const),
];

/** What each earlier run of this user has left on the server, oldest first. */
export async function findLeftovers(gateway: XrmGateway): Promise<MarkedRecord[][]> {
  const found = await Promise.all(
    (Object.keys(markedTables) as MarkedTable[]).map((table) => findMarked(gateway, table)),
  );
  const runs = new Map<string, MarkedRecord[]>();
  for (const record of found.flat()) runs.set(record.run, [...(runs.get(record.run) ?? []), record]);
  return [...runs.values()].map(withLateCopies);
}

/** Dataverse stops a request after two minutes, so the records of one deep insert are no further apart. */
const LONGEST_INSERT_MS = 120_000;

/** A copy whose original is gone shares its mark with nothing, but is younger than the rest of the run. */
function withLateCopies(records: readonly MarkedRecord[]): MarkedRecord[] {
  const timeOf = ({ createdOn }: MarkedRecord): number => Date.parse(createdOn);
  const start = Math.min(...records.filter(({ table }) => table !== "userquery").map(timeOf));
  return records.map((record) =>
    record.table === "contact" && timeOf(record) - start > LONGEST_INSERT_MS
      ? { ...record, isCopy: true }
      : record,
  );
}
