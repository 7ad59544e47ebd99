import { untracked } from '../../reactive/index.js';
import { appStorage } from './app-storage.js';
import { entryOf, hold } from './local-storage.js';
import { erase, load, save } from './store.js';

export interface KeyWithDefault {
  readonly key: string;
  readonly defaultValue: unknown;
}

const AREA = 'persistent-storage';

/** How to stop saving each persisted key. */
const persisted = /* @__PURE__ */ new Map<string, () => void>();

function persistProp(key: string, defaultValue: unknown): void {
  if (persisted.has(key)) return;
  const saved = appStorage().has(key) ? undefined : load(AREA, key);
  const entry = entryOf(appStorage(), key, saved?.found ? saved.value : defaultValue);
  const write = (): void => void untracked(() => save(AREA, key, entry.variable.peek()));
  const stop = entry.variable.listen(write);
  const release = hold(entry);
  persisted.set(key, () => {
    stop();
    release();
  });
  if (!saved?.found) write();
}

function persistProps(properties: readonly KeyWithDefault[]): void {
  for (const { key, defaultValue } of properties) persistProp(key, defaultValue);
}

function deleteProp(key: string): void {
  persisted.get(key)?.();
  persisted.delete(key);
  erase(AREA, key);
}

function keys(): string[] {
  return [...persisted.keys()];
}

export const PersistentStorage = {
  persistProp,
  persistProps,
  deleteProp,
  keys,
  PersistProp: persistProp,
  PersistProps: persistProps,
  DeleteProp: deleteProp,
  Keys: keys,
};

export function resetPersistentStorage(): void {
  for (const stop of persisted.values()) stop();
  persisted.clear();
}
