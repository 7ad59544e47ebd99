import { asynchronous, bothForms } from '../async.js';
import { parameterError } from '../errors.js';
import { partial } from '../missing.js';
import type { Database } from './database.js';
import { RdbPredicates } from './predicates.js';
import { ResultSet } from './result-set.js';

type Bucket = Readonly<Record<string, unknown>>;

/** By the members of ConflictResolution. */
const ON_CONFLICT = ['', ' OR ROLLBACK', ' OR ABORT', ' OR FAIL', ' OR IGNORE', ' OR REPLACE'];

/** A field that is undefined is left out, so that the column takes its default. */
function fieldsOf(bucket: Bucket): { names: string[]; values: unknown[] } {
  const fields = Object.entries(bucket ?? {}).filter(([, value]) => value !== undefined);
  if (fields.length === 0) throw parameterError('The ValuesBucket must not be empty.');
  return { names: fields.map(([name]) => name), values: fields.map(([, value]) => value) };
}

/** `RdbStore`. */
export function createStore(database: Database): object {
  let transactions = 0;

  function insert(table: string, bucket: Bucket, conflict = 0): unknown {
    const { names, values } = fieldsOf(bucket);
    const sql = `INSERT${ON_CONFLICT[conflict]} INTO ${table} (${names.join(', ')}) VALUES (${names.map(() => '?').join(', ')})`;
    return database.change(sql, values) > 0 ? database.value('SELECT last_insert_rowid()') : -1;
  }

  function querySql(sql: string, values?: readonly unknown[]): ResultSet {
    const { columns, rows } = database.query(sql, values ?? []);
    return new ResultSet(columns, rows);
  }

  // Savepoints, because a device lets transactions nest.
  function beginTransaction(): void {
    database.change(`SAVEPOINT level${transactions++}`);
  }

  function commit(): void {
    if (transactions > 0) database.change(`RELEASE level${--transactions}`);
  }

  function rollBack(): void {
    if (transactions > 0) database.change(`ROLLBACK TO level${transactions - 1}`);
    commit();
  }

  return partial('RdbStore', {
    ...bothForms({
      insert,
      querySql,
      query: (predicates: RdbPredicates, columns?: readonly string[]) =>
        querySql(...RdbPredicates.select(predicates, columns)),
      batchInsert(table: string, buckets: readonly Bucket[]) {
        beginTransaction();
        try {
          for (const bucket of buckets) insert(table, bucket, ON_CONFLICT.indexOf(' OR REPLACE'));
        } catch (error) {
          rollBack();
          throw error;
        }
        commit();
        return buckets.length;
      },
      update(bucket: Bucket, predicates: RdbPredicates, conflict = 0) {
        const { names, values } = fieldsOf(bucket);
        const [where, operands] = RdbPredicates.filter(predicates);
        const assignments = names.map((name) => `${name} = ?`).join(', ');
        return database.change(`UPDATE${ON_CONFLICT[conflict]} ${predicates.table} SET ${assignments}${where}`, [
          ...values,
          ...operands,
        ]);
      },
      delete(predicates: RdbPredicates) {
        const [where, operands] = RdbPredicates.filter(predicates);
        return database.change(`DELETE FROM ${predicates.table}${where}`, operands);
      },
      execute(sql: string, values?: readonly unknown[]) {
        if (!/^\s*(?:INSERT|REPLACE|UPDATE|DELETE)\b/i.test(sql)) return database.value(sql, values);
        const changed = database.change(sql, values);
        return /^\s*(?:INSERT|REPLACE)/i.test(sql) ? database.value('SELECT last_insert_rowid()') : changed;
      },
    }),
    executeSql: asynchronous((sql: string, values?: readonly unknown[]) => void database.change(sql, values ?? [])),
    beginTransaction,
    commit,
    rollBack,
    // The database stays open for whoever asks for it next.
    close: asynchronous(() => {
      while (transactions > 0) rollBack();
    }),
    get version(): number {
      return Number(database.value('PRAGMA user_version'));
    },
    set version(version: number) {
      database.change(`PRAGMA user_version = ${Math.trunc(version)}`);
    },
  });
}
