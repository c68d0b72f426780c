import { text } from "../../locale";
import { message } from "../text/message";
import { warning, type Finding } from "../text/findings";
import { isOutsideSqlServer } from "../limits";
import { linksUnder, type Field, type Query } from "../tree/tree";

// Users report each of these, and Microsoft documents none. So they are warnings.
const reports = {
  laterSortIgnored: message(
    "second-sort",
    text(
      "The audit table sorts by one column, and ignores this sort.",
      "A tabela de auditoria ordena por uma só coluna e ignora esta ordenação.",
    ),
  ),
  laterSortRefused: message(
    "second-sort",
    text(
      "An elastic table sorts by one column, and is reported to refuse a second.",
      "Uma tabela elástica ordena por uma só coluna, e há relatos de que recusa uma segunda.",
    ),
  ),
  orderedGroups: message("ordered-groups", (table: string) =>
    text(
      `${table} is reported to refuse an order beside a grouping.`,
      `Há relatos de que ${table} recusa uma ordenação junto a um agrupamento.`,
    ),
  ),
  innerLink: message(
    "audit-inner-link",
    text(
      "In an aggregate on the audit table, an inner link acts as an outer one, so rows with no match are counted too.",
      "Em uma agregação na tabela de auditoria, um vínculo interno age como externo, então linhas sem correspondência também contam.",
    ),
  ),
  distinctObject: message(
    "audit-distinct",
    text(
      "distinct on objectid of the audit table is reported to fail.",
      "Há relatos de que distinct em objectid da tabela de auditoria falha.",
    ),
  ),
  multiSelect: message("multi-select-order", (column: string) =>
    text(
      `${column} is a multi-select column, which is reported to be neither sorted nor grouped.`,
      `${column} é uma coluna de seleção múltipla, e há relatos de que não pode ser ordenada nem agrupada.`,
    ),
  ),
  choiceTotal: message("choice-aggregate", (aggregate: string, column: string) =>
    text(
      `${column} is a choice, and ${aggregate} of a choice is reported to be refused.`,
      `${column} é uma opção, e há relatos de que ${aggregate} de uma opção é recusado.`,
    ),
  ),
};

/** What the store behind a table or a column refuses, or quietly does otherwise. */
export function storeLimits(query: Query): Finding[] {
  const fields = [query.root, ...linksUnder(query.root)].flatMap((source) => source.fields);
  const groups = query.aggregate ? fields.filter(({ aggregate }) => !aggregate) : [];
  return [
    ...(isOutsideSqlServer(query.root.table) ? sortLimits(query, groups) : []),
    ...(query.root.table.name === "audit" ? auditLimits(query) : []),
    ...[...groups, ...(query.aggregate ? [] : query.orders)]
      .filter(({ column }) => column.type === "choices")
      .map(({ column, at }) => warning(reports.multiSelect(column.name), at)),
    ...fields.flatMap(({ column, aggregate, at }) =>
      column.type === "choice" && (aggregate === "min" || aggregate === "max")
        ? warning(reports.choiceTotal(aggregate, column.name), at)
        : [],
    ),
  ];
}

function sortLimits({ orders, root: { table } }: Query, groups: readonly Field[]): Finding[] {
  const [first, second] = orders;
  if (first && groups.length > 0) return [warning(reports.orderedGroups(table.name), first.at)];
  if (!second) return [];
  return [warning(table.isElastic ? reports.laterSortRefused : reports.laterSortIgnored, second.at)];
}

function auditLimits({ root, aggregate, distinct }: Query): Finding[] {
  const innerLinks = aggregate ? root.links.filter(({ type }) => type === "inner") : [];
  const objects = root.fields.filter(
    (field) => field.column.name === "objectid" && (field.distinct ?? distinct),
  );
  return [
    ...innerLinks.map(({ at }) => warning(reports.innerLink, at)),
    ...objects.map(({ at }) => warning(reports.distinctObject, at)),
  ];
}
