import type { Database as Sqlite, SqlJsStatic, Statement } from "sql.js";
import initSqlJs from "sql.js/dist/sql-wasm-inline.js";

export type Stored = string | number | null;

const CACHED_STATEMENTS = 200;

let engine: Promise<SqlJsStatic> | undefined;

/** WebAssembly memory is not collected, so it is given back when its sandbox is. */
const closer = new FinalizationRegistry<Sqlite>((sqlite) => sqlite.close());

/** SQLite in memory, with prepared statements kept for reuse. */
export class Database {
  private readonly statements = new Map<string, Statement>();
  private counter = 0;
  private checkpointCounter = 0;

  private constructor(private readonly sqlite: Sqlite) {}

  static async open(): Promise<Database> {
    engine ??= initSqlJs();
    const sqlite = new (await engine).Database();
    sqlite.run(
      "PRAGMA journal_mode = MEMORY; PRAGMA temp_store = MEMORY; PRAGMA locking_mode = EXCLUSIVE; PRAGMA cache_size = -400000",
    );
    const database = new Database(sqlite);
    closer.register(database, sqlite);
    return database;
  }

  /** A number that only rises, for keys and row versions. */
  nextNumber(): number {
    return ++this.counter;
  }

  all(sql: string, values: readonly Stored[] = []): Stored[][] {
    const statement = this.prepared(sql);
    try {
      statement.bind([...values]);
      const rows: Stored[][] = [];
      while (statement.step()) rows.push(statement.get() as Stored[]);
      return rows;
    } finally {
      statement.reset();
    }
  }

  value(sql: string, values: readonly Stored[] = []): Stored | undefined {
    return this.all(sql, values)[0]?.[0];
  }

  run(sql: string, values: readonly Stored[] = []): void {
    this.all(sql, values);
  }

  define(name: string, implementation: (...values: never[]) => Stored): void {
    this.sqlite.create_function(name, implementation);
  }

  /** Does all of the work or none of it. Calls may nest. */
  atomically<T>(work: () => T): T {
    this.run("SAVEPOINT work");
    try {
      return work();
    } catch (error) {
      this.run("ROLLBACK TO work");
      throw error;
    } finally {
      this.run("RELEASE work");
    }
  }

  checkpoint(): void {
    this.checkpointCounter = this.counter;
    this.run("SAVEPOINT checkpoint");
  }

  /** Undoes everything since the checkpoint, at a cost that follows the changes and not the data. */
  restore(): void {
    this.counter = this.checkpointCounter;
    this.run("ROLLBACK TO checkpoint");
  }

  private prepared(sql: string): Statement {
    const cached = this.statements.get(sql);
    if (cached) return cached;
    if (this.statements.size >= CACHED_STATEMENTS) {
      for (const statement of this.statements.values()) statement.free();
      this.statements.clear();
    }
    const statement = this.sqlite.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}
