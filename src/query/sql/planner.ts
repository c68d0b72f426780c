import { sentences, text, type Text } from "../../locale";
import type { Catalog } from "../../schema/catalog";
import type { Written } from "../convert/notes";
import { reasons as refusals, Refusal } from "../convert/refusal";
import type { PlanEntry, Planner, Program } from "../planner";
import type { ResultColumn } from "../rows/columns";
import type { OffsetAt } from "../rows/time-zone";
import { QueryError } from "../text/findings";
import type { Query } from "../tree/tree";
import { soundSql } from "./bind/bind";
import type { BoundQuery } from "./bind/expression";
import { CLOCK_FUNCTIONS } from "./functions/time";
import { explain } from "./plan/explain";
import { dateGroupingOf } from "./plan/fold-totals";
import { planQuery } from "./plan/plan-query";
import { Planning, type Purpose } from "./plan/planning";
import { notes, reasons } from "./plan/reasons";
import { printSql } from "./print/print";
import { projection } from "./run/project";
import { rowsOf } from "./run/run";
import { parseSql } from "./syntax/parse";
import { tokensIn } from "./syntax/tokens";
import { columnTypeOf } from "./values/types";

export function programOf(
  statement: string,
  catalog: Catalog,
  answers: ReadonlyMap<string, boolean>,
  purpose: Purpose = "run",
): Program {
  const query = soundSql(statement, catalog);
  const planning = new Planning(catalog, purpose, answers);
  const plan = planQuery(query, planning);
  const { fetch, steps, outputs } = plan;
  const isDirect = fetch !== undefined && !fetch.hasTotals && steps.length === 0;
  return {
    columns: resultColumns(query),
    questions: planning.questions.map(({ xml }) => xml),
    entries: explain(plan, planning.questions, statement),
    direct: isDirect
      ? { fetch, shape: (rows, keepsLabels) => rows.map(projection(outputs, keepsLabels)) }
      : undefined,
    rows: (read, keepsLabels) => rowsOf(plan, read, keepsLabels),
  };
}

function resultColumns({ outputs, orders: [order] }: BoundQuery): ResultColumn[] {
  return outputs.map(({ name, expression, isAliased }) => {
    const shown = expression.kind === "column" ? expression.shown : undefined;
    const direction = order?.isDescending ? "descending" : "ascending";
    return {
      type: columnTypeOf(expression.type),
      ...shown,
      name,
      dateGrouping: dateGroupingOf(expression),
      within: [],
      property: name,
      label: isAliased ? undefined : shown?.label,
      sorted: order?.expression.signature === expression.signature ? direction : undefined,
    };
  });
}

const doesNotFold = ({ title, code, why, isLocal }: PlanEntry): Text => {
  const part = isLocal ? ` (${code})` : "";
  const refusal = text(
    `This is more than one FetchXML query can say. It needs the step "${title.en}"${part}.`,
    `Isto é mais do que uma consulta FetchXML expressa. Precisa da etapa "${title.pt}"${part}.`,
  );
  return sentences(why ? [refusal, why] : [refusal]);
};

const readsNoTable = text("This statement reads no table.", "Esta instrução não lê nenhuma tabela.");

function toFetchXml(statement: string, catalog: Catalog): Written {
  const planning = new Planning(catalog, "write");
  const query = soundSql(statement, catalog);
  const plan = planQuery(query, planning);
  const entries = explain(plan, planning.questions, statement);
  const step = entries.find(({ why }) => why);
  if (step) throw new Refusal(doesNotFold(step));
  if (!plan.fetch) throw new Refusal(query.queries.length > 0 ? reasons.ofQuery : readsNoTable);
  const readsClock = [...tokensIn(statement)].some(
    (token) => token.kind === "word" && CLOCK_FUNCTIONS.includes(token.text.toUpperCase()),
  );
  return { text: plan.fetch.xml, notes: [...planning.notes, ...(readsClock ? [notes.fixedClock] : [])] };
}

/** A statement is planned before it is handed over, so that it is known to run. */
function fromFetchXml(query: Query, catalog: Catalog, offsetAt: OffsetAt | undefined): Written {
  const written = printSql(query, offsetAt);
  try {
    planQuery(soundSql(written.text, catalog), new Planning(catalog, "run"));
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    throw new Refusal(sentences([refusals.wouldBeRefused, error.text]));
  }
  return written;
}

export const sqlPlanner: Planner = { parse: parseSql, plan: programOf, toFetchXml, fromFetchXml };
