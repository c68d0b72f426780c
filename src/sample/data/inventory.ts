import type { CallOptions, XrmGateway } from "../../dataverse/transport/xrm-gateway";
import { rawText, type Row } from "../../query/rows/annotations";
import { keyOf, markedTables, markOf, MARK_PREFIX, numbers, readMark, type MarkedTable } from "./mark";
import { idOf, isAmong, readMine, recordOf, type OwnRecord } from "./own-records";
import { everyone, tasks } from "./people";
import { firstTaskNumber } from "./records";

/** Dataverse stops a request after two minutes, so the records of one deep insert are no further apart. */
const LONGEST_INSERT_MS = 120_000;

const taskNumbers = Array.from(
  { length: numbers.view - numbers.firstTask },
  (_, index) => numbers.firstTask + index,
);

const hasMark = (table: MarkedTable, run = ""): string =>
  `startswith(${markedTables[table].mark},'${MARK_PREFIX}${run}')`;

const timeOf = (row: Row): number => Date.parse(rawText(row.createdon));

interface Found extends OwnRecord {
  readonly row: Row;
}

/** The account, the contacts and the tasks of one run. A record is known by its key, its mark or its neighbours. */
export async function findRecords(
  gateway: XrmGateway,
  run: string,
  how: CallOptions = {},
): Promise<OwnRecord[]> {
  const taskKeys = taskNumbers.map((number) => keyOf(run, number));
  const [accountRows, contactRows, taskRows] = await Promise.all([
    readMine(gateway, "account", `accountid eq ${keyOf(run, numbers.account)}`, how),
    readMine(gateway, "contact", hasMark("contact", run), how),
    readMine(gateway, "task", `${hasMark("task", run)} or ${isAmong("activityid", taskKeys)}`, how),
  ]);
  const keyed = [...byKey("account", accountRows, run), ...byKey("task", taskRows, run)];
  const start = Math.min(...[...keyed.map(({ row }) => row), ...contactRows].map(timeOf));
  // Where no task has the key that was sent, the server made them. Otherwise a task with another key is a copy.
  const serverKeyed = keyed.some(({ table }) => table === "task")
    ? []
    : byMark("task", taskRows, run, start).filter(({ isCopy }) => !isCopy);
  const known = [...keyed, ...serverKeyed, ...byMark("contact", contactRows, run, start)];
  return [...known, ...(await unmarkedContacts(gateway, known, start, how))];
}

function byKey(table: MarkedTable, rows: readonly Row[], run: string): Found[] {
  return rows.flatMap((row) => {
    const number = parseInt(idOf(table, row).slice(0, 2), 16);
    if (idOf(table, row) !== keyOf(run, number)) return [];
    const standsAlone = row[markedTables[table].mark] === markOf(run, number);
    return { ...recordOf(table, row, { run, number, standsAlone }), row };
  });
}

/** A copy shares its mark with an older record or, where its original is gone, is younger than the rest of the run. */
function byMark(table: MarkedTable, rows: readonly Row[], run: string, start: number): Found[] {
  const seen = new Set<number>();
  return rows.flatMap((row) => {
    const mark = readMark(row[markedTables[table].mark]);
    if (mark?.run !== run) return [];
    const isCopy = seen.has(mark.number) || Math.abs(timeOf(row) - start) > LONGEST_INSERT_MS;
    seen.add(mark.number);
    return { ...recordOf(table, row, { ...mark, isCopy, standsAlone: table === "contact" }), row };
  });
}

/**
 * The tasks and the account lead to contacts whose mark was changed. People can point those at their own contacts,
 * so such a one must also have been made along with the run, and be the very person who is missing from it.
 */
async function unmarkedContacts(
  gateway: XrmGateway,
  known: readonly Found[],
  start: number,
  how: CallOptions,
): Promise<OwnRecord[]> {
  const rowOf = (wanted: number): Row | undefined => known.find(({ number }) => number === wanted)?.row;
  const missing = everyone.filter((_, index) => !rowOf(numbers.firstContact + index));
  const [{ run } = { run: undefined }] = known;
  if (run === undefined || missing.length === 0) return [];

  const account = rowOf(numbers.account);
  const pointers = new Map(
    missing.map((person) => {
      const ids = tasks.flatMap(
        (_, index) => rowOf(firstTaskNumber(person) + index)?._regardingobjectid_value ?? [],
      );
      return [person, ids.map(rawText)];
    }),
  );
  const ids = [...new Set([...pointers.values(), rawText(account?._primarycontactid_value)].flat())].filter(
    Boolean,
  );
  const filters = [
    ...(ids.length > 0 ? [isAmong("contactid", ids)] : []),
    ...(account ? [`_parentcustomerid_value eq ${idOf("account", account)}`] : []),
  ];
  if (filters.length === 0) return [];
  const candidates = (await readMine(gateway, "contact", filters.join(" or "), how)).filter(
    (row) => Math.abs(timeOf(row) - start) <= LONGEST_INSERT_MS,
  );
  // While other contacts have their marks, one with none is more likely a copy, unless its tasks vouch for it.
  const areAllUnmarked = missing.length === everyone.length;
  return missing.flatMap((person) => {
    const vouched = pointers.get(person) ?? [];
    const row = candidates.find(
      (candidate) =>
        candidate.firstname === person.firstname &&
        candidate.jobtitle === person.jobtitle &&
        (vouched.length > 0 ? vouched.every((id) => id === candidate.contactid) : areAllUnmarked),
    );
    const number = numbers.firstContact + everyone.indexOf(person);
    return row ? recordOf("contact", row, { run, number, standsAlone: false }) : [];
  });
}

/** What each earlier run of this user has left on the server. One intact mark is enough to find a run. */
export async function findLeftovers(gateway: XrmGateway): Promise<OwnRecord[][]> {
  const marked = await Promise.all(
    (Object.keys(markedTables) as MarkedTable[]).map(async (table) =>
      (await readMine(gateway, table, hasMark(table))).map((row) => ({ table, row })),
    ),
  );
  const runs = new Set(
    marked.flat().flatMap(({ table, row }) => readMark(row[markedTables[table].mark])?.run ?? []),
  );
  const found = await Promise.all(
    [...runs].map(async (run) => {
      const [records, views] = await Promise.all([
        findRecords(gateway, run),
        readMine(gateway, "userquery", `userqueryid eq ${keyOf(run, numbers.view)}`),
      ]);
      return [...records, ...byKey("userquery", views, run)];
    }),
  );
  return found.filter((records) => records.length > 0);
}
