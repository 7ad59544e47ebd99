import { decode, encode } from '../../state/storage/encoding.js';
import { perBackend } from '../../state/storage/backend.js';
import { erase, load, save, savedKeys } from '../../state/storage/store.js';
import { bothForms } from '../async.js';
import { BusinessError, parameterError } from '../errors.js';
import { Listeners } from '../listeners.js';
import { partial } from '../missing.js';

type Name = string | { name: string };

const AREA = 'preferences';
const MAX_KEY_LENGTH = 1024;
const INNER_ERROR = 15500000;

const cache = perBackend(() => new Map<string, object>());
const copy = (value: unknown): unknown => decode(encode(value));

// Each key is its own entry, so that two processes or tabs that change different keys lose neither.
const prefixOf = (name: string): string => `${encodeURIComponent(name)}/`;
const entriesOf = (name: string): string[] => savedKeys(AREA).filter((entry) => entry.startsWith(prefixOf(name)));

function nameOf(given: Name): string {
  const name = typeof given === 'string' ? given : given?.name;
  if (typeof name !== 'string' || name === '') throw parameterError('The name must be a string that is not empty.');
  return name;
}

function checked(key: string): string {
  if (typeof key === 'string' && key !== '' && key.length <= MAX_KEY_LENGTH) return key;
  throw parameterError(`The key must be a string of 1 to ${MAX_KEY_LENGTH} characters.`);
}

function open(name: string): object {
  const prefix = prefixOf(name);
  const values = new Map<string, unknown>();
  const changed = new Set<string>();
  const listeners = new Listeners();
  for (const entry of entriesOf(name)) {
    const { found, value } = load(AREA, entry);
    if (found) values.set(entry.slice(prefix.length), value);
  }

  function flush(): void {
    let failure: string | undefined;
    for (const key of Array.from(changed)) {
      const problem = values.has(key) ? save(AREA, prefix + key, values.get(key)) : erase(AREA, prefix + key);
      failure ??= problem?.message;
      if (problem) continue;
      changed.delete(key);
      listeners.emit('change', key);
    }
    if (failure) throw new BusinessError(INNER_ERROR, failure);
  }

  return partial('Preferences', {
    ...listeners.methods(),
    ...bothForms({
      get: (key: string, defaultValue: unknown) => (values.has(checked(key)) ? copy(values.get(key)) : defaultValue),
      getAll: () => copy(Object.fromEntries(values)),
      has: (key: string) => values.has(checked(key)),
      put(key: string, value: unknown) {
        if (value === undefined || value === null) throw parameterError(`The value of '${key}' must not be ${value}.`);
        values.set(checked(key), copy(value));
        changed.add(key);
      },
      delete(key: string) {
        if (values.delete(checked(key))) changed.add(key);
      },
      clear() {
        for (const key of values.keys()) changed.add(key);
        values.clear();
      },
      flush,
    }),
  });
}

export default partial('@ohos.data.preferences', {
  MAX_KEY_LENGTH,
  MAX_VALUE_LENGTH: 16 * 1024 * 1024,
  ...bothForms({
    getPreferences(_context: unknown, given: Name) {
      const name = nameOf(given);
      if (!cache().has(name)) cache().set(name, open(name));
      return cache().get(name);
    },
    removePreferencesFromCache: (_context: unknown, given: Name) => void cache().delete(nameOf(given)),
    deletePreferences(_context: unknown, given: Name) {
      cache().delete(nameOf(given));
      const problem = entriesOf(nameOf(given))
        .map((entry) => erase(AREA, entry))
        .find(Boolean);
      if (problem) throw new BusinessError(15500010, problem.message);
    },
  }),
});
