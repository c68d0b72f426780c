import type { CallOptions, XrmGateway } from "../../dataverse/transport/xrm-gateway";
import { rawText, type Row } from "../../query/rows/annotations";
import { markedTables, type MarkedTable } from "./mark";

export interface OwnRecord {
  readonly table: MarkedTable;
  readonly id: string;
  readonly run: string;
  readonly number: number;
  readonly name: string;
  readonly createdOn: string;
  /** Its mark is intact, and its key is the one that was sent. Otherwise only its neighbours lead to it. */
  readonly standsAlone: boolean;
  /** It now belongs to someone other than the user who made it. */
  readonly isReassigned: boolean;
  /** A later record with the mark of an earlier one: somebody's copy, and not ours. */
  readonly isCopy: boolean;
}

const clues: Readonly<Record<MarkedTable, string>> = {
  account: ",_primarycontactid_value",
  contact: ",firstname,jobtitle",
  task: ",_regardingobjectid_value",
  userquery: "",
};

export const isAmong = (column: string, ids: readonly string[]): string =>
  `Microsoft.Dynamics.CRM.In(PropertyName='${column}',PropertyValues=[${ids.map((id) => `'${id}'`).join()}])`;

/** The rows of a table that the current user created and that pass a filter, oldest first. */
export function readMine(
  gateway: XrmGateway,
  table: MarkedTable,
  filter: string,
  how: CallOptions = {},
): Promise<Row[]> {
  const { name, mark } = markedTables[table];
  return gateway.retrieveAll(
    table,
    `?$select=${name},${mark},createdon,_createdby_value,_ownerid_value${clues[table]}` +
      `&$filter=Microsoft.Dynamics.CRM.EqualUserId(PropertyName='createdby') and (${filter})&$orderby=createdon`,
    how,
  );
}

export const idOf = (table: MarkedTable, row: Row): string => rawText(row[markedTables[table].key]);

export const recordOf = (
  table: MarkedTable,
  row: Row,
  facts: Pick<OwnRecord, "run" | "number" | "standsAlone"> & { readonly isCopy?: boolean },
): OwnRecord => ({
  table,
  id: idOf(table, row),
  name: rawText(row[markedTables[table].name]),
  createdOn: rawText(row.createdon),
  isReassigned: row._ownerid_value !== row._createdby_value,
  isCopy: false,
  ...facts,
});
