/** Where persisted text lives. `area` is one of ours; `key` is any string. Every method may throw. */
export interface StorageBackend {
  read(area: string, key: string): string | undefined;
  /** All or nothing: after a failure or a kill, the old text or the new one is there. */
  write(area: string, key: string, text: string): void;
  remove(area: string, key: string): void;
  keys(area: string): string[];
  /** Where a person finds the entry, for messages. */
  locate(area: string, key: string): string;
}

let backend: StorageBackend | undefined;
let generation = 0;

/** `undefined` restores the default: localStorage in a browser, memory elsewhere. */
export function setStorageBackend(chosen: StorageBackend | undefined): void {
  backend = chosen;
  generation++;
}

export function storageBackend(): StorageBackend {
  return (backend ??=
    typeof document === 'object' ? webBackend(() => localStorage, location.pathname) : memoryBackend());
}

export function memoryBackend(): StorageBackend {
  const areas = new Map<string, Map<string, string>>();
  const entries = (area: string): Map<string, string> => areas.get(area) ?? areas.set(area, new Map()).get(area)!;
  return {
    read: (area, key) => entries(area).get(key),
    write: (area, key, text) => void entries(area).set(key, text),
    remove: (area, key) => void entries(area).delete(key),
    keys: (area) => [...entries(area).keys()],
    locate: (area, key) => `memory (${area}/${key})`,
  };
}

/** `store` is a function because merely naming localStorage throws where a browser forbids it. */
export function webBackend(store: () => Storage, app: string): StorageBackend {
  const prefix = (area: string): string => `arkgrain:${app.replace(/index\.html$/, '')}:${area}:`;
  return {
    read: (area, key) => store().getItem(prefix(area) + key) ?? undefined,
    write: (area, key, text) => store().setItem(prefix(area) + key, text),
    remove: (area, key) => store().removeItem(prefix(area) + key),
    keys: (area) =>
      Array.from({ length: store().length }, (_, index) => store().key(index) ?? '')
        .filter((name) => name.startsWith(prefix(area)))
        .map((name) => name.slice(prefix(area).length)),
    locate: (area, key) => `localStorage['${prefix(area)}${key}']`,
  };
}

/** A value that is made afresh for each backend, so that a cache does not outlive the data it came from. */
export function perBackend<Value>(create: () => Value): () => Value {
  let made: { generation: number; value: Value } | undefined;
  return () => {
    if (made?.generation !== generation) made = { generation, value: create() };
    return made.value;
  };
}
