import type { Row } from "../../../query/annotations";
import { columnOf } from "../../../query/catalog";
import { badPayload, badRequest, duplicateKey } from "../errors";
import type { StoredTable } from "../schema/schema";
import { publicId, sequentialId, storedId } from "../storage/encoding";
import { quoted } from "../storage/layout";
import { findRecord } from "../storage/records";
import { addDerivedValues, refuseLoop } from "./derived";
import { readPayload, type Payload, type Writing } from "./payload";
import { setLookup, setValue, type Changes, type RecordId } from "./values";

const MAX_INSERT_DEPTH = 20;

interface Parent extends RecordId {
  readonly column: string;
}

export function refuseReadOnly({ name, unionOf }: StoredTable): void {
  if (unionOf) throw badRequest(`${name} is read-only. Write to one of: ${unionOf.join(", ")}.`);
}

/** Creates a record and those nested in it: first the ones it points at, then itself, then its children. */
export function createRecord(
  table: StoredTable,
  body: Row,
  context: Writing,
  parent?: Parent,
  depth = 0,
): string {
  refuseReadOnly(table);
  if (depth > MAX_INSERT_DEPTH)
    throw badPayload(`A deep insert may be nested at most ${MAX_INSERT_DEPTH} levels.`);
  const { schema, database } = context;
  const payload = readPayload(table, { ...table.defaults, ...body }, context);
  const { changes, newRecords } = payload;
  for (const { relationship, body: nested } of newRecords.filter(
    (item) => item.relationship.kind === "single",
  )) {
    const id = createRecord(schema.stored(relationship.table), nested, context, undefined, depth + 1);
    setLookup(changes, columnOf(table, relationship.to), { table: relationship.table, id });
  }
  if (parent) setLookup(changes, columnOf(table, parent.column), parent);

  const given = changes.get(table.key);
  if (given && database.value(`SELECT 1 FROM ${quoted(table.name)} WHERE ${quoted(table.key)} = ?`, [given]))
    throw duplicateKey();
  const id = given ? publicId(given as string) : freeId(table, context);
  changes.set(table.key, storedId(id));
  addCreationValues(table, changes, context);
  addDerivedValues(table, changes, () => null, context);
  database.run(
    `INSERT INTO ${quoted(table.name)} (${[...changes.keys()].map(quoted).join()}) VALUES (${"?,".repeat(changes.size - 1)}?)`,
    [...changes.values()],
  );

  for (const { relationship, body: nested } of newRecords.filter(
    (item) => item.relationship.kind !== "single",
  )) {
    createRecord(
      schema.stored(relationship.table),
      nested,
      context,
      {
        table: table.name,
        id,
        column: relationship.from,
      },
      depth + 1,
    );
  }
  adopt(payload, { table: table.name, id }, context);
  return id;
}

/** A client may have chosen a key that the counter reaches later. */
function freeId(table: StoredTable, context: Writing): string {
  for (;;) {
    const id = sequentialId(context.database.nextNumber());
    if (!findRecord(table, id, [], context)) return id;
  }
}

function addCreationValues(table: StoredTable, changes: Changes, context: Writing): void {
  const now = Math.floor(context.now / 1000);
  const user = storedId(context.userId);
  const backdated = changes.get("overriddencreatedon");
  // Dataverse swaps the two: createdon takes the given time, and overriddencreatedon the real one.
  if (typeof backdated === "number") changes.set("createdon", backdated).set("overriddencreatedon", now);
  for (const [column, value] of [
    ["createdon", now],
    ["createdby", user],
    ["ownerid", user],
    ["statecode", 0],
  ] as const) {
    if (table.columns.has(column) && (changes.get(column) ?? null) === null) changes.set(column, value);
  }
  const activityType = table.columns.get("activitytypecode");
  if (activityType) setValue(changes, activityType, table.name, context);
}

export function updateRecord(table: StoredTable, id: string, body: Row, context: Writing): void {
  refuseReadOnly(table);
  const payload = readPayload(table, body, context);
  const [nested] = payload.newRecords;
  if (nested)
    throw badPayload(
      `An update cannot create the records in '${nested.relationship.name}'. Deep insert works only on create.`,
    );
  if ((payload.changes.get(table.key) ?? storedId(id)) !== storedId(id))
    throw badPayload(`${table.key} cannot be changed.`);
  payload.changes.delete(table.key);
  applyChanges(table, id, payload.changes, context);
  adopt(payload, { table: table.name, id }, context);
}

export function applyChanges(table: StoredTable, id: string, changes: Changes, context: Writing): void {
  refuseLoop(table, id, changes, context);
  addDerivedValues(
    table,
    changes,
    (column) => findRecord(table, id, [column], context)?.[0] ?? null,
    context,
  );
  const assignments = [...changes.keys()].map((column) => `${quoted(column)} = ?`);
  context.database.run(
    `UPDATE ${quoted(table.name)} SET ${assignments.join()} WHERE ${quoted(table.key)} = ?`,
    [...changes.values(), storedId(id)],
  );
}

/** Points the records of a collection's `@odata.bind` at their new parent. */
function adopt({ adopted }: Payload, parent: RecordId, context: Writing): void {
  for (const { relationship, id } of adopted) {
    const table = context.schema.stored(relationship.table);
    refuseReadOnly(table);
    const changes: Changes = new Map();
    setLookup(changes, columnOf(table, relationship.from), parent);
    applyChanges(table, id, changes, context);
  }
}
