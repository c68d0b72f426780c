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
  /** The tables that have been made, in order. Undoing work also undoes the making of those past some point. */
  private made = new Set<string>();
  private madeAtCheckpoint = 0;
  private isClosed = false;

  private constructor(private readonly sqlite: Sqlite) {}

  static async open(): Promise<Database> {
    engine ??= initSqlJs();
    const sqlite = new (await engine).Database();
    sqlite.run(
      "PRAGMA journal_mode = MEMORY; PRAGMA temp_store = MEMORY; PRAGMA locking_mode = EXCLUSIVE; PRAGMA cache_size = -400000",
    );
    const database = new Database(sqlite);
    closer.register(database, sqlite, database);
    return database;
  }

  /** A number that only rises, for keys and row versions. */
  nextNumber(): number {
    return ++this.counter;
  }

  has(table: string): boolean {
    return this.made.has(table);
  }

  /** Makes a table. That uses up no numbers, so keys do not depend on when it happens. */
  make(table: string, work: () => void): void {
    const { counter } = this;
    this.atomically(() => {
      this.made.add(table);
      work();
    });
    this.counter = counter;
  }

  close(): void {
    closer.unregister(this);
    if (!this.isClosed) this.sqlite.close();
    this.isClosed = true;
    this.statements.clear();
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
    const end = this.begin();
    let isDone = false;
    try {
      const result = work();
      isDone = true;
      return result;
    } finally {
      end(isDone);
    }
  }

  /** Gives the function that keeps or undoes all that was done since. */
  begin(): (keep: boolean) => void {
    const made = this.made.size;
    this.run("SAVEPOINT work");
    return (keep) => {
      if (!keep) this.rollBack("work", made);
      this.run("RELEASE work");
    };
  }

  private rollBack(savepoint: string, made: number): void {
    this.run(`ROLLBACK TO ${savepoint}`);
    if (this.made.size > made) this.made = new Set([...this.made].slice(0, made));
  }

  checkpoint(): void {
    this.checkpointCounter = this.counter;
    this.madeAtCheckpoint = this.made.size;
    this.run("SAVEPOINT checkpoint");
  }

  /** Undoes everything since the checkpoint, at a cost that follows the changes and not the data. */
  restore(): void {
    this.counter = this.checkpointCounter;
    this.rollBack("checkpoint", this.madeAtCheckpoint);
  }

  private prepared(sql: string): Statement {
    if (this.isClosed) throw new Error("This sandbox was closed.");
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
