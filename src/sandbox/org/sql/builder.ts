import { columnOf, isText, type Column, type Intersect, type Table } from "../../../schema/catalog";
import type { ColumnRef } from "../../../query/tree/tree";
import type { Context } from "../context";
import type { Stored } from "../storage/database";
import { folded } from "../../../query/rows/collation";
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
  rowsOf({ name }: Pick<Table, "name">): string {
    const rows = this.context.storage.use(name);
    if (name !== "userquery") return rows;
    return `(SELECT * FROM ${rows} WHERE ownerid = ${this.bind(storedId(this.context.userId))})`;
  }

  /** The far keys that a many-to-many relationship pairs with a key. */
  pairedWith({ table, near, far }: Intersect, key: string): string {
    const pairs = this.alias();
    return `(SELECT ${pairs}.${quoted(far)} FROM ${this.rowsOf({ name: table })} ${pairs} WHERE ${pairs}.${quoted(near)} = ${key})`;
  }

  /** Reads something of the row that a reference ends at, through one subquery for each lookup on the way. */
  reach(ref: ColumnRef, frame: Frame, read: (alias: string, column: Column) => string): string {
    const follow = (alias: string, [step, ...rest]: ColumnRef["via"]): string => {
      if (!step)
        return ref.column.of
          ? this.companion(alias, ref.column, ref.column.of, read)
          : read(alias, ref.column);
      const far = this.alias();
      return `(SELECT ${follow(far, rest)} FROM ${this.context.storage.use(step.table)} ${far} WHERE ${far}.${quoted(step.from)} = ${alias}.${quoted(step.to)})`;
    };
    return follow(frameOf(ref, frame).self, ref.via);
  }

  stored(ref: ColumnRef, frame: Frame): string {
    return this.reach(ref, frame, storedAt);
  }

  comparable(ref: ColumnRef, frame: Frame): string {
    const sql = this.reach(ref, frame, comparableAt);
    return (ref.via.length > 0 || ref.column.of) && isText(ref.column) ? `${sql} COLLATE RTRIM` : sql;
  }

  /** The primary name of the record that a lookup points at. */
  lookupName(ref: ColumnRef, frame: Frame, read: typeof storedAt): string {
    return this.reach(ref, frame, (alias, column) => this.nameOfTarget(alias, column, read));
  }

  private nameOfTarget(alias: string, column: Column, read: typeof storedAt): string {
    const names = (column.targets ?? [])
      .filter((target) => this.context.storage.mayHoldRows(target))
      .map((target) => {
        const table = this.context.schema.stored(target);
        if (table.primaryName === undefined) return "NULL";
        return `(SELECT ${read("named", columnOf(table, table.primaryName))} FROM ${this.context.storage.use(target)} named WHERE named.${quoted(table.key)} = ${storedAt(alias, column)})`;
      });
    return `coalesce(${[...names, "NULL", "NULL"].join()})`;
  }

  /** A `…name` or `…type` column is not stored, but worked out from the column that it describes. */
  private companion(alias: string, { type }: Column, of: Column, read: typeof storedAt): string {
    if (type === "table")
      return `iif(${storedAt(alias, of)} IS NULL, NULL, ${this.tableOfTarget(alias, of)})`;
    if (of.type === "lookup") return this.nameOfTarget(alias, of, read);
    const shown = (label: string): string => this.bind(read === storedAt ? label : folded(label));
    const labels =
      of.type === "table"
        ? this.context.schema.tables.map(({ name, label }) => ({ value: name, label }))
        : (of.choices ?? []);
    if (of.type === "choices") {
      const parts = labels.map(
        ({ value, label }) =>
          `iif(instr(',' || ${storedAt(alias, of)} || ',', ${this.bind(`,${value},`)}), ${shown(`; ${label}`)}, '')`,
      );
      return `nullif(substr(${[...parts, "''"].join(" || ")}, 3), '')`;
    }
    const cases = labels.map(({ value, label }) => `WHEN ${this.bind(value)} THEN ${shown(label)}`);
    return cases.length > 0 ? `CASE ${storedAt(alias, of)} ${cases.join(" ")} END` : "NULL";
  }

  private tableOfTarget(alias: string, column: Column): string {
    return hasSeveralTargets(column)
      ? `${alias}.${quoted(targetName(column.name))}`
      : this.bind(column.targets?.[0] ?? null);
  }

  lookupTable(ref: ColumnRef, frame: Frame): string {
    return this.reach(ref, frame, (alias, column) => this.tableOfTarget(alias, column));
  }
}
