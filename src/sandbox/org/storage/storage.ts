import type { Schema } from "../../../schema/schema";
import type { Database } from "./database";
import { creationOf, layoutOf, projectionOf, quoted } from "./layout";

/** For each table that a new organization has rows in, the work that adds them. */
export type Fillers = ReadonlyMap<string, () => void>;

/** Makes a table in the database when it is first used, so that a large schema costs nothing. */
export class Storage {
  constructor(
    private readonly database: Database,
    private readonly schema: Schema,
    private readonly fillers: Fillers,
  ) {}

  /** Whether a table can have rows at all. Asking makes nothing. */
  mayHoldRows(name: string): boolean {
    return this.database.has(name) || (this.fillers.has(name) && this.schema.summary(name) !== undefined);
  }

  /** What to write in SQL for a table. */
  use(name: string): string {
    const table = this.schema.stored(name);
    if (table.unionOf) {
      const parts = table.unionOf.filter((part) => this.mayHoldRows(part));
      const selects = parts.map(
        (part) => `SELECT ${projectionOf(table, this.schema.stored(part))} FROM ${this.use(part)}`,
      );
      const nothing = (): string =>
        `SELECT ${[...layoutOf(table).keys()].map((column) => `NULL AS ${quoted(column)}`).join()} WHERE 0`;
      return `(${selects.join(" UNION ALL ") || nothing()})`;
    }
    if (!this.database.has(name))
      this.database.make(name, () => {
        for (const statement of creationOf(table)) this.database.run(statement);
        this.fillers.get(name)?.();
      });
    return quoted(name);
  }
}
