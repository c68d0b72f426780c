import { sentences, text, type Text } from "../../../locale";
import type { PlanEntry } from "../../planner";
import type { Expression } from "../bind/expression";
import type { Plan, Question, Step } from "./plan";
import { reasons } from "./reasons";

const titles = {
  question: text("Ask the server first", "Perguntar antes ao servidor"),
  fetch: text("Read from the server", "Ler do servidor"),
  union: text("Put the two results together here", "Juntar aqui os dois resultados"),
  filter: text("Filter here", "Filtrar aqui"),
  group: text("Group and total here", "Agrupar e totalizar aqui"),
  distinct: text("Remove repeated rows here", "Remover aqui as linhas repetidas"),
  sort: text("Sort here", "Ordenar aqui"),
  slice: text("Take rows here", "Selecionar linhas aqui"),
  compute: text("Compute here", "Calcular aqui"),
};

const readsAll = text("It reads every row first.", "Antes, lê todas as linhas.");
const noUnion = text("FetchXML has no UNION.", "O FetchXML não tem UNION.");

/** A plan in the order in which it runs, with each step in the words of the statement. */
export function explain(plan: Plan, questions: readonly Question[], statement: string): PlanEntry[] {
  const written = ({ at }: Expression): string => statement.slice(at.from, at.to).replace(/\s+/g, " ");
  const listed = (expressions: readonly Expression[], separator = ", "): string =>
    [...new Set(expressions.map(written))].join(separator);
  const codeOf = (step: Step): string => {
    switch (step.kind) {
      case "filter":
        return listed(step.conditions, " AND ");
      case "group":
        return listed([...step.groups, ...step.aggregates]);
      case "distinct":
        return listed(step.values);
      case "sort":
        return step.orders
          .map((order) => labelOf(order.expression) + (order.isDescending ? " DESC" : ""))
          .join(", ");
      case "slice":
        return [step.skip > 0 ? `OFFSET ${step.skip}` : [], step.take === undefined ? [] : `TOP ${step.take}`]
          .flat()
          .join(", ");
    }
  };
  const labelOf = (expression: Expression): string =>
    /^\d+$/.test(written(expression)) ? `ORDER BY ${written(expression)}` : written(expression);
  const local = (title: Text, code: string, why: Text): PlanEntry => ({ title, code, why, isLocal: true });
  const entriesOf = ({ fetch, inputs, steps, computed }: Plan): PlanEntry[] => [
    ...(fetch ? [{ title: titles.fetch, code: fetch.xml, isLocal: false }] : []),
    ...inputs.flatMap(entriesOf),
    ...(inputs.length > 1 ? [local(titles.union, "UNION", noUnion)] : []),
    ...steps.map((step) =>
      local(
        titles[step.kind],
        codeOf(step),
        step.kind === "sort" || step.kind === "group" ? sentences([step.reason, readsAll]) : step.reason,
      ),
    ),
    ...(computed.length > 0 ? [local(titles.compute, listed(computed), reasons.expression)] : []),
  ];
  return [
    ...questions.map(({ xml, purpose }) => ({
      title: titles.question,
      code: xml,
      why: purpose,
      isLocal: false,
    })),
    ...entriesOf(plan),
  ];
}
