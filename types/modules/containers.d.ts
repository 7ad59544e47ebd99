// The containers of @kit.ArkTS.
declare module '@ohos.util.ArrayList' {
  export default class ArrayList<T> {
    [index: number]: T;
    length: number;
    add(item: T): boolean;
    insert(item: T, index: number): void;
    has(item: T): boolean;
    getIndexOf(item: T): number;
    remove(item: T): boolean;
    removeByIndex(index: number): T;
    forEach(visit: (item: T, index: number, list: this) => void, self?: Object): void;
    convertToArray(): T[];
    isEmpty(): boolean;
    clear(): void;
    [Symbol.iterator](): IterableIterator<T>;
  }
}

declare module '@ohos.util.HashMap' {
  export default class HashMap<Key, Value> {
    length: number;
    get(key: Key): Value;
    set(key: Key, value: Value): Object;
    hasKey(key: Key): boolean;
    remove(key: Key): Value;
    keys(): IterableIterator<Key>;
    values(): IterableIterator<Value>;
    entries(): IterableIterator<[Key, Value]>;
    forEach(visit: (value: Value, key: Key, map: this) => void, self?: Object): void;
    isEmpty(): boolean;
    clear(): void;
    [Symbol.iterator](): IterableIterator<[Key, Value]>;
  }
}

declare module '@ohos.util.HashSet' {
  export default class HashSet<T> {
    length: number;
    add(item: T): boolean;
    has(item: T): boolean;
    remove(item: T): boolean;
    values(): IterableIterator<T>;
    isEmpty(): boolean;
    clear(): void;
    [Symbol.iterator](): IterableIterator<T>;
  }
}
