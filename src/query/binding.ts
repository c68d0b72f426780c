import { isId, isNumber, isText, type Catalog, type Column, type Table } from "./catalog";
import { QueryError, unknownName, withSuggestion, type Finding, type Name, type Span } from "./findings";
import { limits } from "./limits";
import { messages } from "./messages";
import type { Operator } from "./operators";
import {
  condition,
  type Aggregate,
  type ColumnRef,
  type Comparison,
  type Condition,
  type Query,
} from "./tree";
import { canonicalDate, canonicalValue } from "./values";

/** A tree where the text had no errors, and otherwise every error that was found. */
export interface Parsed {
  readonly query?: Query;
  readonly findings: readonly Finding[];
}

const MAX_FINDINGS = 50;

/** What both parsers share while they resolve names: the catalog, the errors so far and the limits. */
export class Binding {
  private readonly findings: Finding[] = [];
  private conditions = 0;

  private constructor(readonly catalog: Catalog) {}

  static run(catalog: Catalog, bind: (binding: Binding) => Query): Parsed {
    const binding = new Binding(catalog);
    const query = binding.attempt(() => bind(binding));
    return binding.findings.length > 0 ? { findings: binding.findings } : { query, findings: [] };
  }

  /** Records an error and carries on, so that one mistake does not hide the next. */
  attempt<T>(bind: () => T): T | undefined {
    if (this.findings.length >= MAX_FINDINGS || this.conditions > limits.conditions) return undefined;
    try {
      return bind();
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      this.findings.push(error.finding);
      return undefined;
    }
  }

  each<Item, T>(items: readonly Item[] | undefined, bind: (item: Item) => T | undefined): T[] {
    return (items ?? []).map((item) => this.attempt(() => bind(item))).filter((bound) => bound !== undefined);
  }

  table(name: Name): Table {
    const table = this.catalog.table(name.text);
    if (table) return table;
    throw unknownName(
      messages.unknownTable(name.text),
      name,
      this.catalog.tables.map((known) => known.name),
      "table",
    );
  }

  countCondition(at: Span): void {
    if (++this.conditions > limits.conditions)
      throw new QueryError(messages.tooManyConditions(limits.conditions), at, { cause: "conditions" });
  }
}

/** The tree of a query that must be sound, or its first error. */
export function soundQuery({ query, findings: [first] }: Parsed): Query {
  if (query) return query;
  throw new QueryError(first?.message ?? messages.empty, first?.at, first);
}

export function columnNamed(table: Table, name: Name): Column {
  const column = table.columns.get(name.text);
  if (column) return column;
  const message = messages.unknownColumn(name.text, table.name);
  const lookup = table.columns.get(/^_(.+)_value$/.exec(name.text)?.[1] ?? "");
  throw lookup
    ? withSuggestion(message, name.at, lookup.name, "column")
    : unknownName(message, name, table.columns.keys(), "column");
}

export function checkedCondition(
  left: ColumnRef,
  operator: Operator,
  values: readonly Name[],
  written: Name,
): Condition {
  const { column } = left;
  if (!operator.appliesTo(column))
    throw new QueryError(messages.wrongOperator(written.text, column.name, column.type), written.at);
  if (operator.arity === "many" ? values.length === 0 : values.length !== operator.arity) {
    throw new QueryError(
      messages.valueCount(written.text, operator.arity === "many" ? "1+" : String(operator.arity)),
      written.at,
    );
  }
  return condition(
    left,
    operator.name,
    values.map((value) => checkedValue(column, operator, value)),
  );
}

function checkedValue(column: Column, operator: Operator, value: Name): string {
  if (operator.takes === "number")
    return String(wholeNumber(operator.name, value, operator.name.includes("-x-") ? 1 : 0));
  const canonical =
    operator.takes === "day" ? canonicalDate(value.text.trim()) : canonicalValue(column, value.text);
  if (canonical === undefined) throw wrongType(column, value);
  return canonical;
}

/** The error for a value that does not fit its column. A choice's label is offered its number. */
export function wrongType(column: Column, value: Name, fix?: string): QueryError {
  const message = messages.wrongType(`'${value.text}'`, column.name, column.type);
  const choice = column.choices?.find(({ label }) => label.toLowerCase() === value.text.toLowerCase());
  const insert = choice && column.type === "choice" ? String(choice.value) : fix;
  return insert === undefined ? new QueryError(message, value.at) : withSuggestion(message, value.at, insert);
}

export function checkSameType(one: Column, other: Column, at: Span): void {
  const same = one.type === other.type || [isText, isId].some((is) => is(one) && is(other));
  if (!same) throw new QueryError(messages.differentTypes(one.name, other.name), at);
}

export function checkedComparison(left: ColumnRef, operator: string, right: ColumnRef, at: Span): Comparison {
  checkSameType(left.column, right.column, at);
  return { kind: "comparison", left, operator, right };
}

export function checkAggregate(aggregate: Aggregate, column: Column, at: Span): void {
  const isExtreme = aggregate === "min" || aggregate === "max";
  const fits =
    aggregate.startsWith("count") ||
    isNumber(column) ||
    (isExtreme && ["datetime", "date", "choice"].includes(column.type));
  if (!fits) throw new QueryError(messages.wrongOperator(aggregate, column.name, column.type), at);
}

export function wholeNumber(what: string, value: Name, least: number, most = 2 ** 31 - 1): number {
  const number = /^\d+$/.test(value.text.trim()) ? Number(value.text) : NaN;
  if (number >= least && number <= most) return number;
  throw new QueryError(messages.wholeNumber(what, value.text, least, most), value.at);
}
