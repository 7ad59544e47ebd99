import { CONNECT_KEY_IN_BOTH, KEY_NOT_CONNECTED } from '../../../catalogue/messages/kits.js';
import { effect, failure, untracked, warn } from '../../reactive/index.js';
import { Connection, keyName, type Class, type Creator } from './app-storage-v2.js';
import { restoreInto } from './restore.js';
import { erase, load, save, savedKeys, type StorageProblem } from './store.js';

const AREAS = ['persistence-v2', 'persistence-v2-global'] as const;
type V2Area = (typeof AREAS)[number];
type ErrorListener = (key: string, reason: StorageProblem['reason'], message: string) => void;

export class ConnectOptions<T extends object> {
  declare type: Class<T>;
  declare key?: string;
  declare defaultCreator?: Creator<T>;
  /** Makes an item, where `type` is a collection. */
  declare defaultSubCreator?: Creator<object>;
}

const connected = /* @__PURE__ */ new Map<string, { area: V2Area; object: object; stop(): void }>();
let errorListener: ErrorListener | undefined;

function tell(key: string, problem: StorageProblem | undefined): void {
  if (problem) untracked(() => errorListener?.(key, problem.reason, problem.message));
}

function connectIn<T extends object>(area: V2Area, connection: Connection<T>, itemCreator?: Creator<object>): T {
  const { key } = connection;
  const known = connected.get(key);
  if (known && known.area !== area) throw failure(CONNECT_KEY_IN_BOTH, key);
  if (known) return connection.accept(known.object);
  const saved = load(area, key);
  const object = saved.found
    ? untracked(() => restoreInto(blank(connection), saved.value, itemCreator?.().constructor as Class | undefined))
    : connection.create();
  // Saving reads every observed field, so a change to any of them saves again.
  connected.set(key, { area, object, stop: effect(() => tell(key, save(area, key, object))) });
  return object;
}

/** The instance that saved data goes into. The creator is only for a class whose constructor needs arguments. */
function blank<T extends object>(connection: Connection<T>): T {
  try {
    return new connection.type();
  } catch (error) {
    if (!connection.creator) throw error;
    return connection.create();
  }
}

export const PersistenceV2 = {
  connect<T extends object>(type: Class<T>, keyOrCreator?: string | Creator<T>, creator?: Creator<T>): T {
    return connectIn('persistence-v2', new Connection('PersistenceV2', type, keyOrCreator, creator));
  },

  globalConnect<T extends object>({ type, key, defaultCreator, defaultSubCreator }: ConnectOptions<T>): T {
    return connectIn(
      'persistence-v2-global',
      new Connection('PersistenceV2', type, key, defaultCreator),
      defaultSubCreator,
    );
  },

  save(keyOrType: string | Class): void {
    const key = keyName(keyOrType);
    const known = connected.get(key);
    if (known) untracked(() => tell(key, save(known.area, key, known.object)));
    else warn(KEY_NOT_CONNECTED, 'PersistenceV2.save', key);
  },

  remove(keyOrType: string | Class): void {
    const key = keyName(keyOrType);
    if (!PersistenceV2.keys().includes(key)) return warn(KEY_NOT_CONNECTED, 'PersistenceV2.remove', key);
    const known = connected.get(key);
    known?.stop();
    connected.delete(key);
    for (const area of known ? [known.area] : AREAS) tell(key, erase(area, key));
  },

  keys: (): string[] => [...new Set([...connected.keys(), ...AREAS.flatMap(savedKeys)])],

  notifyOnError(listener: ErrorListener | undefined): void {
    errorListener = listener;
  },
};

export function resetPersistenceV2(): void {
  for (const { stop } of connected.values()) stop();
  connected.clear();
  errorListener = undefined;
}
