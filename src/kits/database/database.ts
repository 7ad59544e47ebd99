import type { Database as Sqlite, SqlJsStatic } from 'sql.js';
import { storageBackend } from '../../state/storage/backend.js';
import { load, save } from '../../state/storage/store.js';
import { BusinessError } from '../errors.js';
import { microtaskTurns, whilePending } from '../pending.js';
import type { Cell } from './result-set.js';

const CORRUPTED = 14800011;
const SQL_ERROR = 14800021;
const CONSTRAINT_FAILED = 14800032;

let engine: Promise<SqlJsStatic> | undefined;

/** One SQLite database in memory, saved whole once a run of changes has ended. */
export class Database {
  readonly #name: string;
  readonly #sqlite: Sqlite;
  /** Saving reopens the connection, which forgets these. */
  readonly #pragmas = new Map<string, string>();
  /** A test may have replaced it by the time of saving, and must not inherit this database. */
  readonly #backend = storageBackend();
  #changes = 0;
  #saving = false;
  #discarded = false;

  private constructor(name: string, sqlite: Sqlite) {
    this.#name = name;
    this.#sqlite = sqlite;
  }

  static async open(name: string): Promise<Database> {
    const sql = await whilePending(
      (engine ??= import('sql.js/dist/sql-wasm-inline.js').then((module) => module.default())),
    );
    const { value, problem } = load('databases', name);
    if (problem) throw new BusinessError(CORRUPTED, problem.message);
    return new Database(name, new sql.Database(value as Uint8Array | undefined));
  }

  /** Runs one statement and gives its rows. */
  query(sql: string, values: readonly unknown[] = []): { columns: string[]; rows: Cell[][] } {
    // Nothing can be saved during a transaction, which may never end.
    if (this.#saving && /^\s*(?:BEGIN|SAVEPOINT)\b/i.test(sql)) this.#save();
    return withBusinessErrors(sql, () => {
      const statement = this.#sqlite.prepare(sql, values.map(asCell));
      try {
        const rows: Cell[][] = [];
        while (statement.step()) rows.push(statement.get());
        return { columns: statement.getColumnNames(), rows };
      } finally {
        statement.free();
        if (!/^\s*(?:SELECT\b|PRAGMA[^=]*$)/i.test(sql)) this.#changed(sql);
      }
    });
  }

  /** Runs one statement and gives the number of rows it changed. */
  change(sql: string, values?: readonly unknown[]): number {
    this.query(sql, values);
    return this.#sqlite.getRowsModified();
  }

  value(sql: string, values?: readonly unknown[]): Cell {
    return this.query(sql, values).rows[0]?.[0] ?? null;
  }

  discard(): void {
    this.#discarded = true;
    this.#sqlite.close();
  }

  #changed(sql: string): void {
    const pragma = /^\s*PRAGMA\s+(foreign_keys|recursive_triggers|case_sensitive_like)\b/i.exec(sql)?.[1];
    if (pragma) this.#pragmas.set(pragma.toLowerCase(), sql);
    this.#changes++;
    if (!this.#saving) void whilePending(this.#saveWhenQuiet());
  }

  async #saveWhenQuiet(): Promise<void> {
    this.#saving = true;
    for (let seen = -1; seen !== this.#changes; await microtaskTurns()) seen = this.#changes;
    this.#saving = false;
    this.#save();
  }

  #save(): void {
    // An open transaction ends with a statement of its own, which comes here again.
    if (this.#discarded || this.#backend !== storageBackend() || this.#inTransaction()) return;
    save('databases', this.#name, this.#sqlite.export());
    for (const pragma of this.#pragmas.values()) this.#sqlite.run(pragma);
  }

  #inTransaction(): boolean {
    try {
      this.#sqlite.run('BEGIN; COMMIT');
      return false;
    } catch {
      return true;
    }
  }
}

function asCell(value: unknown): Cell {
  if (value === undefined || value === null) return null;
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'number' || value instanceof Uint8Array ? value : String(value);
}

function withBusinessErrors<Result>(sql: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new BusinessError(
      cause.includes('constraint failed') ? CONSTRAINT_FAILED : SQL_ERROR,
      `SQLite: ${cause}, in: ${sql.trim()}`,
    );
  }
}
