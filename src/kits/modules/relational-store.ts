import { perBackend } from '../../state/storage/backend.js';
import { erase } from '../../state/storage/store.js';
import { asynchronous } from '../async.js';
import { Database } from '../database/database.js';
import { RdbPredicates } from '../database/predicates.js';
import { ResultSet } from '../database/result-set.js';
import { createStore } from '../database/store.js';
import { enumeration } from '../enumeration.js';
import { BusinessError, parameterError } from '../errors.js';
import { partial, partialClass } from '../missing.js';

type Config = string | { readonly name: string };

const CANNOT_DELETE = 14800010;

const opened = perBackend(() => new Map<string, Promise<{ database: Database; store: object }>>());
partialClass('ResultSet', ResultSet);

function nameOf(config: Config): string {
  const name = typeof config === 'string' ? config : config?.name;
  if (typeof name !== 'string' || name === '') throw parameterError('The StoreConfig needs a name.');
  return name;
}

async function getRdbStore(_context: unknown, config: Config): Promise<object> {
  const name = nameOf(config);
  if (!opened().has(name))
    opened().set(
      name,
      Database.open(name).then((database) => ({ database, store: createStore(database) })),
    );
  return (await opened().get(name)!).store;
}

async function deleteRdbStore(_context: unknown, config: Config): Promise<void> {
  const name = nameOf(config);
  const open = opened().get(name);
  opened().delete(name);
  (await open)?.database.discard();
  const problem = erase('databases', name);
  if (problem) throw new BusinessError(CANNOT_DELETE, problem.message);
}

export default partial('@ohos.data.relationalStore', {
  SecurityLevel: enumeration('S1 S2 S3 S4', 1),
  ConflictResolution: enumeration(
    'ON_CONFLICT_NONE ON_CONFLICT_ROLLBACK ON_CONFLICT_ABORT ON_CONFLICT_FAIL ON_CONFLICT_IGNORE ON_CONFLICT_REPLACE',
  ),
  RdbPredicates: partialClass('RdbPredicates', RdbPredicates),
  getRdbStore: asynchronous(getRdbStore),
  deleteRdbStore: asynchronous(deleteRdbStore),
});
