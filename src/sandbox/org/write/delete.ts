import { columnOf } from "../../../schema/catalog";
import type { Context } from "../context";
import { ApiError } from "../errors";
import { ACTIVITIES, type SchemaTable } from "../../../schema/schema";
import { publicId, storedId } from "../storage/encoding";
import { quoted } from "../storage/layout";
import { applyChanges, refuseReadOnly } from "./rows";
import { setLookup, type Changes } from "./values";

const KEPT_WHILE_USED = ["systemuser", "team", "businessunit"];

/** Deletes a record, and does to each record that points at it what the relationship says. */
export function deleteRecord(root: SchemaTable, rootId: string, context: Context): void {
  refuseReadOnly(root);
  const { database, schema, storage } = context;
  const doomed = [{ table: root, id: storedId(rootId) }];
  for (const { table, id } of doomed) {
    const ties = [...table.toChildren, ...(table.isActivity ? schema.stored(ACTIVITIES).toChildren : [])];
    for (const { child: holder, lookup: column, onDelete: rule } of ties.filter(({ child }) =>
      storage.mayHoldRows(child),
    )) {
      const child = schema.stored(holder);
      // Dataverse keeps a user who made or owns a record, though the relationship says nothing of it.
      const onDelete = rule === "none" && KEPT_WHILE_USED.includes(table.name) ? "restrict" : rule;
      if (onDelete === "none" || !child.columns.has(column)) continue;
      const childIds = database
        .all(`SELECT ${quoted(child.key)} FROM ${storage.use(holder)} WHERE ${quoted(column)} = ?`, [id])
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
    for (const { intersect, sides } of table.manyToMany.filter((pair) => storage.mayHoldRows(pair.intersect)))
      for (const { column } of sides.filter((side) => side.table === table.name))
        database.run(`DELETE FROM ${storage.use(intersect)} WHERE ${quoted(column)} = ?`, [id]);
    database.run(`DELETE FROM ${storage.use(table.name)} WHERE ${quoted(table.key)} = ?`, [id]);
  }
}

function removeLink(table: SchemaTable, id: string, column: string, context: Context): void {
  const changes: Changes = new Map();
  setLookup(changes, columnOf(table, column), undefined);
  applyChanges(table, publicId(id), changes, context);
}
