import { duplicateKey, keyNotSerialisable } from '../../catalogue/messages/runtime.js';
import { failure, warn } from '../reactive/faults.js';
import type { BindingLabel } from './binding.js';
import { Cell } from './cell.js';
import type { HostNode } from './host.js';
import { viewPolicy } from './policy.js';
import { itemsOf, Row, RowsBinding } from './rows.js';

export type RowBody = (item: Cell, index: Cell<number> | undefined) => void;
export type KeyFunction = (item: unknown, index: number) => unknown;

function defaultKey(item: unknown, index: number): string {
  try {
    return `${index}__${JSON.stringify(item)}`;
  } catch {
    throw failure(keyNotSerialisable, index);
  }
}

class KeyedRow extends Row {
  /** The last update that met its key. */
  seen = 0;
}

class ForEach extends RowsBinding<KeyedRow> {
  readonly #byKey = new Map<unknown, KeyedRow>();
  readonly #keyOf: KeyFunction;
  #updates = 0;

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
  }

  protected update(): void {
    const items = itemsOf(this.source(), this.place);
    this.restructure(() => {
      // All keys first, so that a key function that throws leaves the rows as they were.
      const keyOf = this.#keyOf;
      const keys = items.map((item, index) => keyOf(item, index));
      this.arrange(this.#match(items, keys));
    });
  }

  #match(items: readonly unknown[], keys: readonly unknown[]): KeyedRow[] {
    const update = ++this.#updates;
    const live = !viewPolicy.frozenArguments;
    const next: KeyedRow[] = [];
    for (let index = 0; index < items.length; index++) {
      const key = keys[index];
      let row: KeyedRow | undefined = this.rows[index];
      if (row === undefined || row.key !== key) row = this.#byKey.get(key);
      if (row === undefined) {
        const indexCell = this.body.length > 1 ? new Cell(index, 'index') : undefined;
        this.#byKey.set(key, (row = new KeyedRow(this.view, key, new Cell(items[index], 'item'), indexCell)));
      } else if (row.seen === update) {
        warn(duplicateKey, key, this.place ?? this.view.name);
        continue;
      } else if (live) {
        row.item.value = items[index];
        if (row.index) row.index.value = index;
      }
      row.seen = update;
      next.push(row);
    }
    return next;
  }

  protected drawRow(row: KeyedRow, anchor: HostNode): void {
    row.draw(anchor, this.body, row.item, row.index);
  }

  protected override dropped(row: KeyedRow): void {
    this.#byKey.delete(row.key);
  }

  label(): BindingLabel {
    return { kind: 'loop', name: 'ForEach' };
  }
}

export function forEach(slot: HostNode, source: () => unknown, body: RowBody, key?: KeyFunction, place?: string): void {
  new ForEach(slot, source, body, key, place).start(slot, true);
}
