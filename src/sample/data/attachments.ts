import { Failure } from "../../dataverse/failure";
import type { XrmGateway } from "../../dataverse/xrm-gateway";
import { rawText, type Row } from "../../query/annotations";
import type { OwnRecord } from "./inventory";

interface Holder {
  readonly table: string;
  readonly key: string;
  readonly name: string;
  readonly lookups: readonly string[];
  /** Deleting our record would delete this one. Otherwise it would only empty the lookup. */
  readonly cascades: boolean;
}

export interface Attachment {
  readonly table: string;
  readonly id: string;
  readonly name: string;
  readonly cascades: boolean;
}

const holders: readonly Holder[] = [
  { table: "contact", key: "contactid", name: "fullname", lookups: ["parentcustomerid"], cascades: true },
  {
    table: "activitypointer",
    key: "activityid",
    name: "subject",
    lookups: ["regardingobjectid"],
    cascades: true,
  },
  { table: "annotation", key: "annotationid", name: "subject", lookups: ["objectid"], cascades: true },
  {
    table: "account",
    key: "accountid",
    name: "name",
    lookups: ["parentaccountid", "primarycontactid"],
    cascades: false,
  },
];

/** Tables that only the Sales and Service apps have. */
const appHolders: readonly Holder[] = Object.entries({
  opportunity: "name",
  quote: "name",
  salesorder: "name",
  invoice: "name",
  incident: "title",
}).map(([table, name]) => ({ table, key: `${table}id`, name, lookups: ["customerid"], cascades: true }));

/** Every record that points at one of ours, our own included. */
export async function findAttachments(
  gateway: XrmGateway,
  own: readonly OwnRecord[],
  inApps: boolean,
): Promise<Attachment[]> {
  const search = async ({ table, key, name, lookups, cascades }: Holder): Promise<Attachment[]> => {
    // Only a note can be attached to a task.
    const ids = own
      .filter((record) => record.table !== "userquery" && (record.table !== "task" || table === "annotation"))
      .map(({ id }) => `'${id}'`);
    if (ids.length === 0) return [];
    const filter = lookups
      .map((lookup) => `Microsoft.Dynamics.CRM.In(PropertyName='${lookup}',PropertyValues=[${ids.join()}])`)
      .join(" or ");
    const isActivity = table === "activitypointer";
    const rows = await gateway.retrieveAll(
      table,
      `?$select=${name}${isActivity ? ",activitytypecode" : ""}&$filter=${filter}`,
    );
    return rows.map((row: Row) => ({
      table: isActivity ? rawText(row.activitytypecode) : table,
      id: rawText(row[key]),
      name: rawText(row[name]),
      cascades,
    }));
  };
  const ifInstalled = (holder: Holder): Promise<Attachment[]> =>
    search(holder).catch((error: unknown) => {
      if (isMissingTable(error, holder.table)) return [];
      throw error;
    });
  return (await Promise.all([...holders.map(search), ...(inApps ? appHolders.map(ifInstalled) : [])])).flat();
}

/** Hosts differ in the code that they give for an unknown table, but they all name it. */
const isMissingTable = (error: unknown, table: string): boolean =>
  error instanceof Failure &&
  ["refused", "missing", "server"].includes(error.kind) &&
  new RegExp(`\\b(${table}s?|${table.slice(0, -1)}ies)\\b`, "i").test(error.message);
