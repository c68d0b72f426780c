import { columnOf } from "../../../query/catalog";
import type { Context } from "../context";
import { ApiError } from "../errors";
import type { StoredTable } from "../schema/schema";
import { publicId, storedId } from "../storage/encoding";
import { quoted } from "../storage/layout";
import { applyChanges, refuseReadOnly } from "./save";
import { setLookup, type Changes } from "./values";

/** Deletes a record, and does to each record that points at it what the relationship says. */
export function deleteRecord(root: StoredTable, rootId: string, context: Context): void {
  refuseReadOnly(root);
  const { database, schema } = context;
  const doomed = [{ table: root, id: storedId(rootId) }];
  for (const { table, id } of doomed) {
    for (const { holder, column, onDelete } of schema.references.filter(
      (reference) => reference.table === table.name,
    )) {
      const child = schema.stored(holder);
      if (child.unionOf) continue;
      const childIds = database
        .all(`SELECT ${quoted(child.key)} FROM ${quoted(holder)} WHERE ${quoted(column)} = ?`, [id])
        .map(([key]) => key as string);
      if (onDelete === "restrict" && childIds.length > 0) {
        throw new ApiError(
          400,
          "0x80040227",
          `The ${table.name} cannot be deleted, because ${holder}.${column} still refers to it.`,
        );
      }
      for (const childId of childIds) {
        if (onDelete === "cascade") doomed.push({ table: child, id: childId });
        else removeLink(child, childId, column, context);
      }
    }
    database.run(`DELETE FROM ${quoted(table.name)} WHERE ${quoted(table.key)} = ?`, [id]);
  }
}

function removeLink(table: StoredTable, id: string, column: string, context: Context): void {
  const changes: Changes = new Map();
  setLookup(changes, columnOf(table, column), undefined);
  applyChanges(table, publicId(id), changes, context);
}
