import { warning, type Finding } from "../text/findings";
import { fieldsOf, linksUnder, type Query } from "../tree/tree";
import { advice } from "./advice";

/** Rows that distinct makes one may differ in a column that is not returned, so they have no place in its order. */
export function unshownSorts({ distinct, aggregate, root, orders }: Query): Finding[] {
  if (!distinct || aggregate || fieldsOf(root).some(({ column }) => column.name === root.table.key))
    return [];
  return orders
    .filter(({ column, link }) => {
      const source = linksUnder(root).find(({ alias }) => alias === link) ?? root;
      return !fieldsOf(source).some((field) => field.column.name === column.name);
    })
    .map(({ column, at }) => warning(advice.unshownSort(column.name), at));
}
