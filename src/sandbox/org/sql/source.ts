import { matchesNull } from "../../../query/tree/operators";
import type { Filter, Link, Related, Source } from "../../../query/tree/tree";
import { quoted } from "../storage/layout";
import { comparableAt, type Frame, type SqlBuilder } from "./builder";
import { compileCondition, signs } from "./condition";

export interface CompiledSource {
  readonly from: string;
  readonly where: string;
  readonly frame: Frame;
}

/** A table with its joins and its filter. */
export function compileSource(source: Source, sql: SqlBuilder): CompiledSource {
  const links = new Map<string, Frame>();
  const frame = { self: sql.alias(), table: source.table, links };
  const joins = (parent: Source, parentFrame: Frame): string[] =>
    parent.links.flatMap((link) => {
      const linkFrame = { self: sql.alias(), table: link.table, links };
      links.set(link.alias, linkFrame);
      return [compileJoin(link, linkFrame, parentFrame, sql), ...joins(link, linkFrame)];
    });
  const from = [`${sql.rowsOf(source.table)} ${frame.self}`, ...joins(source, frame)].join(" ");
  return { from, where: compileFilter(source.filter, frame, sql), frame };
}

function tie({ from, to, through }: Link, frame: Frame, parent: Frame, sql: SqlBuilder): string {
  const far = comparableAt(frame.self, from);
  const near = comparableAt(parent.self, to);
  return through ? `${far} IN ${sql.pairedWith(through, near)}` : `${far} = ${near}`;
}

/** A link's filter belongs to the join, so an outer link keeps parents that it matches nothing for. */
function compileJoin(link: Link, frame: Frame, parent: Frame, sql: SqlBuilder): string {
  const rows = `${sql.rowsOf(link.table)} ${frame.self}`;
  if (link.type !== "first") {
    return `${link.type === "outer" ? "LEFT JOIN" : "JOIN"} ${rows} ON ${tie(link, frame, parent, sql)} AND ${compileFilter(link.filter, frame, sql)}`;
  }
  const key = quoted(link.table.key);
  const inner = compileSource(link, sql);
  return `JOIN ${rows} ON ${frame.self}.${key} = (SELECT min(${inner.frame.self}.${key}) FROM ${inner.from} WHERE ${tie(link, inner.frame, parent, sql)} AND ${inner.where})`;
}

function compileFilter(filter: Filter | undefined, frame: Frame, sql: SqlBuilder): string {
  switch (filter?.kind) {
    case undefined:
      return "1";
    case "group":
      return `(${filter.filters.map((part) => compileFilter(part, frame, sql)).join(` ${filter.operator.toUpperCase()} `)})`;
    case "untrue":
      return `(${compileFilter(filter.filter, frame, sql)}) IS NOT 1`;
    case "related":
      return compileRelated(filter, frame, sql);
    case "comparison":
    case "condition": {
      const predicate =
        filter.kind === "condition"
          ? compileCondition(filter, frame, sql)
          : `${sql.comparable(filter.left, frame)} ${signs[filter.operator]} ${sql.comparable(filter.right, frame)}`;
      return matchesNull(filter.operator) ? `(${predicate}) IS NOT 0` : predicate;
    }
  }
}

function compileRelated({ exists, link }: Related, parent: Frame, sql: SqlBuilder): string {
  const { from, where, frame } = compileSource(link, sql);
  return `${exists ? "" : "NOT "}EXISTS (SELECT 1 FROM ${from} WHERE ${tie(link, frame, parent, sql)} AND ${where})`;
}
