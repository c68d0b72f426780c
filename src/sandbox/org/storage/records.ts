import type { Table } from "../../../query/catalog";
import type { Context } from "../context";
import { SqlBuilder } from "../sql/builder";
import type { Stored } from "./database";
import { storedId } from "./encoding";
import { quoted } from "./layout";

/** Some stored columns of one record, or nothing if the user can see no such record. */
export function findRecord(
  table: Table,
  id: string,
  columns: readonly string[],
  context: Context,
): Stored[] | undefined {
  const sql = new SqlBuilder(context);
  return context.database.all(
    `SELECT ${columns.map(quoted).join() || "1"} FROM ${sql.rowsOf(table)} WHERE ${quoted(table.key)} = ${sql.bind(storedId(id))}`,
    sql.values,
  )[0];
}

export const recordExists = (table: Table, id: string, context: Context): boolean =>
  findRecord(table, id, [], context) !== undefined;
