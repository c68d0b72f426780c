import type { Column, Table } from "../../../schema/catalog";
import type { ResultColumn } from "../../rows/columns";
import { QueryError, type Span } from "../../text/findings";
import { messages } from "../messages";
import type { Type, Value } from "../values/types";

/** A query whose names are resolved and whose types are known. Its clauses apply in the order of these members. */
export interface BoundQuery {
  /** With several queries it reads one after the other, as a union. With nothing it reads one empty row. */
  readonly tables: readonly BoundTable[];
  readonly queries: readonly BoundQuery[];
  readonly where?: Expression;
  /** Absent where the query has no totals. */
  readonly groups?: readonly Expression[];
  readonly having?: Expression;
  readonly isDistinct: boolean;
  readonly orders: readonly Order[];
  readonly skip: number;
  readonly take?: number;
  readonly outputs: readonly Output[];
}

export interface BoundTable {
  readonly table: Table;
  /** Its alias in FetchXML. The first table has none. */
  readonly link: string | undefined;
  readonly join: "inner" | "left";
  on?: Expression;
  /** `*` asks for all of its columns. */
  isStarred?: boolean;
  readonly at: Span;
}

export interface Output {
  readonly name: string;
  readonly expression: Expression;
  readonly isAliased: boolean;
}

export interface Order {
  readonly expression: Expression;
  readonly isDescending: boolean;
}

interface Common {
  readonly type: Type;
  readonly operands: readonly Expression[];
  readonly at: Span;
  /** Equal for two expressions that mean the same, as one in `SELECT` and one in `GROUP BY`. */
  readonly signature: string;
  /** The decimal places that its text shows. */
  readonly places?: number;
}

export type Expression = Constant | ColumnValue | Call | Lazy | Aggregate | Subquery;

export interface Constant extends Common {
  readonly kind: "constant";
  readonly value: Value;
}

/** A property of the row at hand. */
export interface ColumnValue extends Common {
  readonly kind: "column";
  readonly property: string;
  /** Where it is a column of a table, and not of another query. */
  readonly field?: TableField;
  readonly shown?: Pick<ResultColumn, "type" | "keyOf" | "label" | "zoneless">;
}

export interface TableField {
  readonly owner: BoundTable;
  readonly column: Column;
}

/** An operator, a function or a conversion. */
export interface Call extends Common {
  readonly kind: "call";
  readonly name: string;
  readonly takesNulls?: boolean;
  readonly apply: (values: readonly Value[]) => Value;
}

/** These evaluate only the operands that they need. Those of "case" are when, then, when, then and last else. */
export interface Lazy extends Common {
  readonly kind: "and" | "or" | "case" | "coalesce";
}

/** `COUNT(*)` has no operand. */
export interface Aggregate extends Common {
  readonly kind: "aggregate";
  readonly name: "count" | "sum" | "avg" | "min" | "max";
  readonly isDistinct: boolean;
}

/** Its operands are the value that `IN` looks for, and then the outer columns that it reads. */
export interface Subquery extends Common {
  readonly kind: "subquery";
  readonly isIn: boolean;
  readonly query: BoundQuery;
}

/** `BETWEEN` and `CASE` repeat an operand, so nesting them doubles the tree each time. */
const LONGEST_SIGNATURE = 3_000_000;

export function signatureOf(name: string, operands: readonly Expression[], at: Span): string {
  if (operands.reduce((sum, { signature }) => sum + signature.length, 0) > LONGEST_SIGNATURE)
    throw new QueryError(messages.tooComplex, at);
  return `${name}(${operands.map(({ signature }) => signature).join()})`;
}

export const constant = (value: Value, type: Type, at: Span, places?: number): Constant => ({
  kind: "constant",
  value,
  type,
  at,
  places,
  operands: [],
  signature: JSON.stringify([type, String(value)]),
});

export const lazy = (kind: Lazy["kind"], type: Type, operands: readonly Expression[], at: Span): Lazy => ({
  kind,
  type,
  operands,
  at,
  signature: signatureOf(kind, operands, at),
});

/** The same value, read from a property of the rows that an earlier step made. */
export const storedAs = (property: string, original: Expression): ColumnValue => ({
  kind: "column",
  property,
  type: original.type,
  places: original.places,
  shown: original.kind === "column" ? original.shown : undefined,
  at: original.at,
  operands: [],
  signature: JSON.stringify(property),
});

/** An expression and all that are inside it. */
export const partsOf = (expression: Expression): Expression[] => [
  expression,
  ...expression.operands.flatMap(partsOf),
];

export const fieldsIn = (expression: Expression): TableField[] =>
  partsOf(expression).flatMap((part) => (part.kind === "column" ? (part.field ?? []) : []));

/** The conditions that must all hold. */
export const conjunctsOf = (condition: Expression | undefined): Expression[] =>
  condition?.kind === "and" ? condition.operands.flatMap(conjunctsOf) : condition ? [condition] : [];

export function withoutRepeats<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

/** What is worked out after the totals. */
export const afterTotals = ({ outputs, having, orders }: BoundQuery): Expression[] => [
  ...outputs.map(({ expression }) => expression),
  ...conjunctsOf(having),
  ...orders.map(({ expression }) => expression),
];

export const aggregatesOf = (query: BoundQuery): Aggregate[] =>
  withoutRepeats(
    afterTotals(query)
      .flatMap(partsOf)
      .filter((part) => part.kind === "aggregate"),
    ({ signature }) => signature,
  );
