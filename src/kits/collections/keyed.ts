/** True if `first` comes before `second`. */
type Precedes<Key> = (first: Key, second: Key) => boolean;

/** What the maps and sets share: a Map, read in the order that `order` gives, or else that of insertion. */
class Keyed<Key, Value> {
  readonly #entries = new Map<Key, Value>();
  readonly #order: Precedes<Key> | undefined;

  constructor(order?: Precedes<Key>) {
    this.#order = order;
  }

  get length(): number {
    return this.#entries.size;
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  clear(): void {
    this.#entries.clear();
  }

  entries(): IterableIterator<[Key, Value]> {
    const order = this.#order;
    if (!order) return this.#entries.entries();
    return [...this.#entries]
      .sort(([first], [second]) => Number(order(second, first)) - Number(order(first, second)))
      .values();
  }

  values(): IterableIterator<Value> {
    return Array.from(this.entries(), ([, value]) => value).values();
  }

  forEach(visit: (value: Value, key: Key, collection: this) => void, self?: unknown): void {
    for (const [key, value] of this.entries()) visit.call(self, value, key, this);
  }

  protected get map(): Map<Key, Value> {
    return this.#entries;
  }

  protected orderedKeys(): Key[] {
    return Array.from(this.entries(), ([key]) => key);
  }

  protected before(key: Key): Key | undefined {
    return this.orderedKeys().findLast((other) => other !== key && this.#order?.(other, key));
  }

  protected after(key: Key): Key | undefined {
    return this.orderedKeys().find((other) => other !== key && this.#order?.(key, other));
  }
}

export class HashMap<Key, Value> extends Keyed<Key, Value> {
  get(key: Key): Value | undefined {
    return this.map.get(key);
  }

  set(key: Key, value: Value): this {
    this.map.set(key, value);
    return this;
  }

  setAll(other: HashMap<Key, Value>): void {
    for (const [key, value] of other) this.set(key, value);
  }

  replace(key: Key, value: Value): boolean {
    if (this.hasKey(key)) this.set(key, value);
    return this.hasKey(key);
  }

  remove(key: Key): Value | undefined {
    const value = this.get(key);
    this.map.delete(key);
    return value;
  }

  hasKey(key: Key): boolean {
    return this.map.has(key);
  }

  hasValue(value: Value): boolean {
    return [...this.map.values()].includes(value);
  }

  keys(): IterableIterator<Key> {
    return this.orderedKeys().values();
  }

  [Symbol.iterator](): IterableIterator<[Key, Value]> {
    return this.entries();
  }
}

export class HashSet<Item> extends Keyed<Item, Item> {
  add(item: Item): boolean {
    const isNew = !this.has(item);
    this.map.set(item, item);
    return isNew;
  }

  has(item: Item): boolean {
    return this.map.has(item);
  }

  remove(item: Item): boolean {
    return this.map.delete(item);
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return this.values();
  }
}

const ascending = <Key>(first: Key, second: Key): boolean => first < second;

export class TreeMap<Key, Value> extends HashMap<Key, Value> {
  constructor(order: Precedes<Key> = ascending) {
    super(order);
  }

  getFirstKey(): Key | undefined {
    return this.orderedKeys()[0];
  }

  getLastKey(): Key | undefined {
    return this.orderedKeys().at(-1);
  }

  getLowerKey(key: Key): Key | undefined {
    return this.before(key);
  }

  getHigherKey(key: Key): Key | undefined {
    return this.after(key);
  }
}

export class TreeSet<Item> extends HashSet<Item> {
  constructor(order: Precedes<Item> = ascending) {
    super(order);
  }

  getFirstValue(): Item | undefined {
    return this.orderedKeys()[0];
  }

  getLastValue(): Item | undefined {
    return this.orderedKeys().at(-1);
  }

  getLowerValue(item: Item): Item | undefined {
    return this.before(item);
  }

  getHigherValue(item: Item): Item | undefined {
    return this.after(item);
  }

  popFirst(): Item | undefined {
    return this.#take(this.getFirstValue());
  }

  popLast(): Item | undefined {
    return this.#take(this.getLastValue());
  }

  #take(item: Item | undefined): Item | undefined {
    this.remove(item as Item);
    return item;
  }
}

/** A map whose entries can also be reached by position. */
export class LightWeightMap<Key, Value> extends HashMap<Key, Value> {
  hasAll(other: HashMap<Key, Value>): boolean {
    return [...other].every(([key, value]) => this.hasKey(key) && this.get(key) === value);
  }

  getIndexOfKey(key: Key): number {
    return this.orderedKeys().indexOf(key);
  }

  getIndexOfValue(value: Value): number {
    return [...this.values()].indexOf(value);
  }

  getKeyAt(index: number): Key | undefined {
    return this.orderedKeys()[index];
  }

  getValueAt(index: number): Value | undefined {
    return [...this.values()][index];
  }

  setValueAt(index: number, value: Value): boolean {
    return this.replace(this.orderedKeys()[index], value);
  }

  removeAt(index: number): unknown {
    return this.map.delete(this.orderedKeys()[index]);
  }
}

export class PlainArray<Value> extends LightWeightMap<number, Value> {
  constructor() {
    super(ascending);
  }

  add(key: number, value: Value): void {
    this.set(key, value);
  }

  has(key: number): boolean {
    return this.hasKey(key);
  }

  override removeAt(index: number): Value | undefined {
    return this.remove(this.orderedKeys()[index]);
  }
}

export class LightWeightSet<Item> extends HashSet<Item> {
  toArray(): Item[] {
    return this.orderedKeys();
  }

  getIndexOf(item: Item): number {
    return this.toArray().indexOf(item);
  }

  getValueAt(index: number): Item | undefined {
    return this.toArray()[index];
  }

  removeAt(index: number): boolean {
    return this.remove(this.toArray()[index]);
  }
}
