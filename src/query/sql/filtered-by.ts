import { notFilterable } from "../edit/cell-condition";
import { Unbuildable } from "../edit/outline";
import type { Editing } from "../language";
import { rawText } from "../rows/annotations";
import { soundSql } from "./bind/bind";
import { partsOf, type Expression } from "./bind/expression";
import { quotedIfNeeded } from "./syntax/keywords";
import type { SelectNode } from "./syntax/nodes";
import { parseSql } from "./syntax/parse";
import { isNumeric } from "./values/types";

export const filteredBy: Editing["filteredBy"] = (statement, name, value, isExcluded, catalog) => {
  const { body } = parseSql(statement).query;
  const selected = soundSql(statement, catalog).outputs.find((output) => output.name === name)?.expression;
  if (!selected || body.kind !== "select" || partsOf(selected).some(({ kind }) => kind === "aggregate"))
    throw new Unbuildable(notFilterable(name));
  const added = conditionOn(writtenAs(selected, body, statement), selected, value, isExcluded);

  const { where, endOfTables } = body;
  const space = statement.trim().includes("\n") ? "\n" : " ";
  if (!where)
    return `${statement.slice(0, endOfTables)}${space}WHERE ${added}${statement.slice(endOfTables)}`;
  const { from, to } = where.at;
  const old = statement.slice(from, to);
  const isOr = where.kind === "operation" && where.operator === "or";
  return `${statement.slice(0, from)}${isOr ? `(${old})` : old} AND ${added}${statement.slice(to)}`;
};

/** A column that came by `*` has no text of its own. */
function writtenAs(selected: Expression, { tables }: SelectNode, statement: string): string {
  const written = statement.slice(selected.at.from, selected.at.to);
  if (selected.kind !== "column" || !written.endsWith("*")) return written;
  const table = tables.find(({ source }) => source.at.from === selected.field?.owner.at.from);
  const prefix = table && tables.length > 1 ? `${quotedIfNeeded(table.alias.text)}.` : "";
  return prefix + quotedIfNeeded(selected.field?.column.name ?? selected.property);
}

/** "Not this value" keeps the rows that have none. */
function conditionOn(written: string, { type }: Expression, value: unknown, isExcluded: boolean): string {
  if (value === null || value === undefined) return `${written} IS ${isExcluded ? "NOT " : ""}NULL`;
  const text = rawText(typeof value === "boolean" ? Number(value) : value);
  const literal = isNumeric(type) && /^[-+\d.e]+$/.test(text) ? text : `'${text.replaceAll("'", "''")}'`;
  return isExcluded ? `(${written} <> ${literal} OR ${written} IS NULL)` : `${written} = ${literal}`;
}
