// What ForEach, LazyForEach and Repeat share: rows, and putting them in a new order with the fewest moves.
import { notAnArray } from '../../catalogue/messages/runtime.js';
import { warn } from '../reactive/faults.js';
import { activeSubscriber, CELL, READS_ITEM } from '../reactive/graph.js';
import { CONTENTS, observationOf } from '../reactive/observation.js';
import { reachFrom } from '../reactive/observe.js';
import { Binding } from './binding.js';
import { Block } from './block.js';
import { Cell } from './cell.js';
import type { HostNode } from './host.js';
import { RegionBinding } from './region.js';
import type { View } from './view.js';

const NEW = -1;

/**
 * Nearly every binding of a row reads its item, which is seldom replaced. So those take a flag instead of an
 * edge, and are only linked when it is.
 */
class ItemCell extends Cell {
  constructor(
    readonly row: Row,
    item: unknown,
    kind: number,
  ) {
    super(item, 'item', kind);
  }

  protected override track(): void {
    const reader = activeSubscriber();
    if (reader instanceof Binding && reader.block === this.row) reader.flags |= READS_ITEM;
    else reader?.depend(this);
  }

  override changed(): void {
    for (const owned of this.row.owned()) if (owned instanceof Binding && owned.flags & READS_ITEM) owned.link(this);
    super.changed();
  }

  holds(item: unknown): boolean {
    return this.current === item;
  }
}

export class Row extends Block {
  /** Its place among the rows that are drawn. */
  position = NEW;
  readonly item: ItemCell;

  constructor(
    view: View,
    public key: unknown,
    item: unknown,
    readonly index: Cell<number> | undefined,
    kind = CELL,
  ) {
    super(view);
    this.item = new ItemCell(this, item, kind);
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
function stayingRows(rows: readonly Row[]): Uint8Array {
  const ends: number[] = [];
  const before = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const { position } = rows[index];
    if (position < 0) continue;
    let high = ends.length;
    let low = high > 0 && rows[ends[high - 1]].position < position ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rows[ends[middle]].position < position) low = middle + 1;
      else high = middle;
    }
    before[index] = low > 0 ? ends[low - 1] : -1;
    ends[low] = index;
  }
  const stays = new Uint8Array(rows.length);
  for (let index = ends.at(-1) ?? -1; index >= 0; index = before[index]) stays[index] = 1;
  return stays;
}

export abstract class RowsBinding<R extends Row = Row> extends RegionBinding {
  protected rows: R[] = [];

  protected abstract drawRow(row: R, anchor: HostNode): void;

  /** Drops the rows that `next` lacks, moves the others, and draws the new ones in order. */
  protected arrange(next: R[]): void {
    this.#dropAllBut(next);
    this.rows = next;
    const stays = stayingRows(next);
    let anchor = this.marker;
    for (let index = 0, ahead = 0; index < next.length; index++) {
      const row = next[index];
      if (!stays[index]) {
        if (ahead <= index) {
          for (ahead = index + 1; ahead < next.length && !(stays[ahead] && next[ahead].last);) ahead++;
          anchor = next[ahead]?.firstNode() ?? this.marker;
        }
        if (row.position === NEW) this.drawRow(row, anchor);
        else row.moveBefore(anchor);
      }
      row.position = index;
    }
  }

  #dropAllBut(next: readonly R[]): void {
    const { rows } = this;
    const kept = new Uint8Array(rows.length);
    for (const { position } of next) if (position >= 0) kept[position] = 1;
    // Neighbours go in one removal, which lets a host empty a whole list at once.
    for (let index = 0; index < rows.length; index++) {
      let first: HostNode | undefined;
      let last: HostNode | undefined;
      for (; index < rows.length && !kept[index]; index++) {
        const row = rows[index];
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
