import type { Text } from "../../../locale";
import type { ColumnType } from "../../../schema/catalog";
import { isOutsideSqlServer } from "../../limits";
import type { Order as FetchOrder } from "../../tree/tree";
import type { BoundQuery, BoundTable, Order } from "../bind/expression";
import type { FoldedTotals } from "./fold-totals";
import { fieldOf } from "./joins";
import type { Planning } from "./planning";
import { notes, reasons } from "./reasons";

const SORTED_BY_VALUE: readonly ColumnType[] = [
  "string",
  "integer",
  "bigint",
  "decimal",
  "money",
  "double",
  "datetime",
  "date",
  "guid",
];

/** The same order in FetchXML, or the reason why it has none. */
export function foldOrders(
  orders: readonly Order[],
  { tables, take }: BoundQuery,
  totals: FoldedTotals | undefined,
  planning: Planning,
): FetchOrder[] | Text {
  const isWritten = planning.purpose === "write";
  if (orders.length > 1 && !isWritten && isOutsideSqlServer((tables[0] as BoundTable).table))
    return reasons.store;
  const folded: FetchOrder[] = [];
  for (const { expression, isDescending } of orders) {
    const total = totals?.fieldsBySignature.get(expression.signature);
    const own = fieldOf(expression);
    const field = totals ? total : own;
    if (!field) return reasons.order;
    if (total?.aggregate === "sum" && !isWritten) return reasons.orderOfSums;
    if (!totals && field.owner.link !== undefined && take === undefined && !isWritten)
      return reasons.orderOfLink;

    const column = field.column.of ?? field.column;
    const byName = own?.column.of !== undefined;
    const isRaw = !byName && (column.type === "choice" || column.type === "boolean") && !total?.aggregate;
    const fits = byName
      ? own.column.type === "string" && (column.type === "lookup" || column.type === "choice")
      : (total?.aggregate ?? total?.dateGrouping) !== undefined || SORTED_BY_VALUE.includes(column.type);
    if (!fits && !(isRaw && isWritten)) return reasons.order;
    if (isRaw) planning.notes.add(notes.rawOrder);
    folded.push({
      // The printer asks for the raw order of any choice that is not sorted by its label, so a count stands as a number.
      column: total?.aggregate ? { ...column, type: "integer" } : column,
      via: [],
      link: field.owner.link,
      alias: total?.alias,
      descending: isDescending,
      byLabel: byName && column.type === "choice",
      at: expression.at,
    });
  }
  const mixesLabels = folded.some(({ byLabel }) => byLabel) && planning.notes.has(notes.rawOrder);
  return mixesLabels ? reasons.order : folded;
}
