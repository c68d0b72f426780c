import { located } from "../../../query/text/findings";
import { soundQuery } from "../../../query/tree/binding";
import { parseOData } from "../../../query/odata/parse";
import type { Anchor } from "../../../query/tree/tree";
import { canonicalGuid } from "../../../query/tree/values";
import { OWNER, type Relationship } from "../../../schema/catalog";
import type { SchemaTable } from "../../../schema/schema";
import type { Context, RecordId } from "../context";
import { ApiError, badPayload, notFound } from "../errors";
import { findId, recordExists } from "../storage/records";
import { shown } from "./values";

export function relatedTable({ name, table }: Relationship, { schema }: Context): SchemaTable {
  const far = schema.table(table);
  if (!far)
    throw badPayload(
      `'${name}' leads to the table ${table}, which is not loaded. Add its solution with --schema or the schema option.`,
    );
  return far;
}

export function anchoredId(anchor: Anchor, context: Context): string {
  const { table, id, key } = anchor;
  const found = findId(anchor, context);
  if (found !== undefined) return found;
  if (id !== undefined) throw notFound(table.name, id);
  const values = key.map(({ left, values: [value] }) => `${left.column.name}=${value}`).join();
  throw new ApiError(
    404,
    "0x80060891",
    `A record with the specified key values does not exist in ${table.name} entity: ${values}`,
  );
}

function decodedKey(key: string): string {
  try {
    return decodeURIComponent(key);
  } catch {
    return key;
  }
}

/** The record that an `@odata.bind` or an `@odata.id` names. It must exist, at the relationship's far end. */
export function referencedRecord(
  relationship: Relationship,
  reference: unknown,
  property: string,
  context: Context,
): RecordId {
  const far = relatedTable(relationship, context);
  const tables = far.name === OWNER ? (far.unionOf ?? []).map((name) => context.schema.stored(name)) : [far];
  const [, set, key = ""] =
    (typeof reference === "string" && /^(?:[^()]*\/)?(\w+)\((.*)\)$/.exec(reference)) || [];
  const table = tables.find(({ entitySet }) => entitySet === set);
  const id = key.startsWith("{") ? undefined : canonicalGuid(key);
  if (!table || (id === undefined && !key.includes("=")))
    throw badPayload(
      `${property} must look like ${tables.map(({ entitySet }) => `"/${entitySet}(id)"`).join(" or ")}, not ${shown(reference)}.`,
    );
  if (id !== undefined) {
    if (!recordExists(table, id, context)) throw notFound(table.name, id);
    return { table: table.name, id };
  }
  const { anchor } = soundQuery(
    parseOData({ path: located(`${table.entitySet}(${decodedKey(key)})`), parameters: [] }, context.schema),
  );
  return { table: table.name, id: anchoredId(anchor as Anchor, context) };
}
