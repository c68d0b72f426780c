import type { Language } from "../../../language";
import type { ColumnDefinition } from "./definition";
import type { StockTable } from "./stock-tables";

export const ACTIVE_AND_INACTIVE = [[1], [2]] as const;

/** Columns that only the server sets. Like Dataverse, a write passes over them. */
export const SERVER_COLUMNS: ReadonlySet<string> = new Set([
  "createdon",
  "modifiedon",
  "createdby",
  "modifiedby",
  "owninguser",
  "versionnumber",
  "fullname",
  "activitytypecode",
]);

const typeOf = (column: ColumnDefinition): string => (typeof column === "string" ? column : column.type);

/** What Dataverse adds to every table. */
export function standardColumns(
  table: StockTable,
  entitySet: string,
  language: Language,
): Record<string, ColumnDefinition> {
  const to = (target: string, collection: string): ColumnDefinition => ({
    type: "lookup",
    targets: [{ table: target, collection, onDelete: "restrict" }],
  });
  const [active, inactive] = language === "pt" ? ["Ativo(a)", "Inativo(a)"] : ["Active", "Inactive"];
  const hasMoney = Object.values(table.columns).some((column) => typeOf(column) === "money");
  const userCollection = (column: string): string =>
    `lk_${table.name}${table.name === "account" ? "base" : ""}_${column}`;
  return {
    createdon: "datetime",
    modifiedon: "datetime",
    overriddencreatedon: "datetime",
    importsequencenumber: "integer",
    versionnumber: "integer",
    createdby: to("systemuser", userCollection("createdby")),
    modifiedby: to("systemuser", userCollection("modifiedby")),
    ...(!table.unowned && {
      ownerid: to("systemuser", `owner_${entitySet}`),
      owninguser: to("systemuser", `user_${entitySet}`),
    }),
    ...(hasMoney && {
      transactioncurrencyid: to("transactioncurrency", `transactioncurrency_${table.name}`),
    }),
    ...(table.statuses?.length !== 0 && {
      statecode: { type: "choice", choices: { 0: active, 1: inactive } },
    }),
    ...(table.statuses?.length !== 0 &&
      !table.unionOf && { statuscode: { type: "choice", choices: { 1: active, 2: inactive } } }),
  };
}
