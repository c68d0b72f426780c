import { isRow, type Row } from "../../../query/annotations";
import { columnOf, type Relationship } from "../../../query/catalog";
import { canonicalGuid } from "../../../query/values";
import type { Context } from "../context";
import { badPayload, notFound, unsupported } from "../errors";
import type { StoredTable } from "../schema/schema";
import { SERVER_COLUMNS } from "../schema/standard-columns";
import { recordExists } from "../storage/records";
import { setLookup, setValue, shown, type Changes, type RecordId } from "./values";

const BIND = "@odata.bind";

/** A request body, sorted into the record's own columns and what it says of other records. */
export interface Payload {
  readonly changes: Changes;
  readonly newRecords: { readonly relationship: Relationship; readonly body: Row }[];
  readonly adopted: { readonly relationship: Relationship; readonly id: string }[];
}

export interface Writing extends Context {
  /** Seed rows may set what only the server can, such as `createdon`. */
  readonly isSeeding?: boolean;
}

export function readPayload(table: StoredTable, body: Row, context: Writing): Payload {
  const payload: Payload = { changes: new Map(), newRecords: [], adopted: [] };
  for (const [property, value] of Object.entries(body)) {
    const isBind = property.endsWith(BIND);
    if (value === undefined || (property.includes("@") && !isBind)) continue;
    const name = isBind ? property.slice(0, -BIND.length) : property;
    const relationship = table.relationships.get(name);
    const column = isBind ? undefined : table.columns.get(name);
    const isSettable = context.isSeeding === true || !SERVER_COLUMNS.has(relationship?.to ?? name);
    if (relationship) {
      if (isSettable) readRelated(table, relationship, value, isBind, payload, context);
    } else if (column && column.type !== "lookup") {
      if (isSettable) setValue(payload.changes, column, value, context);
    } else {
      const lookup = [...table.relationships.values()].filter(
        ({ kind, to }) => kind === "single" && [to, `_${to}_value`].includes(name),
      );
      const hint =
        lookup.length > 0
          ? ` Set the lookup with ${lookup.map((candidate) => candidate.name + BIND).join(" or ")}.`
          : "";
      throw badPayload(`Invalid property '${property}' was found in entity '${table.name}'.${hint}`);
    }
  }
  return payload;
}

function readRelated(
  table: StoredTable,
  relationship: Relationship,
  value: unknown,
  isBind: boolean,
  payload: Payload,
  context: Context,
): void {
  const { name, kind, to } = relationship;
  if (kind === "single" && (value === null || isBind)) {
    setLookup(
      payload.changes,
      columnOf(table, to),
      value === null ? undefined : boundRecord(relationship, value, context),
    );
    return;
  }
  if (Array.isArray(value) === (kind === "single"))
    throw badPayload(`'${name}' takes ${kind === "single" ? "one object" : "an array"}.`);
  for (const item of [value].flat()) {
    if (isBind) payload.adopted.push({ relationship, id: boundRecord(relationship, item, context).id });
    else if (isRow(item)) payload.newRecords.push({ relationship, body: item });
    else
      throw badPayload(
        `'${name}' takes a record to create. To point at one that exists, use ${name}${BIND}.`,
      );
  }
}

function boundRecord(
  { name, table: tableName }: Relationship,
  reference: unknown,
  context: Context,
): RecordId {
  const table = context.schema.stored(tableName);
  const [, set, key = ""] =
    (typeof reference === "string" && /(?:^|\/)(\w+)\(([^(){}]*)\)$/.exec(reference)) || [];
  if (key.includes("=")) throw unsupported(`The alternate key in ${name}${BIND}`);
  const id = canonicalGuid(key);
  if (set !== table.entitySet || id === undefined)
    throw badPayload(`${name}${BIND} must look like "/${table.entitySet}(id)", not ${shown(reference)}.`);
  if (!recordExists(table, id, context)) throw notFound(tableName, id);
  return { table: tableName, id };
}
