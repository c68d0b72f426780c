import type { XrmGateway } from "../../dataverse/xrm-gateway";
import { TextError } from "../../language";
import { messages } from "../messages";
import { findAttachments } from "./attachments";
import type { MarkedRecord, OwnRecord } from "./inventory";

/** Like `Promise.all`, but it waits for every task, so that nothing is still under way when it throws. */
async function finishAll(tasks: readonly Promise<unknown>[]): Promise<void> {
  const failed = (await Promise.allSettled(tasks)).find((result) => result.status === "rejected");
  if (failed) throw failed.reason;
}

/**
 * Deletes one run's records, unless that would touch a record of anyone else.
 * Each record carries its own mark, so whatever an interruption leaves can be found again.
 */
export async function removeRecords(
  gateway: XrmGateway,
  records: readonly (OwnRecord & Partial<MarkedRecord>)[],
  age: "fresh" | "kept",
): Promise<void> {
  // A plug-in may assign a fresh record, which is still ours to delete. Kept data is assigned by people.
  const notOurs = records.filter(
    ({ isCopy, isReassigned }) => isCopy === true || (age === "kept" && isReassigned),
  );
  if (notOurs.length > 0) throw new TextError(messages.notYours(notOurs));

  const attached = await findAttachments(gateway, records, age === "kept");
  const strangers = attached.filter(({ id }) => !records.some((record) => record.id === id));
  if (strangers.length > 0) throw new TextError(messages.attached(strangers));

  const roots = records.filter(
    ({ id }) => !attached.some((attachment) => attachment.cascades && attachment.id === id),
  );
  // The account goes last and alone: deleted beside its primary contact, the two could deadlock.
  for (const isAccount of [false, true]) {
    await finishAll(
      roots
        .filter(({ table }) => (table === "account") === isAccount)
        .map(({ table, id }) => gateway.delete(table, id)),
    );
  }
}
