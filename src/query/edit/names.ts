import type { Catalog, Column, Relationship, Table } from "../../schema/catalog";
import { messages } from "../messages";
import { Unbuildable, type Measure, type Owner, type Reach } from "./outline";

export const ownerOf = (table: Table): Owner => ({ id: "", label: table.label, table });

export const labelOf = ({ owner, column }: Reach): string =>
  owner.id === "" ? column.label : `${column.label} (${owner.label})`;

/** A lookup goes by its column, and a collection by its table. */
export function relationshipLabel(
  relationship: Relationship,
  near: Table,
  { tables }: Pick<Catalog, "tables">,
): string {
  const far = tables.find(({ name }) => name === relationship.table)?.label ?? relationship.table;
  const lookup = relationship.kind === "single" ? near.columns.get(relationship.to) : undefined;
  if (!lookup) return far;
  return (lookup.targets?.length ?? 0) > 1 ? `${lookup.label}: ${far}` : lookup.label;
}

export function farTableOf({ table }: Relationship, catalog: Catalog): Table {
  const far = catalog.table(table);
  if (!far) throw new Unbuildable(messages.unknownTable(table));
  return far;
}

/** What a table shows until other columns are ticked. */
export const firstColumnOf = ({ columns, primaryName, key }: Table): string =>
  columns.get(primaryName ?? "")?.name ?? key;

export const canTick = ({ type }: Column): boolean => type !== "parties";
export const canSortBy = ({ type }: Column): boolean => !["parties", "choices", "other"].includes(type);

export const canGroupBy = (column: Column): boolean => canSortBy(column) && column.type !== "memo";

export const reachesOf = (owners: readonly Owner[]): Reach[] =>
  owners.flatMap((owner) => [...owner.table.columns.values()].map((column) => ({ owner, column })));

export function freeName(wanted: string, taken: readonly (string | undefined)[]): string {
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${wanted}${number}`;
  return name;
}

const countsRows = ({ aggregate, owner, column }: Measure): boolean =>
  aggregate.startsWith("count") && column.name === owner.table.key;

export function aliasFor(measure: Measure): string {
  const { aggregate, owner, column } = measure;
  if (aggregate === "count") return "count";
  return countsRows(measure) ? `count_${owner.table.name}` : `${aggregate}_${column.name}`;
}
