// What ForEach, LazyForEach and Repeat share: rows, and putting them in a new order with the fewest moves.
import { notAnArray } from '../../catalogue/messages/runtime.js';
import { warn } from '../reactive/faults.js';
import { activeSubscriber, CELL, READS_ITEM, Subscribers, subscribers } from '../reactive/graph.js';
import { notify } from '../reactive/notify.js';
import { CONTENTS, differs, observationOf } from '../reactive/observation.js';
import { reachFrom } from '../reactive/observe.js';
import { AttributeBinding } from './attributes.js';
import { Binding } from './binding.js';
import { Block } from './block.js';
import type { Cell } from './cell.js';
import type { HostNode } from './host.js';
import { RegionBinding } from './region.js';
import type { View } from './view.js';

const NEW = -1;
const STAYS = -2;

/** One row's nodes and bindings. It is also the cell of its item, which emitted code reads as `item.value`. */
export class Row extends Block {
  /** {@link NEW} until it is drawn. Otherwise it only means something while the rows are being arranged. */
  position = NEW;
  #item: unknown;
  #readers: Subscribers | undefined;

  constructor(
    view: View,
    public key: unknown,
    item: unknown,
    readonly index: Cell<number> | undefined,
  ) {
    super(view);
    this.#item = item;
  }

  /** Nearly every binding of a row reads the item, which is seldom replaced. So they take a flag, not an edge. */
  get value(): unknown {
    const reader = activeSubscriber();
    if (reader instanceof Binding && reader.block === this) reader.flags |= READS_ITEM;
    else reader?.depend(this.list());
    return this.#item;
  }

  set value(item: unknown) {
    if (!differs(item, this.#item)) return;
    this.#item = item;
    this.changed();
  }

  /** Wakes the item's readers. */
  changed(): void {
    const list = this.list();
    for (const owned of this.owned()) if (owned instanceof Binding && owned.flags & READS_ITEM) owned.link(list);
    notify(list);
  }

  holds(item: unknown): boolean {
    return this.#item === item;
  }

  /** An item is tracked like its index, which under Repeat a device tracks too. */
  private list(): Subscribers {
    return (this.#readers ??= new Subscribers(this.index?.flags ?? CELL, undefined, 'item'));
  }
}

export interface Items {
  /** What the array holds. Nothing in it is observed yet, so it is for making keys. */
  readonly raw: readonly unknown[];
  /** An item as reading it from the array would give it. */
  reach(item: unknown): unknown;
}

/** Depends on a whole array at once. */
export function itemsOf(source: unknown, place: string | undefined): Items {
  const isArray = Array.isArray(source);
  if (!isArray) warn(notAnArray, place ?? 'an unknown place');
  const observation = isArray ? observationOf(source) : undefined;
  observation?.read(CONTENTS);
  return {
    raw: isArray ? [...(observation?.raw ?? source)] : [],
    reach: (item) => (observation ? reachFrom(observation, item) : item),
  };
}

/** Marks the rows that keep their order among themselves and can stay put: a longest increasing subsequence. */
function markStaying(rows: readonly Row[], start: number, end: number): void {
  const ends: number[] = [];
  const before: number[] = [];
  for (let index = start; index < end; index++) {
    const { position } = rows[index];
    let high = ends.length;
    let low = position === NEW || (high > 0 && rows[ends[high - 1]].position < position) ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rows[ends[middle]].position < position) low = middle + 1;
      else high = middle;
    }
    before.push(low > 0 ? ends[low - 1] : -1);
    if (position !== NEW) ends[low] = index;
  }
  for (let index = ends.at(-1) ?? -1; index >= 0; index = before[index - start]) rows[index].position = STAYS;
}

function createSpecimens(): object[] {
  const binding = new AttributeBinding({}, '', () => {}, undefined);
  return [binding, new Row({} as View, '', {}, undefined), subscribers(binding, '')];
}

export abstract class RowsBinding<R extends Row = Row> extends RegionBinding {
  /**
   * V8 forgets a hidden class with its last instance, and throws away the code that it optimised for it.
   * These keep a list that was emptied from being filled again by the interpreter.
   */
  static readonly specimens = /* @__PURE__ */ createSpecimens();

  protected rows: R[] = [];

  protected abstract drawRow(row: R, anchor: HostNode): void;

  /** Drops the rows that `next` lacks, moves the others, and draws the new ones in order. */
  protected arrange(next: R[]): void {
    const { rows } = this;
    let start = 0;
    let end = next.length;
    let oldEnd = rows.length;
    while (start < end && start < oldEnd && rows[start] === next[start]) start++;
    for (; start < end && start < oldEnd && rows[oldEnd - 1] === next[end - 1]; end--) oldEnd--;
    const old: (R | undefined)[] = rows.slice(start, oldEnd);
    for (let index = 0; index < old.length; index++) old[index]!.position = index;
    let kept = 0;
    for (let index = start; index < end && old.length > 0; index++) {
      const { position } = next[index];
      if (position === NEW) continue;
      old[position] = undefined;
      kept++;
    }
    if (kept < old.length) this.#drop(old);
    if (kept > 0) markStaying(next, start, end);
    this.rows = next;
    this.#place(next, start, end);
  }

  #place(rows: readonly R[], start: number, end: number): void {
    let anchor = this.marker;
    for (let index = start, ahead = start; index < end; index++) {
      const row = rows[index];
      if (row.position === STAYS) continue;
      if (ahead <= index) {
        // The next row that stays where it is, and has a node to go before.
        for (ahead = index + 1; ahead < rows.length; ahead++) {
          if ((ahead >= end || rows[ahead].position === STAYS) && rows[ahead].last) break;
        }
        anchor = rows[ahead]?.firstNode() ?? this.marker;
      }
      if (row.position !== NEW) row.moveBefore(anchor);
      else {
        row.position = STAYS;
        this.drawRow(row, anchor);
      }
    }
  }

  /** Neighbours go in one removal, which lets a host empty a whole list at once. */
  #drop(rows: readonly (R | undefined)[]): void {
    for (let index = 0; index < rows.length; index++) {
      let first: HostNode | undefined;
      let last: HostNode | undefined;
      for (let row; index < rows.length && (row = rows[index]); index++) {
        row.dispose();
        first ??= row.firstNode();
        last = row.last ?? last;
      }
      if (last) this.view.host.remove(first!, last);
    }
  }

  firstNode(): HostNode | undefined {
    return this.rows.find((row) => row.last)?.firstNode();
  }

  override dispose(): void {
    super.dispose();
    for (const row of this.rows) row.dispose();
  }
}
