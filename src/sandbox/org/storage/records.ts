import type { Table } from "../../../schema/catalog";
import type { Context } from "../context";
import { SqlBuilder } from "../sql/builder";
import { compileSource } from "../sql/source";
import { bareSource, group, type Anchor } from "../../../query/tree/tree";
import type { Stored } from "./database";
import { publicId, storedId } from "./encoding";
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

/** The id of the record that a path names, by its key or by an alternate key, if there is one. */
export function findId({ table, key }: Anchor, context: Context): string | undefined {
  const sql = new SqlBuilder(context);
  const { from, where, frame } = compileSource({ ...bareSource(table), filter: group("and", key) }, sql);
  const id = context.database.value(
    `SELECT ${frame.self}.${quoted(table.key)} FROM ${from} WHERE ${where}`,
    sql.values,
  );
  return typeof id === "string" ? publicId(id) : undefined;
}
