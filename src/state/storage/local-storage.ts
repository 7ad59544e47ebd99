import { markOpaque, untracked } from '../../reactive/index.js';
import { Variable } from '../index.js';
import { AbstractProperty, oneWayProperty, SubscribedAbstractProperty } from './properties.js';

/** A key's variable, and how many links keep the key from being deleted. */
export interface Entry {
  readonly variable: Variable<unknown>;
  links: number;
}

let entriesOf: (storage: LocalStorage) => Map<string, Entry>;
let shared: LocalStorage | undefined;

export class LocalStorage {
  readonly #entries = new Map<string, Entry>();

  constructor(initial: object = {}) {
    // Here and not in a static block, which would keep this class in every bundle.
    if (!entriesOf) markOpaque(LocalStorage);
    entriesOf ??= (storage) => storage.#entries;
    for (const [key, value] of Object.entries(initial ?? {})) entryOf(this, key, value);
  }

  /** The storage that the ability gave to `loadContent`. */
  static getShared(): LocalStorage | undefined {
    return shared;
  }

  static GetShared(): LocalStorage | undefined {
    return shared;
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  get<T>(key: string): T | undefined {
    return untracked(() => this.#entries.get(key)?.variable.get()) as T | undefined;
  }

  set(key: string, value: unknown): boolean {
    this.#entries.get(key)?.variable.set(value);
    return this.has(key);
  }

  setOrCreate(key: string, value: unknown): boolean {
    if (!this.set(key, value)) entryOf(this, key, value);
    return true;
  }

  ref<T>(key: string): AbstractProperty<T> | undefined {
    return this.has(key) ? this.setAndRef(key, undefined as T) : undefined;
  }

  setAndRef<T>(key: string, defaultValue: T): AbstractProperty<T> {
    return new AbstractProperty(key, entryOf(this, key, defaultValue).variable);
  }

  link<T>(key: string): SubscribedAbstractProperty<T> | undefined {
    return this.has(key) ? this.setAndLink(key, undefined as T) : undefined;
  }

  setAndLink<T>(key: string, defaultValue: T): SubscribedAbstractProperty<T> {
    const entry = entryOf(this, key, defaultValue);
    return new SubscribedAbstractProperty(key, entry.variable, hold(entry));
  }

  prop<T>(key: string): SubscribedAbstractProperty<T> | undefined {
    return this.has(key) ? this.setAndProp(key, undefined as T) : undefined;
  }

  setAndProp<T>(key: string, defaultValue: T): SubscribedAbstractProperty<T> {
    const entry = entryOf(this, key, defaultValue);
    return oneWayProperty(key, entry.variable, hold(entry));
  }

  delete(key: string): boolean {
    return this.#entries.get(key)?.links === 0 && this.#entries.delete(key);
  }

  clear(): boolean {
    if ([...this.#entries.values()].some((entry) => entry.links > 0)) return false;
    this.#entries.clear();
    return true;
  }

  keys(): IterableIterator<string> {
    return this.#entries.keys();
  }

  size(): number {
    return this.#entries.size;
  }
}

/** The key's entry, made from `defaultValue` if there is none. */
export function entryOf(storage: LocalStorage, key: string, defaultValue: unknown): Entry {
  const entries = entriesOf(storage);
  let entry = entries.get(key);
  if (!entry) entries.set(key, (entry = { variable: new Variable(storage, key, defaultValue), links: 0 }));
  return entry;
}

/** Keeps the key from being deleted until the returned function is called. */
export function hold(entry: Entry): () => void {
  entry.links++;
  return () => void entry.links--;
}

export function setSharedStorage(storage: LocalStorage | undefined): void {
  shared = storage;
}
