import { columnOf, isText, type Column, type Table } from "../../../query/catalog";
import type { ColumnRef } from "../../../query/tree";
import type { Context } from "../context";
import type { Stored } from "../storage/database";
import { storedId } from "../storage/encoding";
import { foldedName, hasSeveralTargets, quoted, targetName } from "../storage/layout";

/** Which SQL alias stands for the source being compiled, and for each of the query's links. */
export interface Frame {
  readonly self: string;
  readonly table: Table;
  readonly links: ReadonlyMap<string, Frame>;
}

export const comparableAt = (alias: string, column: Column): string =>
  `${alias}.${quoted(isText(column) ? foldedName(column.name) : column.name)}`;

export const storedAt = (alias: string, column: Column): string => `${alias}.${quoted(column.name)}`;

export const frameOf = ({ link }: Pick<ColumnRef, "link">, frame: Frame): Frame =>
  link === undefined ? frame : (frame.links.get(link) as Frame);

/** Collects the bound values and the aliases of one statement. No value is ever written into its text. */
export class SqlBuilder {
  readonly values: Stored[] = [];
  private aliases = 0;

  constructor(readonly context: Context) {}

  bind(value: Stored): string {
    return `?${this.values.push(value)}`;
  }

  alias(): string {
    return `t${this.aliases++}`;
  }

  /** The rows of a table that the user may see. */
  rowsOf({ name }: Table): string {
    if (!this.context.schema.stored(name).personal) return quoted(name);
    return `(SELECT * FROM ${quoted(name)} WHERE ownerid = ${this.bind(storedId(this.context.userId))})`;
  }

  /** Reads something of the row that a reference ends at, through one subquery for each lookup on the way. */
  reach(ref: ColumnRef, frame: Frame, read: (alias: string, column: Column) => string): string {
    const follow = (alias: string, [step, ...rest]: ColumnRef["via"]): string => {
      if (!step) return read(alias, ref.column);
      const far = this.alias();
      return `(SELECT ${follow(far, rest)} FROM ${quoted(step.table)} ${far} WHERE ${far}.${quoted(step.from)} = ${alias}.${quoted(step.to)})`;
    };
    return follow(frameOf(ref, frame).self, ref.via);
  }

  stored(ref: ColumnRef, frame: Frame): string {
    return this.reach(ref, frame, storedAt);
  }

  comparable(ref: ColumnRef, frame: Frame): string {
    const sql = this.reach(ref, frame, comparableAt);
    return ref.via.length > 0 && isText(ref.column) ? `${sql} COLLATE RTRIM` : sql;
  }

  /** The primary name of the record that a lookup points at. */
  lookupName(ref: ColumnRef, frame: Frame, read: typeof storedAt): string {
    return this.reach(ref, frame, (alias, column) => {
      const names = (column.targets ?? []).map((target) => {
        const table = this.context.schema.stored(target);
        if (table.primaryName === undefined) return "NULL";
        return `(SELECT ${read("named", columnOf(table, table.primaryName))} FROM ${quoted(target)} named WHERE named.${quoted(table.key)} = ${storedAt(alias, column)})`;
      });
      return `coalesce(${names.join()}, NULL)`;
    });
  }

  lookupTable(ref: ColumnRef, frame: Frame): string {
    return hasSeveralTargets(ref.column)
      ? this.reach(ref, frame, (alias, { name }) => `${alias}.${quoted(targetName(name))}`)
      : this.bind(ref.column.targets?.[0] ?? null);
  }
}
