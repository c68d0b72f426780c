import type { HttpClient } from "../../dataverse/transport/http-client";
import type { XrmGateway } from "../../dataverse/transport/xrm-gateway";
import { TextError, type Text } from "../../locale";
import { messages } from "../messages";
import { refuseAttachedToKept } from "./attachments";
import type { OwnRecord } from "./own-records";
import { removeRecords } from "./removal";

/** Removes what an earlier run left, unless that would touch a record of anyone else. Gives notes of what was not checked. */
export async function removeKeptData(
  gateway: XrmGateway,
  client: HttpClient,
  records: readonly OwnRecord[],
): Promise<Text[]> {
  // A plug-in may assign a fresh record, which is still ours to delete. Kept data is assigned by people.
  const notOurs = records.filter(({ isCopy, isReassigned }) => isCopy || isReassigned);
  if (notOurs.length > 0) throw new TextError(messages.notYours(notOurs));
  const notes = await refuseAttachedToKept(gateway, client, records);
  await removeRecords(gateway, records);
  return notes;
}
