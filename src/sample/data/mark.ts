/**
 * Every record of a run carries `urn:querylab:1:<run>:<number>` in a text column that forms do not show.
 * Kept data is found again by this format, so it must stay readable in every release.
 */
export const MARK_PREFIX = "urn:querylab:1:";

export const markedTables = {
  account: { key: "accountid", name: "name", mark: "ftpsiteurl" },
  contact: { key: "contactid", name: "fullname", mark: "ftpsiteurl" },
  task: { key: "activityid", name: "subject", mark: "subcategory" },
  userquery: { key: "userqueryid", name: "name", mark: "description" },
} as const;

export type MarkedTable = keyof typeof markedTables;

export const numbers = { account: 0, firstContact: 1, firstTask: 11, view: 44 } as const;

export const markOf = (run: string, number: number): string => `${MARK_PREFIX}${run}:${number}`;

export function readMark(mark: unknown): { run: string; number: number } | undefined {
  const [, run, number] = new RegExp(`^${MARK_PREFIX}([0-9a-f-]{36}):(\\d\\d?)$`).exec(String(mark)) ?? [];
  return run === undefined ? undefined : { run, number: Number(number) };
}

/**
 * The key of any record but a contact, whose key the server must make for the rows to come in the sample's order.
 * SQL Server compares a GUID's first byte last, so these keys rise with the number.
 */
export const keyOf = (run: string, number: number): string =>
  number.toString(16).padStart(2, "0") + run.slice(2);
