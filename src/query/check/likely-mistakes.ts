import { text } from "../../locale";
import { warning, type Finding } from "../text/findings";
import { message } from "../text/message";
import {
  leavesOf,
  linksUnder,
  multipliesRows,
  type Filter,
  type Link,
  type Query,
  type Source,
} from "../tree/tree";

export const mistakes = {
  multipliedTotal: message("multiplied-total", (column: string, other: string) =>
    text(
      `${column} is added once for each related ${other} row, so this total is likely wrong. Total it in a query without ${other}, or only require that such rows exist.`,
      `${column} é somada uma vez para cada linha relacionada de ${other}, então este total deve estar errado. Totalize-a em uma consulta sem ${other}, ou apenas exija que essas linhas existam.`,
    ),
  ),
  timeEqualsDay: message("time-equals-day", (column: string, instead: string) =>
    text(
      `${column} has a time, so it equals this date only at midnight. For the whole day, use ${instead}.`,
      `${column} tem hora, então só é igual a esta data à meia-noite. Para o dia inteiro, use ${instead}.`,
    ),
  ),
};

export const WHOLE_DAY = { odata: "Microsoft.Dynamics.CRM.On", fetchxml: 'operator="on"' };
const EQUALITIES = ["eq", "ne", "in", "not-in"];
/** OData's parser turns such a date into a time, and so gives that warning itself. */
export const BARE_DATE = /^\d{4}-\d\d-\d\d$/;

/** Queries that run, and seldom give what their author meant. */
export function likelyMistakes(query: Query): Finding[] {
  const { root, language } = query;
  const sources = [root, ...linksUnder(root)];
  const timesIn = (filter: Filter | undefined): Finding[] =>
    leavesOf(filter).flatMap((leaf) => {
      if (leaf.kind === "related")
        return [leaf.link, ...linksUnder(leaf.link)].flatMap((link) => timesIn(link.filter));
      const { column, at } = leaf.left;
      const isEquality = leaf.kind === "condition" && EQUALITIES.includes(leaf.operator);
      return isEquality && column.type === "datetime" && leaf.values.some((value) => BARE_DATE.test(value))
        ? warning(mistakes.timeEqualsDay(column.name, WHOLE_DAY[language]), at)
        : [];
    });
  return [
    ...sources.flatMap((source) => multipliedTotals(root, source)),
    ...sources.flatMap(({ filter }) => timesIn(filter)),
    ...root.expansions.flatMap((expansion) => likelyMistakes(expansion.query)),
  ];
}

function multipliedTotals(root: Source, source: Source): Finding[] {
  return source.fields.flatMap(({ aggregate, column, via, at }) => {
    const other = via.length > 0 ? root.table.name : repeatingTable(root, source);
    return (aggregate === "sum" || aggregate === "avg") && other !== undefined
      ? warning(mistakes.multipliedTotal(column.name, other), at)
      : [];
  });
}

/** A table of the joins that can have several rows for one row of this source, which then comes once for each. */
export function repeatingTable(near: Source, source: Source): string | undefined {
  const leadsThere = (link: Link): boolean =>
    link === source || linksUnder(link).some((under) => under === source);
  for (const link of near.links) {
    if (!leadsThere(link)) {
      const multiplying = [link, ...linksUnder(link)].find(multipliesRows);
      if (multiplying) return multiplying.table.name;
    } else if (link.to.name !== near.table.key || link.through) return near.table.name;
  }
  const next = near.links.find(leadsThere);
  return next && repeatingTable(next, source);
}
