import { isDate, isText } from "../../../schema/catalog";
import { operators } from "../../../query/tree/operators";
import type { Condition } from "../../../query/tree/tree";
import { badRequest, unsupported } from "../errors";
import type { SchemaTable } from "../../../schema/schema";
import { folded } from "../../../query/rows/collation";
import { comparable, storedId } from "../storage/encoding";
import { quoted } from "../storage/layout";
import { frameOf, type Frame, type SqlBuilder } from "./builder";
import { dateRange } from "./date-range";

export const signs: Readonly<Record<string, string>> = {
  eq: "=",
  ne: "<>",
  gt: ">",
  ge: ">=",
  lt: "<",
  le: "<=",
};

/** The condition as SQL would have it, where a null column gives null. */
export function compileCondition(condition: Condition, frame: Frame, sql: SqlBuilder): string {
  const { left, operator, values } = condition;
  const { zone, userId, locale, schema } = sql.context;
  const column = sql.comparable(left, frame);
  // FetchXML names a table by its type code, in the columns where OData has its name.
  const asStored = (value: string): string =>
    (left.column.name.endsWith("typecode") &&
      isText(left.column) &&
      schema.tables.find(({ typeCode }) => String(typeCode) === value)?.name) ||
    value;
  const bound = (): string[] =>
    values.map((value) => sql.bind(comparable(left.column, asStored(value), zone)));
  const not = operator.startsWith("not-") ? "NOT " : "";
  if (Object.hasOwn(signs, operator)) return `${column} ${signs[operator]} ${bound().join()}`;
  switch (operator) {
    case "null":
    case "not-null":
      return `${column} IS ${not}NULL`;
    case "like":
    case "not-like":
      return `${column} ${not}GLOB ${sql.bind(globOf(folded(values[0] ?? "")))}`;
    case "in":
    case "not-in":
      return `${column} ${not}IN (${bound().join()})`;
    case "between":
    case "not-between":
      return `${column} ${not}BETWEEN ${bound().join(" AND ")}`;
    case "eq-userid":
    case "ne-userid":
      return `${column} ${signs[operator.slice(0, 2)]} ${sql.bind(storedId(userId))}`;
    case "eq-userlanguage":
      return `${column} = ${sql.bind(locale === "pt" ? 1046 : 1033)}`;
    case "contain-values":
    case "not-contain-values":
      return `${not}(${values.map((value) => `instr(',' || ${column} || ',', ${sql.bind(`,${value},`)}) > 0`).join(" OR ")})`;
    case "eq-businessid":
    case "ne-businessid":
      return `${column} ${signs[operator.slice(0, 2)]} (SELECT businessunitid FROM ${sql.rowsOf({ name: "systemuser" })} WHERE systemuserid = ${sql.bind(storedId(userId))})`;
    case "eq-userteams":
    case "eq-useroruserteams":
    case "eq-useroruserhierarchy":
    case "eq-useroruserhierarchyandteams": {
      const me = sql.bind(storedId(userId));
      const users = operator.includes("hierarchy")
        ? relatives(schema.stored("systemuser"), "eq-or-under", me, sql)
        : `(${me})`;
      const predicates = [
        operator === "eq-userteams" ? [] : `${column} IN ${users}`,
        operator.endsWith("teams")
          ? `${column} IN (SELECT teamid FROM ${sql.rowsOf({ name: "teammembership" })} WHERE systemuserid IN ${users})`
          : [],
      ];
      return `(${predicates.flat().join(" OR ")})`;
    }
    case "under":
    case "eq-or-under":
    case "not-under":
    case "above":
    case "eq-or-above":
      return `${column} ${not}IN ${relatives(hierarchyOf(condition, frame, sql), operator, bound().join(), sql)}`;
    case "in-fiscal-period":
      return `date_part(${column}, 'quarter', 0) = ${sql.bind(Number(values[0]))}`;
  }
  if (!isDate(left.column))
    throw unsupported(`The operator ${operator} (${operators.get(operator)?.functionName ?? ""})`);
  const { from, to } = dateRange(condition, sql.context);
  const bounds = [
    from === undefined ? [] : `${column} >= ${sql.bind(from)}`,
    to === undefined ? [] : `${column} < ${sql.bind(to)}`,
  ];
  return `(${bounds.flat().join(" AND ")})`;
}

const globs: Readonly<Record<string, string>> = { "%": "*", _: "?", "*": "[*]", "?": "[?]" };

/** GLOB has T-SQL's character classes. In both, a class that is empty or never closed matches nothing. */
function globOf(pattern: string): string {
  const glob = pattern.replace(
    /\[[^\]]*\]?|[%_*?]/g,
    (piece) => globs[piece] ?? (piece === "[]" ? "[^\u0001-\u{10ffff}]" : piece),
  );
  return glob.replace(/\[\^\]/g, "[\\^]");
}

function hierarchyOf({ left, operator }: Condition, frame: Frame, { context }: SqlBuilder): SchemaTable {
  const own = context.schema.stored(left.via.at(-1)?.table ?? frameOf(left, frame).table.name);
  const candidates =
    left.column.name === own.key
      ? [own]
      : (left.column.targets ?? []).flatMap((name) => context.schema.table(name) ?? []);
  const table = candidates.find(({ hierarchy }) => hierarchy !== undefined);
  if (!table)
    throw badRequest(
      `${operator} needs a table with a hierarchical relationship, and ${left.column.name} does not refer to one.`,
    );
  return table;
}

/** The keys of a record's ancestors or descendants. */
function relatives(
  { name, key, hierarchy = "" }: SchemaTable,
  operator: string,
  id: string,
  sql: SqlBuilder,
): string {
  const [found, known] = (operator.endsWith("above") ? [hierarchy, key] : [key, hierarchy]).map(quoted);
  const step = `SELECT ${found} FROM ${sql.rowsOf({ name })}, tree WHERE ${known} = tree.node AND ${found} IS NOT NULL`;
  return `(WITH RECURSIVE tree(node) AS (SELECT ${id} UNION ${step}) SELECT node FROM tree${operator.startsWith("eq-or") ? "" : ` WHERE node <> ${id}`})`;
}
