import { BusinessError } from '../errors.js';

const OUT_OF_RANGE = 10200001;

/** Holds its items under its own indices, because apps read `list[0]`. The platform does not observe these. */
class Sequence<Item> {
  [index: number]: Item;
  declare length: number;

  constructor() {
    Object.defineProperty(this, 'length', { value: 0, writable: true });
  }

  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return Array.prototype.values.call(this);
  }

  forEach(visit: (item: Item, index: number, sequence: this) => void, self?: unknown): void {
    for (let index = 0; index < this.length; index++) visit.call(self, this[index], index, this);
  }

  has(item: Item): boolean {
    return Array.prototype.includes.call(this, item);
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  getFirst(): Item | undefined {
    return this[0];
  }

  getLast(): Item | undefined {
    return this[this.length - 1];
  }

  protected splice(start: number, count: number, ...items: Item[]): Item | undefined {
    return Array.prototype.splice.call(this, start, count, ...items)[0] as Item | undefined;
  }
}

export class Queue<Item> extends Sequence<Item> {
  add(item: Item): boolean {
    this.splice(this.length, 0, item);
    return true;
  }

  pop(): Item | undefined {
    return this.splice(0, 1);
  }
}

export class Stack<Item> extends Sequence<Item> {
  push(item: Item): Item {
    this.splice(this.length, 0, item);
    return item;
  }

  pop(): Item | undefined {
    return this.splice(-1, 1);
  }

  peek(): Item | undefined {
    return this.getLast();
  }

  locate(item: Item): number {
    return Array.prototype.indexOf.call(this, item);
  }
}

export class Deque<Item> extends Sequence<Item> {
  insertFront(item: Item): void {
    this.splice(0, 0, item);
  }

  insertEnd(item: Item): void {
    this.splice(this.length, 0, item);
  }

  popFirst(): Item | undefined {
    return this.splice(0, 1);
  }

  popLast(): Item | undefined {
    return this.splice(-1, 1);
  }
}

/** Also List, whose methods agree with it wherever their names do. */
export class ArrayList<Item> extends Sequence<Item> {
  add(item: Item): boolean {
    this.splice(this.length, 0, item);
    return true;
  }

  insert(item: Item, index: number): void {
    this.splice(within(index, this.length), 0, item);
  }

  get(index: number): Item | undefined {
    return this[index];
  }

  set(index: number, item: Item): Item {
    return (this[within(index, this.length - 1)] = item);
  }

  getIndexOf(item: Item): number {
    return Array.prototype.indexOf.call(this, item);
  }

  getLastIndexOf(item: Item): number {
    return Array.prototype.lastIndexOf.call(this, item);
  }

  remove(item: Item): boolean {
    return this.removeFound(this.getIndexOf(item));
  }

  removeByIndex(index: number): Item | undefined {
    return this.splice(within(index, this.length - 1), 1);
  }

  removeByRange(from: number, to: number): void {
    this.splice(within(from, to - 1), within(to, this.length) - from);
  }

  replaceAllElements(replace: (item: Item, index: number, list: this) => Item, self?: unknown): void {
    this.forEach((item, index) => (this[index] = replace.call(self, item, index, this)));
  }

  sort(compare?: (first: Item, second: Item) => number): void {
    Array.prototype.sort.call(this, compare);
  }

  subArrayList(from: number, to: number): this {
    return this.#like(this.convertToArray().slice(within(from, to - 1), within(to, this.length)));
  }

  getSubList(from: number, to: number): this {
    return this.subArrayList(from, to);
  }

  equal(other: unknown): boolean {
    return (
      other instanceof ArrayList &&
      other.length === this.length &&
      this.convertToArray().every((item, index) => item === other[index])
    );
  }

  clear(): void {
    this.splice(0, this.length);
  }

  clone(): this {
    return this.#like(this);
  }

  convertToArray(): Item[] {
    return Array.from(this);
  }

  // Storage grows by itself, so the capacity is always the length.
  getCapacity(): number {
    return this.length;
  }
  increaseCapacityTo(): void {}
  trimToCurrentLength(): void {}

  protected removeFound(index: number): boolean {
    if (index >= 0) this.splice(index, 1);
    return index >= 0;
  }

  #like(items: Iterable<Item>): this {
    const list = new (this.constructor as new () => this)();
    for (const item of items) list.add(item);
    return list;
  }
}

export class LinkedList<Item> extends ArrayList<Item> {
  /** Unlike the other lists, it takes the index first. */
  override insert(index: unknown, item: unknown): void {
    super.insert(item as Item, index as number);
  }

  addFirst(item: Item): void {
    this.splice(0, 0, item);
  }

  removeFirst(): Item | undefined {
    return this.removeByIndex(0);
  }

  removeLast(): Item | undefined {
    return this.removeByIndex(this.length - 1);
  }

  removeFirstFound(item: Item): boolean {
    return this.remove(item);
  }

  removeLastFound(item: Item): boolean {
    return this.removeFound(this.getLastIndexOf(item));
  }
}

function within(index: number, last: number): number {
  if (index >= 0 && index <= last) return index;
  throw new BusinessError(OUT_OF_RANGE, `The index is out of range. It must be from 0 to ${last}, and is ${index}.`);
}
