import { columnOf } from "../../../query/catalog";
import type { Context } from "../context";
import { ApiError, badPayload } from "../errors";
import type { StoredTable } from "../schema/schema";
import { BASE_CURRENCY_ID } from "../seed-ids";
import type { Stored } from "../storage/database";
import { storedId } from "../storage/encoding";
import { quoted } from "../storage/layout";
import { setValue, type Changes } from "./values";

/** Adds what the server works out on every write. `before` reads a column as it was. */
export function addDerivedValues(
  table: StoredTable,
  changes: Changes,
  before: (column: string) => Stored,
  context: Context,
): void {
  const after = (column: string): Stored =>
    changes.has(column) ? (changes.get(column) ?? null) : before(column);
  const setUnlessGiven = (column: string, value: Stored): void => {
    if (!changes.has(column)) changes.set(column, value);
  };
  setUnlessGiven("modifiedon", Math.floor(context.now / 1000));
  setUnlessGiven("modifiedby", storedId(context.userId));
  changes.set("versionnumber", context.database.nextNumber());
  if (changes.has("ownerid")) {
    if (after("ownerid") === null) throw badPayload("ownerid cannot be empty.");
    changes.set("owninguser", after("ownerid"));
  }
  if (table.primaryName === "fullname" && (changes.has("firstname") || changes.has("lastname"))) {
    const fullName = [after("firstname"), after("lastname")].filter((part) => part !== null).join(" ");
    setValue(changes, { ...columnOf(table, "fullname"), maxLength: undefined }, fullName, context);
  }
  const setsMoney = [...changes].some(
    ([name, value]) => value !== null && table.columns.get(name)?.type === "money",
  );
  if (setsMoney && after("transactioncurrencyid") === null)
    changes.set("transactioncurrencyid", storedId(BASE_CURRENCY_ID));
  if (changes.has("statecode") || changes.has("statuscode")) settleStatus(table, changes, after("statecode"));
}

function settleStatus({ statuses, name }: StoredTable, changes: Changes, state: Stored): void {
  const allowed = state === null ? [] : (statuses[Number(state)] ?? []);
  const status = changes.get("statuscode") ?? allowed[0];
  if (typeof status !== "number" || !allowed.includes(status))
    throw new ApiError(
      400,
      "0x80048408",
      `${String(status)} is not a valid status code for state code ${state} on ${name}.`,
    );
  changes.set("statuscode", status);
}

export function refuseLoop(
  { name, key, hierarchy }: StoredTable,
  id: string,
  changes: Changes,
  { database }: Context,
): void {
  if (hierarchy === undefined) return;
  for (
    let ancestor = changes.get(hierarchy);
    ancestor;
    ancestor = database.value(`SELECT ${quoted(hierarchy)} FROM ${quoted(name)} WHERE ${quoted(key)} = ?`, [
      ancestor,
    ])
  ) {
    if (ancestor === storedId(id))
      throw new ApiError(
        400,
        "0x80040231",
        `Setting ${hierarchy} would make a loop in the hierarchy of ${name}.`,
      );
  }
}
