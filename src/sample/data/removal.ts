import type { Failure } from "../../dataverse/transport/failure";
import type { XrmGateway } from "../../dataverse/transport/xrm-gateway";
import { TextError } from "../../locale";
import { messages } from "../messages";
import { markedTables, numbers, type MarkedTable } from "./mark";
import { idOf, isAmong, type OwnRecord } from "./own-records";
import { RECORD_COUNT } from "./records";

export type Doomed = Pick<OwnRecord, "table" | "id" | "number" | "name"> & { readonly standsAlone?: boolean };

const isAccount = ({ number }: Doomed): boolean => number === numbers.account;
const isPrimaryContact = ({ number }: Doomed): boolean => number === numbers.firstContact;

type Stages = readonly ((record: Doomed) => boolean)[];

/** Where deletes cascade, these two take all the rest. Side by side they could deadlock. */
const byCascade: Stages = [isPrimaryContact, isAccount];

/** Children before parents suits every delete rule. The account and its primary contact may each hold the other back. */
const children: Stages = [
  ({ table }) => table === "task" || table === "userquery",
  (record) => record.table === "contact" && !isPrimaryContact(record),
];
const oneByOne: Stages = [...children, isPrimaryContact, isAccount, isPrimaryContact];
const accountFirst: Stages = [...children, isAccount, isPrimaryContact, isAccount];

/** Deletes one run's records, and ends well only after reading back that they are gone. */
export async function removeRecords(gateway: XrmGateway, records: readonly OwnRecord[]): Promise<void> {
  // A record that only its neighbours lead to must go before them, or an interruption would lose it.
  const isIntact = records.length >= RECORD_COUNT && records.every(({ standsAlone }) => standsAlone);
  const left = isIntact ? (await deleteInStages(gateway, records, byCascade)).left : records;
  if (left.length > 0) await removeOneByOne(gateway, left);
}

export async function removeOneByOne(gateway: XrmGateway, records: readonly Doomed[]): Promise<void> {
  const leadsToAccount = records.some((record) => isAccount(record) && record.standsAlone === false);
  const { left, refusals } = await deleteInStages(gateway, records, leadsToAccount ? accountFirst : oneByOne);
  if (left.length > 0)
    throw left.map(({ id }) => refusals.get(id)).find(Boolean) ?? new TextError(messages.stillThere(left));
}

async function deleteInStages(
  gateway: XrmGateway,
  records: readonly Doomed[],
  stages: Stages,
): Promise<{ left: Doomed[]; refusals: Map<string, Failure> }> {
  const refusals = new Map<string, Failure>();
  const deleted = new Set<string>();
  for (const isDue of stages) {
    await Promise.all(
      records
        .filter((record) => isDue(record) && !deleted.has(record.id))
        .map(({ table, id }) =>
          gateway.delete(table, id).then(
            () => deleted.add(id),
            (error: unknown) => refusals.set(id, error as Failure),
          ),
        ),
    );
    const cutOff = [...refusals.values()].find(({ kind }) =>
      ["network", "timeout", "throttled", "sign-in"].includes(kind),
    );
    if (cutOff) throw cutOff;
  }
  return { left: await stillThere(gateway, records), refusals };
}

async function stillThere(gateway: XrmGateway, records: readonly Doomed[]): Promise<Doomed[]> {
  const search = async (table: MarkedTable): Promise<string[]> => {
    const { key } = markedTables[table];
    const ids = records.filter((record) => record.table === table).map(({ id }) => id);
    const rows = await gateway.retrieveAll(table, `?$select=${key}&$filter=${isAmong(key, ids)}`);
    return rows.map((row) => idOf(table, row));
  };
  const found = (await Promise.all([...new Set(records.map(({ table }) => table))].map(search))).flat();
  return records.filter(({ id }) => found.includes(id));
}
