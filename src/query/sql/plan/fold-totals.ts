import type { Text } from "../../../locale";
import { columnOf, isOwnCurrency, type Column, type ColumnType } from "../../../schema/catalog";
import { folded } from "../../rows/collation";
import type { DateGrouping, Field } from "../../tree/tree";
import { call } from "../bind/calls";
import {
  storedAs,
  type Aggregate,
  type BoundQuery,
  type BoundTable,
  type Expression,
} from "../bind/expression";
import { annotationFor } from "../bind/scope";
import { fieldOf } from "./joins";
import { groupProperty, totalProperty } from "./plan";
import type { Planning } from "./planning";
import { notes, purposes, reasons } from "./reasons";

export type OwnedField = Field & { readonly owner: BoundTable };

/** The server's totals, and for the signature of each group and aggregate, its value in the rows that come back. */
export interface FoldedTotals {
  readonly fields: readonly OwnedField[];
  readonly values: ReadonlyMap<string, Expression>;
  readonly fieldsBySignature: ReadonlyMap<string, OwnedField>;
}

const GROUPED: readonly ColumnType[] = [
  "string",
  "integer",
  "bigint",
  "decimal",
  "choice",
  "boolean",
  "lookup",
  "guid",
  "table",
];
const NUMBERS: readonly ColumnType[] = ["integer", "bigint", "decimal", "money", "double"];
const TOTALLED: Readonly<Record<Aggregate["name"], readonly ColumnType[]>> = {
  count: [...GROUPED, ...NUMBERS, "datetime", "date"],
  sum: NUMBERS,
  avg: ["integer", "decimal", "money", "double"],
  min: [...NUMBERS, "datetime", "date"],
  max: [...NUMBERS, "datetime", "date"],
};
const DATE_GROUPINGS = ["year", "quarter", "month", "day"] as const;

const OTHER_RATE = `<fetch top="1">
  <entity name="transactioncurrency">
    <attribute name="transactioncurrencyid" />
    <filter>
      <condition attribute="exchangerate" operator="ne" value="1" />
    </filter>
  </entity>
</fetch>`;

/** Or the reason why the server cannot work them out. */
export function foldTotals(
  query: BoundQuery,
  aggregates: readonly Aggregate[],
  planning: Planning,
): FoldedTotals | { readonly reason: Text } {
  const { groups = [], tables } = query;
  const parts = [
    ...groups.map((expression, index) => ({
      expression,
      field: groupField(expression, groups),
      alias: groupProperty(index),
    })),
    ...aggregates.map((expression, index) => ({
      expression,
      field: totalField(expression, tables[0] as BoundTable),
      alias: totalProperty(index),
    })),
  ];
  if (parts.length === 0 || parts.some(({ field }) => !field)) return { reason: reasons.totals };
  if (
    parts.some(
      ({ field }) => field?.aggregate && !field.aggregate.startsWith("count") && isOwnCurrency(field.column),
    )
  ) {
    if (planning.purpose === "write") planning.notes.add(notes.currencies);
    else if (planning.hasRows(OTHER_RATE, purposes.currencies, false)) return { reason: reasons.currencies };
  }

  const fields: OwnedField[] = [];
  const include = (field: OwnedField, alias: string): OwnedField => {
    const same = fields.find((other) => isSameField(other, field));
    const added = same ?? {
      ...field,
      alias: fields.some((other) => other.alias === alias) ? `${alias}_${fields.length}` : alias,
    };
    if (!same) fields.push(added);
    return added;
  };
  const values = new Map<string, Expression>();
  const fieldsBySignature = new Map<string, OwnedField>();
  for (const { expression, field, alias } of parts) {
    const own = include(
      field as OwnedField,
      (planning.purpose === "write" && aliasFor(expression, query)) || alias,
    );
    const described = fieldOf(expression)?.column;
    let value: Expression = storedAs(`${own.alias}${described ? annotationFor(described) : ""}`, expression);
    if (own.aggregate === "sum" && planning.purpose === "write") planning.notes.add(notes.sums);
    else if (own.aggregate === "sum") {
      const count = include({ ...own, aggregate: "countcolumn" }, `${alias}_values`);
      value = nullUnlessCounted(value, { ...storedAs(count.alias ?? "", expression), type: "int" });
    } else if (own.aggregate?.startsWith("count")) value = zeroIfAbsent(value);
    values.set(expression.signature, value);
    fieldsBySignature.set(expression.signature, own);
  }
  return { fields, values, fieldsBySignature };
}

const isSameField = (one: OwnedField, other: OwnedField): boolean =>
  (["owner", "column", "aggregate", "distinct", "dateGrouping"] as const).every(
    (member) => one[member] === other[member],
  );

export const isAlias = (name: string): boolean => /^[a-z_]\w*$/i.test(name);

const aliasFor = ({ signature }: Expression, { outputs }: BoundQuery): string | undefined =>
  outputs.find(({ name, expression }) => expression.signature === signature && isAlias(name))?.name;

/** A server may give 0 for the sum of no values, where SQL gives null. */
const nullUnlessCounted = (sum: Expression, count: Expression): Expression =>
  call({
    name: "sum",
    type: sum.type,
    operands: [sum, count],
    at: sum.at,
    apply: ([value = null, counted]) => (counted === 0n ? null : value),
  });

const zeroIfAbsent = (count: Expression): Expression =>
  call({
    name: "count",
    type: "int",
    operands: [count],
    at: count.at,
    takesNulls: true,
    apply: ([value]) => value ?? 0n,
  });

function groupField(expression: Expression, groups: readonly Expression[]): OwnedField | undefined {
  const dateGrouping = dateGroupingOf(expression);
  const field = fieldOf(dateGrouping ? expression.operands.at(-1) : expression);
  if (!field) return undefined;
  const { owner, column } = field;
  const plain = { owner, column: column.of ?? column, via: [], at: expression.at };
  if (dateGrouping) return column.type === "datetime" ? { ...plain, dateGrouping, utc: true } : undefined;
  // Groups of labels are those of the values only if no two values share a label.
  const hasValueToo = groups
    .map(fieldOf)
    .some((other) => other?.owner === owner && other.column === column.of);
  const fits =
    GROUPED.includes(plain.column.type) && (!column.of || hasValueToo || hasUniqueLabels(column.of));
  return fits ? plain : undefined;
}

const hasUniqueLabels = ({ type, choices = [] }: Column): boolean =>
  type === "choice" &&
  choices.length > 0 &&
  new Set(choices.map(({ label }) => folded(label))).size === choices.length;

export function dateGroupingOf(expression: Expression): DateGrouping | undefined {
  if (expression.kind !== "call") return undefined;
  const [part] = expression.operands;
  const name =
    expression.name === "DATEPART" && part?.kind === "constant" ? part.value : expression.name.toLowerCase();
  return DATE_GROUPINGS.find((grouping) => grouping === name);
}

function totalField(
  { name, isDistinct, operands: [operand], at }: Aggregate,
  main: BoundTable,
): OwnedField | undefined {
  if (!operand)
    return { owner: main, column: columnOf(main.table, main.table.key), via: [], aggregate: "count", at };
  const field = fieldOf(operand);
  const types = isDistinct && name === "count" ? GROUPED : TOTALLED[name];
  const addsDistinct = isDistinct && (name === "sum" || name === "avg");
  if (!field || field.column.of || !types.includes(field.column.type) || addsDistinct) return undefined;
  const counts = name === "count";
  return {
    ...field,
    via: [],
    at,
    aggregate: counts ? "countcolumn" : name,
    distinct: (counts && isDistinct) || undefined,
  };
}
