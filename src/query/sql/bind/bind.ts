import type { Catalog } from "../../../schema/catalog";
import { messages as common } from "../../messages";
import { QueryError, unknownName, type Finding } from "../../text/findings";
import { messages } from "../messages";
import type { Assignment } from "../syntax/nodes";
import { parseSql } from "../syntax/parse";
import type { Target } from "../values/convert";
import type { ExpressionBinder, Surroundings } from "./bind-expression";
import { QueryBinder } from "./bind-query";
import { cast, targetOf } from "./calls";
import { evaluate } from "./evaluate";
import { constant, partsOf, type BoundQuery } from "./expression";
import { Scope } from "./scope";

export interface Bound {
  /** Absent where there are findings. */
  readonly query?: BoundQuery;
  readonly findings: readonly Finding[];
}

/** Parses a statement and resolves its names. */
export function bindSql(text: string, catalog: Catalog): Bound {
  // Dataverse keeps whole seconds.
  const now = Math.floor(Date.now() / 1_000) * 1_000;
  const findings: Finding[] = [];
  const surroundings: Surroundings = { catalog, now, findings, variables: new Map() };
  try {
    const statement = parseSql(text);
    const binder = new QueryBinder(surroundings, text);
    assign(statement.assignments, binder.expressions(new Scope()), surroundings);
    const query = binder.query(statement.query);
    return findings.length > 0 ? { findings } : { query, findings };
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    return { findings: [...findings, error.finding] };
  }
}

/** The query of a statement that must be sound, or its first error. */
export function soundSql(text: string, catalog: Catalog): BoundQuery {
  const { query, findings } = bindSql(text, catalog);
  if (query) return query;
  const first = findings.find(({ severity }) => severity === "error") ?? findings[0];
  throw new QueryError(first?.message ?? common.empty, first?.at, first);
}

/** No variable can read a table, so each is a constant by the time that the query uses it. */
function assign(
  assignments: readonly Assignment[],
  binder: ExpressionBinder,
  { variables }: Surroundings,
): void {
  const targets = new Map<string, Target>();
  for (const { variable, type, value } of assignments) {
    const name = variable.text.toLowerCase();
    if (type && targets.has(name)) throw new QueryError(common.repeated(variable.text), variable.at);
    const target = type ? targetOf(type, 1) : targets.get(name);
    if (!target) throw unknownName(messages.unknownVariable(variable.text), variable, targets.keys());
    const given = value ? binder.value(value) : constant(null, "null", variable.at);
    const subquery = partsOf(given).find(({ kind }) => kind === "aggregate" || kind === "subquery");
    if (subquery) throw new QueryError(common.needsValue, subquery.at);
    const converted = cast(given, target, given.at);
    targets.set(name, target);
    variables.set(name, constant(evaluate(converted, {}), target.type, given.at, target.places));
  }
}
