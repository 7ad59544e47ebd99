import { type StorageBackend, memoryBackend } from '../../state/storage/backend.js';

/** Reads what `base` holds, and keeps every change in memory. */
export function withoutWriting(base: StorageBackend): StorageBackend {
  const changes = memoryBackend();
  const changed = new Set<string>();
  const id = (area: string, key: string): string => JSON.stringify([area, key]);
  return {
    read: (area, key) => (changed.has(id(area, key)) ? changes : base).read(area, key),
    write(area, key, text) {
      changed.add(id(area, key));
      changes.write(area, key, text);
    },
    remove(area, key) {
      changed.add(id(area, key));
      changes.remove(area, key);
    },
    keys: (area) => [...base.keys(area).filter((key) => !changed.has(id(area, key))), ...changes.keys(area)],
    locate: (area, key) => base.locate(area, key),
  };
}
