import { isId, isText, type Column } from "../../../query/catalog";
import type { Schema, StoredTable } from "../schema/schema";
import type { Database } from "./database";

/** Names come from the schema, which allows no quote in them, and never from a request. */
export const quoted = (name: string): string => `"${name}"`;

/** Each text column has a twin that holds its folded form. */
export const foldedName = (column: string): string => `${column}$folded`;

/** Each lookup with several targets has a twin that names the table it points at. */
export const targetName = (column: string): string => `${column}$table`;

export const hasSeveralTargets = (column: Column): boolean => (column.targets?.length ?? 0) > 1;

function storedColumns(column: Column): [name: string, type: string][] {
  // Like SQL Server, RTRIM passes over trailing spaces when it compares.
  if (isText(column))
    return [
      [column.name, "TEXT"],
      [foldedName(column.name), "TEXT COLLATE RTRIM"],
    ];
  if (hasSeveralTargets(column))
    return [
      [column.name, "TEXT"],
      [targetName(column.name), "TEXT"],
    ];
  if (isId(column) || column.type === "date") return [[column.name, "TEXT"]];
  return [[column.name, column.type === "double" ? "REAL" : "INTEGER"]];
}

function creation({ name, key, columns, unionOf }: StoredTable): string {
  const stored = [...columns.values()].flatMap(storedColumns);
  if (unionOf) {
    const names = stored.map(([column]) => quoted(column)).join();
    return `CREATE VIEW ${quoted(name)} AS ${unionOf.map((part) => `SELECT ${names} FROM ${quoted(part)}`).join(" UNION ALL ")}`;
  }
  return `CREATE TABLE ${quoted(name)} (${stored.map(([column, type]) => `${quoted(column)} ${type}`).join()}, PRIMARY KEY (${quoted(key)})) WITHOUT ROWID`;
}

export function createTables(database: Database, schema: Schema): void {
  for (const table of schema.tables) database.run(creation(table));
  for (const { holder, column, table, onDelete } of schema.references) {
    // Nearly every row points at the same user and currency, so an index on those would not help.
    const isStandard = onDelete === "restrict" && ["systemuser", "transactioncurrency"].includes(table);
    if (isStandard || schema.stored(holder).unionOf) continue;
    database.run(
      `CREATE INDEX IF NOT EXISTS ${quoted(`${holder}$${column}`)} ON ${quoted(holder)} (${quoted(column)})`,
    );
  }
}
