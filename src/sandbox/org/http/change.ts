import { isRow, type Row } from "../../../query/annotations";
import { located } from "../../../query/findings";
import type { ODataUrl } from "../../../query/odata/syntax";
import type { Context } from "../context";
import { ApiError, badPayload, duplicateKey, notAllowed, notFound } from "../errors";
import type { StoredTable } from "../schema/schema";
import { findRecord } from "../storage/records";
import { deleteRecord } from "../write/delete";
import { createRecord, updateRecord } from "../write/save";
import { emptyReply, type Call, type Reply } from "./messages";
import { readPreferences } from "./preferences";
import { odataQuery } from "./query-of";
import { retrieve } from "./retrieve";

/** Create, update, upsert and delete. Each happens whole or not at all. */
export function change(call: Call, url: ODataUrl, context: Context): Reply {
  const { root, anchor } = odataQuery({ path: url.path, parameters: [] }, context);
  const fits = anchor ? ["PATCH", "DELETE"].includes(call.method) : call.method === "POST";
  if (!fits || /\/./.test(url.path.text)) throw notAllowed(call.method, url.path.text);
  const table = context.schema.stored(root.table.name);

  return context.database.atomically(() => {
    if (!anchor) return saved(call, url, table, createRecord(table, bodyOf(call), context), 201, context);
    const exists = checkPreconditions(call, table, anchor.id, context);
    if (call.method === "DELETE") {
      if (!exists) throw notFound(table.name, anchor.id);
      deleteRecord(table, anchor.id, context);
      return emptyReply();
    }
    if (exists) updateRecord(table, anchor.id, bodyOf(call), context);
    else createRecord(table, { ...bodyOf(call), [table.key]: anchor.id }, context);
    return saved(call, url, table, anchor.id, exists ? 200 : 201, context);
  });
}

/** Holds the record to `If-Match` and `If-None-Match`, and says whether it exists. */
function checkPreconditions({ headers }: Call, table: StoredTable, id: string, context: Context): boolean {
  const [version] = findRecord(table, id, ["versionnumber"], context) ?? [];
  const expected = headers.get("If-Match");
  if (expected !== null && version === undefined) throw notFound(table.name, id);
  if (expected !== null && expected !== "*" && expected !== `W/"${version}"`) {
    throw new ApiError(
      412,
      "0x80060882",
      "The version of the existing record doesn't match the RowVersion property provided.",
    );
  }
  if (headers.get("If-None-Match") === "*" && version !== undefined) throw duplicateKey();
  return version !== undefined;
}

function bodyOf({ body }: Call): Row {
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch (error) {
    throw badPayload(`The body is not valid JSON: ${(error as Error).message}`);
  }
  if (!isRow(json)) throw badPayload("The body must be one JSON object.");
  return json;
}

function saved(
  call: Call,
  { parameters }: ODataUrl,
  table: StoredTable,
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
