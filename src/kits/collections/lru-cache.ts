export class LRUCache<Key, Value> {
  /** The least recently used comes first. */
  readonly #entries = new Map<Key, Value>();
  #capacity: number;

  constructor(capacity = 64) {
    this.#capacity = capacity;
  }

  get length(): number {
    return this.#entries.size;
  }

  get(key: Key): Value | undefined {
    const value = this.#entries.get(key);
    if (this.#entries.delete(key)) this.#entries.set(key, value as Value);
    return value;
  }

  put(key: Key, value: Value): Value | undefined {
    const earlier = this.get(key);
    this.#entries.set(key, value);
    if (earlier !== undefined) this.afterRemoval(false, key, earlier, value);
    this.updateCapacity(this.#capacity);
    return earlier;
  }

  remove(key: Key): Value | undefined {
    const value = this.#entries.get(key);
    if (this.#entries.delete(key)) this.afterRemoval(false, key, value);
    return value;
  }

  updateCapacity(capacity: number): void {
    this.#capacity = capacity;
    for (const [key, value] of this.#entries) {
      if (this.length <= capacity) break;
      this.#entries.delete(key);
      this.afterRemoval(true, key, value);
    }
  }

  /** For a subclass to override. */
  afterRemoval(_evicted: boolean, _key: Key, _value?: Value, _newValue?: Value): void {}

  contains(key: Key): boolean {
    return this.#entries.has(key);
  }

  clear(): void {
    this.#entries.clear();
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  getCapacity(): number {
    return this.#capacity;
  }

  keys(): Key[] {
    return [...this.#entries.keys()];
  }

  values(): Value[] {
    return [...this.#entries.values()];
  }

  entries(): IterableIterator<[Key, Value]> {
    return this.#entries.entries();
  }

  [Symbol.iterator](): IterableIterator<[Key, Value]> {
    return this.entries();
  }
}
