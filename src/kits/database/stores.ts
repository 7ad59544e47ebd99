import { perBackend } from '../../state/storage/backend.js';
import { erase } from '../../state/storage/store.js';
import { BusinessError, parameterError } from '../errors.js';
import { Database } from './database.js';
import { createStore } from './store.js';

export type Config = string | { readonly name: string };

const CANNOT_DELETE = 14800010;

const opened = perBackend(() => new Map<string, Promise<{ database: Database; store: object }>>());

function nameOf(config: Config): string {
  const name = typeof config === 'string' ? config : config?.name;
  if (typeof name !== 'string' || name === '') throw parameterError('The StoreConfig needs a name.');
  return name;
}

export async function getRdbStore(config: Config): Promise<object> {
  const name = nameOf(config);
  if (!opened().has(name))
    opened().set(
      name,
      Database.open(name).then((database) => ({ database, store: createStore(database) })),
    );
  return (await opened().get(name)!).store;
}

export async function deleteRdbStore(config: Config): Promise<void> {
  const name = nameOf(config);
  const open = opened().get(name);
  opened().delete(name);
  (await open)?.database.discard();
  const problem = erase('databases', name);
  if (problem) throw new BusinessError(CANNOT_DELETE, problem.message);
}
