import type { Column, Relationship, Table, TableSummary } from "../../schema/catalog";
import { anyOf } from "./patterns";

// How soon a name is offered among those that match equally well. The lower, the sooner.

const COMMON_TABLES = [
  ...["account", "contact", "lead", "opportunity", "incident", "systemuser", "task", "email", "team"],
  ...[
    "appointment",
    "phonecall",
    "activitypointer",
    "annotation",
    "product",
    "quote",
    "salesorder",
    "invoice",
  ],
];
const COMMON_COLUMNS = [
  ...["statecode", "statuscode", "createdon", "modifiedon", "ownerid"],
  ...["customerid", "parentcustomerid", "primarycontactid", "regardingobjectid"],
  ...["firstname", "lastname", "jobtitle", "emailaddress1", "telephone1", "address1_city"],
  ...["revenue", "industrycode"],
];
const TWIN = /_base$|yomi|onbehalf|^address[23]_/;
const OF_AN_ADD_ON = /^(?:adx|msa|msdyn|mspp)_/;
const BOOKKEEPING = /^(?:owning|master|import|overrid|utc|timezone|version)/;
const RARE_COLUMN = anyOf([TWIN, OF_AN_ADD_ON, BOOKKEEPING]);
/** The lookups that say whose a row is. */
const MAIN_LOOKUP = /^(parent\w+|customerid|regardingobjectid|objectid)$/;

const COMMON = 10;
const USUAL = 30;
const RARE = 50;
/** Under 100, which is what the editor gives an exact match over a prefix. */
export const LAST_RANK = 90;

/** An intersect table has no name column. */
export function tableRank({ name, primaryName }: Pick<TableSummary, "name" | "primaryName">): number {
  if (COMMON_TABLES.includes(name)) return COMMON_TABLES.indexOf(name);
  if (primaryName === undefined) return LAST_RANK - 1;
  return OF_AN_ADD_ON.test(name) ? RARE : USUAL;
}

export function columnRank({ name, of }: Column, { key, primaryName }: Table): number {
  if (name === primaryName) return 0;
  if (name === key || COMMON_COLUMNS.includes(name)) return COMMON;
  if (RARE_COLUMN.test(name)) return RARE;
  return of ? USUAL + 1 : USUAL;
}

export function relationshipRank({ kind, table, from, to }: Relationship): number {
  const lookup = kind === "single" ? to : from;
  const within = ["single", "collection", "many-to-many"].indexOf(kind);
  if (RARE_COLUMN.test(lookup) || !COMMON_TABLES.includes(table)) return RARE + within;
  return (MAIN_LOOKUP.test(lookup) ? COMMON + 1 : USUAL + 2) + within;
}

/** Items of one rank stay in their order. */
export const byRank = <T>(items: readonly T[], rankOf: (item: T) => number): T[] =>
  [...items].sort((one, other) => rankOf(one) - rankOf(other));
