import { START, warning, type Finding } from "../text/findings";
import { isOutsideSqlServer, limits } from "../limits";
import { linksUnder, multipliesRows, type Query } from "../tree/tree";
import { advice } from "./advice";

/** Ways in which paging a FetchXML query goes wrong with no error. */
export function pagingHazards(query: Query): Finding[] {
  const { root, orders, page, pageSize = limits.pageSize, distinct } = query;
  if (query.language === "odata" || query.aggregate || query.top !== undefined) return [];
  const isPaged = page !== undefined || query.pageSize !== undefined;
  const splitting = linksUnder(root).filter(
    (link) => multipliesRows(link) && (!distinct || link.allColumns || link.fields.length > 0),
  );
  const sortsByKey = orders.some(({ column, link }) => link === undefined && column.name === root.table.key);
  const lookupSorts = orders.filter(({ column }) => column.type === "lookup");
  const last = orders.at(-1);
  const isTooFar = !query.cookie && (page ?? 1) * pageSize > limits.rowsByPageNumber;
  return [
    ...splitting.map((link) => warning(advice.cookieLoss(link.table.name), link.at)),
    ...(isPaged && distinct && !last ? [warning(advice.unsortedDistinct, root.at)] : []),
    ...(isPaged && distinct && !sortsByKey ? lookupSorts : []).map(({ column, at }) =>
      warning(advice.tiedLookup(column.name), at),
    ),
    // The key cannot be a second sort outside SQL Server.
    ...(isPaged && !distinct && last && !sortsByKey && !isOutsideSqlServer(root.table)
      ? [warning(advice.unstableOrder(root.table.key), last.at)]
      : []),
    ...(isTooFar
      ? [
          {
            severity: "error",
            message: advice.pageTooFar(limits.rowsByPageNumber),
            at: root.at ?? START,
          } as const,
        ]
      : []),
  ];
}
