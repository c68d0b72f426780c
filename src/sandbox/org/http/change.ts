import type { Anchor } from "../../../query/tree/tree";
import { changeReference } from "./reference";
import { bodyOf } from "./call";
import { anchoredId } from "../write/references";
import { setKeyValue, type Changes } from "../write/values";
import { propertyName } from "../../../schema/catalog";
import { located } from "../../../query/text/findings";
import type { ODataUrl } from "../../../query/odata/syntax";
import type { Context } from "../context";
import { ApiError, badPayload, duplicateKey, notAllowed } from "../errors";
import type { SchemaTable } from "../../../schema/schema";
import { findId, findRecord } from "../storage/records";
import { deleteRecord } from "../write/delete";
import { createRecord, updateRecord } from "../write/save";
import { emptyReply, type Call, type Reply } from "./messages";
import { readPreferences } from "./preferences";
import { odataQuery } from "./query-of";
import { retrieve } from "./retrieve";

/** Create, update, upsert, delete, and the same for a property or a reference. Each happens whole or not at all. */
export function change(call: Call, url: ODataUrl, context: Context): Reply {
  if (url.path.text.endsWith("/$ref"))
    return context.database.atomically(() => changeReference(call, url, context));
  const { root, anchor, shape, returns } = odataQuery({ path: url.path, parameters: [] }, context);
  const methods = shape === "property" ? ["PUT", "DELETE"] : anchor ? ["PATCH", "DELETE"] : ["POST"];
  if (!methods.includes(call.method) || anchor?.relationship || shape === "value" || returns === "count")
    throw notAllowed(call.method, url.path.text);
  const table = context.schema.stored(root.table.name);

  return context.database.atomically(() => {
    if (!anchor) return saved(call, url, table, createRecord(table, bodyOf(call), context), 201, context);
    const isUpsert = call.method === "PATCH" && !call.headers.has("If-Match");
    const id = isUpsert ? findId(anchor, context) : anchoredId(anchor, context);
    if (id === undefined)
      return saved(call, url, table, createAt(anchor, table, call, context), 201, context);
    checkPreconditions(call, table, id, context);
    const [field] = root.fields;
    if (field) {
      const value = call.method === "PUT" ? bodyOf(call).value : null;
      if (value === undefined) throw badPayload('The body must be { "value": … }.');
      updateRecord(table, id, { [propertyName(field.column)]: value }, context);
    } else if (call.method === "DELETE") deleteRecord(table, id, context);
    else {
      updateRecord(table, id, bodyOf(call), context);
      return saved(call, url, table, id, 200, context);
    }
    return emptyReply();
  });
}

/** An upsert that creates takes the key from the URL. For an alternate key, a value in the body comes first. */
function createAt({ id, key }: Anchor, table: SchemaTable, call: Call, context: Context): string {
  const body = bodyOf(call);
  const preset: Changes = new Map();
  for (const {
    left,
    values: [value = ""],
  } of key)
    if (id !== undefined || !(left.column.name in body)) setKeyValue(preset, left.column, value, context);
  return createRecord(table, body, context, preset);
}

/** Holds a record that exists to `If-Match` and `If-None-Match`. */
function checkPreconditions({ headers }: Call, table: SchemaTable, id: string, context: Context): void {
  const [version] = findRecord(table, id, ["versionnumber"], context) ?? [];
  const expected = headers.get("If-Match");
  if (expected !== null && expected !== "*" && expected !== `W/"${version}"`) {
    throw new ApiError(
      412,
      "0x80060882",
      "The version of the existing record doesn't match the RowVersion property provided.",
    );
  }
  if (headers.get("If-None-Match") === "*") throw duplicateKey();
}

function saved(
  call: Call,
  { parameters }: ODataUrl,
  table: SchemaTable,
  id: string,
  status: number,
  context: Context,
): Reply {
  const path = `${table.entitySet}(${id})`;
  const address = {
    "OData-EntityId": `${call.serviceRoot}/${path}`,
    Location: `${call.serviceRoot}/${path}`,
  };
  if (!readPreferences(call.headers).representation) return emptyReply(address);
  const reply = retrieve(call, { path: located(path), parameters }, context);
  return {
    ...reply,
    status,
    headers: { ...reply.headers, ...address, "Preference-Applied": "return=representation" },
  };
}
