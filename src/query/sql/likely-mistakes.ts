import { mistakes, repeatingTable } from "../check/likely-mistakes";
import { warning, type Finding } from "../text/findings";
import { linksUnder, type Source } from "../tree/tree";
import {
  afterTotals,
  aggregatesOf,
  conjunctsOf,
  fieldsIn,
  partsOf,
  type BoundQuery,
  type Expression,
} from "./bind/expression";
import { messages } from "./messages";
import { fieldOf } from "./plan/joins";
import type { Plan } from "./plan/plan";
import { compareValues } from "./values/compare";

const LISTED_LABELS = 6;
const BARE_DATE = /^N?'[\d./-]+'$/i;

/** As for the other languages, whether the server or a local step does the work. */
export function likelyMistakes(query: BoundQuery, plan: Plan, text: string): Finding[] {
  return [
    ...(plan.fetch ? multipliedTotals(query, plan.fetch.query.root) : []),
    ...equalities(query, text),
    ...query.queries.flatMap((input, index) => likelyMistakes(input, plan.inputs[index] as Plan, text)),
  ];
}

/** A value that also depends on a table which nothing repeats is one of its own in each row. */
function multipliedTotals(query: BoundQuery, root: Source): Finding[] {
  return aggregatesOf(query).flatMap((total) => {
    const fields = fieldsIn(total);
    const others = fields.map(({ owner }) =>
      repeatingTable(root, linksUnder(root).find(({ alias }) => alias === owner.link) ?? root),
    );
    const [other] = others;
    const adds = (total.name === "sum" || total.name === "avg") && !total.isDistinct;
    // SUM(CASE … THEN 1) counts rows.
    const countsRows = total.operands[0]?.kind === "case";
    return adds && !countsRows && other !== undefined && !others.includes(undefined)
      ? warning(mistakes.multipliedTotal(fields[0]?.column.name ?? "", other), total.at)
      : [];
  });
}

function equalities(query: BoundQuery, text: string): Finding[] {
  const conditions = [query.where, ...query.tables.map(({ on }) => on)].flatMap(conjunctsOf);
  return [...conditions, ...afterTotals(query)].flatMap(partsOf).flatMap((part) => {
    if (part.kind === "subquery") return equalities(part.query, text);
    if (part.kind !== "call" || !["eq", "ne", "in"].includes(part.name)) return [];
    return [...timeEqualToDay(part.operands, text), ...unknownLabels(part.operands)];
  });
}

function timeEqualToDay(operands: readonly Expression[], text: string): Finding[] {
  const written = ({ at }: Expression): string => text.slice(at.from, at.to);
  const time = operands.find((operand) => fieldOf(operand)?.column.type === "datetime");
  const hasDay = operands.some(
    (operand) => operand.kind === "constant" && (operand.type === "date" || BARE_DATE.test(written(operand))),
  );
  return time && hasDay
    ? [warning(mistakes.timeEqualsDay(written(time), `CAST(${written(time)} AS date)`), time.at)]
    : [];
}

/** Labels are in the user's language, so 'Active' may match nothing. */
function unknownLabels(operands: readonly Expression[]): Finding[] {
  const described = operands.map(fieldOf).find((field) => field?.column.of?.type === "choice")?.column;
  const labels = described?.of?.choices?.map(({ label }) => label) ?? [];
  return operands.flatMap((operand) => {
    const value = operand.kind === "constant" ? operand.value : undefined;
    if (!described || labels.length === 0 || typeof value !== "string") return [];
    const isLabel = labels.some((label) => compareValues(label, value, "text") === 0);
    return isLabel
      ? []
      : warning(messages.unknownLabel(value, described.name, labels.slice(0, LISTED_LABELS)), operand.at);
  });
}
