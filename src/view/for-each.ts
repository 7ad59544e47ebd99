import { duplicateKey, keyNotSerialisable } from '../../catalogue/messages/runtime.js';
import { failure, warn } from '../reactive/faults.js';
import { untracked } from '../reactive/graph.js';
import type { BindingLabel } from './binding.js';
import { Cell } from './cell.js';
import type { HostNode } from './host.js';
import { viewPolicy } from './policy.js';
import { itemsOf, Row, RowsBinding, type Items } from './rows.js';

export type RowBody = (item: Row, index: Cell<number> | undefined) => void;
export type KeyFunction = (item: unknown, index: number) => unknown;

function defaultKey(item: unknown, index: number): string {
  try {
    return `${index}__${JSON.stringify(item)}`;
  } catch {
    throw failure(keyNotSerialisable, index);
  }
}

/** Lists are often in the order of their ids, and comparing neighbours takes a tenth of the time that hashing does. */
function ascend(keys: readonly unknown[]): boolean {
  for (let index = 1; index < keys.length; index++) {
    const before = keys[index - 1];
    const key = keys[index];
    if (typeof before !== 'string' || typeof key !== 'string') return false;
    if (before.length === key.length ? before >= key : before.length > key.length) return false;
  }
  return true;
}

/** Old rows have distinct keys, so a duplicate needs an item that found none. */
function hasDuplicates(keys: readonly unknown[], oldRows: readonly (Row | undefined)[]): boolean {
  if (!oldRows.includes(undefined) || ascend(keys)) return false;
  const fresh = new Set<unknown>();
  if (keys.some((key, index) => !oldRows[index] && fresh.size === fresh.add(key).size)) return true;
  return keys.some((key, index) => oldRows[index] && fresh.has(key));
}

class ForEach extends RowsBinding {
  readonly #keyOf: KeyFunction;
  readonly #keysHoldIndex: boolean;

  constructor(
    marker: HostNode,
    readonly source: () => unknown,
    readonly body: RowBody,
    key: KeyFunction | undefined,
    place: string | undefined,
  ) {
    super(marker, place);
    // A row that shows its index must be rebuilt when that changes, unless the key takes care of it.
    const joinsIndex = key && body.length > 1 && key.length < 2;
    this.#keyOf = joinsIndex ? (item, index) => `${index}_${key(item, index)}` : (key ?? defaultKey);
    this.#keysHoldIndex = this.#keyOf !== key;
  }

  protected update(): void {
    const items = itemsOf(this.source(), this.place);
    const keysOfItems = (): unknown[] => items.raw.map(this.#keyOf);
    // All keys first, so that a key function that throws leaves the rows as they were.
    const keys = viewPolicy.trackedKeys ? keysOfItems() : untracked(keysOfItems);
    this.restructure(() => this.arrange(this.#rowsFor(items, keys)));
  }

  /** The old row of each key. Most updates keep the ends and most places, so only the rest needs a Map. */
  #oldRows(keys: readonly unknown[]): (Row | undefined)[] {
    const { rows } = this;
    const found = Array<Row | undefined>(keys.length);
    let end = keys.length;
    let oldEnd = rows.length;
    while (end > 0 && oldEnd > 0 && rows[oldEnd - 1].key === keys[end - 1]) found[--end] = rows[--oldEnd];
    const displaced = new Map<unknown, Row>();
    for (let index = 0; index < oldEnd; index++) {
      if (index < end && rows[index].key === keys[index]) found[index] = rows[index];
      else if (end > 0) displaced.set(rows[index].key, rows[index]);
    }
    for (let index = 0; index < end && displaced.size > 0; index++) {
      if (found[index] === undefined && (found[index] = displaced.get(keys[index]))) displaced.delete(keys[index]);
    }
    return found;
  }

  /** Of items with one key, only the first is wanted. */
  #firstOfEachKey(keys: readonly unknown[]): number[] {
    const seen = new Set<unknown>();
    return [...keys.keys()].filter((index) => {
      if (seen.size < seen.add(keys[index]).size) return true;
      warn(duplicateKey, keys[index], this.place ?? this.view.name);
      return false;
    });
  }

  #rowsFor({ raw, reach }: Items, allKeys: readonly unknown[]): Row[] {
    let keys = allKeys;
    let rows = this.#oldRows(keys);
    let indices: number[] | undefined;
    if (!this.#keysHoldIndex && hasDuplicates(keys, rows)) {
      indices = this.#firstOfEachKey(keys);
      keys = indices.map((index) => allKeys[index]);
      rows = this.#oldRows(keys);
    }
    const live = !viewPolicy.frozenArguments;
    const takesIndex = this.body.length > 1;
    for (let at = 0; at < keys.length; at++) {
      const index = indices ? indices[at] : at;
      const row = rows[at];
      if (row === undefined) {
        rows[at] = new Row(this.view, keys[at], reach(raw[index]), takesIndex ? new Cell(index, 'index') : undefined);
      } else if (live) {
        if (!row.holds(raw[index])) row.value = reach(raw[index]);
        if (row.index) row.index.value = index;
      }
    }
    return rows as Row[];
  }

  protected drawRow(row: Row, anchor: HostNode): void {
    row.draw(anchor, this.body, row, row.index);
  }

  label(): BindingLabel {
    return { kind: 'loop', name: 'ForEach' };
  }
}

export function forEach(slot: HostNode, source: () => unknown, body: RowBody, key?: KeyFunction, place?: string): void {
  new ForEach(slot, source, body, key, place).start(slot, true);
}
