import { duplicateKey } from '../../catalogue/messages/runtime.js';
import { warn } from '../reactive/faults.js';
import { TRACED } from '../reactive/graph.js';
import { isObject, rawOf } from '../reactive/observation.js';
import type { BindingLabel } from './binding.js';
import { Cell } from './cell.js';
import type { KeyFunction } from './for-each.js';
import type { HostNode } from './host.js';
import { viewPolicy } from './policy.js';
import { itemsOf, Row, type Items } from './rows.js';
import { WindowedRows } from './windowed-rows.js';

type RepeatBody = (row: { readonly item: unknown; readonly index: number }) => void;

interface VirtualScroll {
  readonly totalCount?: number;
  readonly reusable?: boolean;
  onTotalCount?(): number;
  onLazyLoading?(index: number): void;
}

export interface RepeatOptions {
  readonly each?: RepeatBody;
  readonly key?: KeyFunction;
  readonly templateId?: (item: unknown, index: number) => string;
  readonly templates?: readonly (readonly [name: string, body: RepeatBody])[];
  readonly virtualScroll?: () => VirtualScroll | undefined;
}

const objectIds = /* @__PURE__ */ new WeakMap<object, number>();
let lastObjectId = 0;

function generatedKey(item: unknown, index: number): string {
  if (!isObject(item)) return `${index}__${typeof item} ${String(item)}`;
  if (!objectIds.has(rawOf(item))) objectIds.set(rawOf(item), ++lastObjectId);
  return `${index}__${objectIds.get(rawOf(item))}`;
}

class RepeatRow extends Row {
  body: RepeatBody | undefined;
}

class Repeat extends WindowedRows<RepeatRow> {
  #items!: Items;
  #virtual: VirtualScroll | undefined;

  constructor(
    marker: HostNode,
    readonly source: () => unknown,
    readonly options: RepeatOptions,
    place: string | undefined,
  ) {
    super(marker, place);
  }

  protected update(): void {
    const { virtualScroll } = this.options;
    const { length } = (this.#items = itemsOf(this.source(), this.place)).raw;
    if (!virtualScroll) return this.restructure(() => this.arrange(this.rowsFor(0, length)));
    const virtual = (this.#virtual = virtualScroll() ?? {});
    const total = virtual.onTotalCount?.() ?? virtual.totalCount;
    this.count = Number.isInteger(total) && total! >= 0 ? total! : length;
    this.askHost();
  }

  #keysOf(items: readonly unknown[], start: number): unknown[] {
    const { key = generatedKey } = this.options;
    const keys = items.map((item, offset) => key(item, start + offset));
    const seen = new Set();
    const repeated = keys.findIndex((each) => seen.size === seen.add(each).size);
    if (repeated < 0) return keys;
    warn(duplicateKey, keys[repeated], this.place ?? this.view.name);
    return items.map((item, offset) => generatedKey(item, start + offset));
  }

  #bodyFor(item: unknown, index: number): RepeatBody | undefined {
    const { each, templateId, templates, virtualScroll } = this.options;
    const id = virtualScroll && templateId?.(item, index);
    return templates?.findLast(([name]) => name === id)?.[1] ?? each;
  }

  protected rowsFor(start: number, end: number): RepeatRow[] {
    // What it loads changes the array, which brings another update.
    for (let index = Math.max(start, this.#items.raw.length); index < end; index++)
      this.#virtual?.onLazyLoading?.(index);
    const items = this.#items.raw.slice(start, end).map(this.#items.reach);
    const keys = this.#keysOf(items, start);
    const bodies = items.map((item, offset) => this.#bodyFor(item, start + offset));
    const unclaimed = new Map(this.rows.map((row) => [row.key, row]));
    const survivors = keys.map((key, offset) => {
      const row = unclaimed.get(key);
      return row?.body === bodies[offset] && unclaimed.delete(key) ? row : undefined;
    });
    const spare = new Map<RepeatBody | undefined, RepeatRow[]>();
    for (const row of this.#virtual?.reusable === false ? [] : unclaimed.values()) {
      (spare.get(row.body) ?? spare.set(row.body, []).get(row.body)!).push(row);
    }
    return items.map((item, offset) => {
      const row = survivors[offset] ?? spare.get(bodies[offset])?.pop() ?? this.#newRow(item, start + offset);
      if (!survivors[offset] || !viewPolicy.frozenArguments) row.value = item;
      row.index!.value = start + offset;
      row.key = keys[offset];
      row.body = bodies[offset];
      return row;
    });
  }

  #newRow(item: unknown, index: number): RepeatRow {
    return new RepeatRow(this.view, undefined, item, new Cell(index, 'index', TRACED));
  }

  protected drawRow(row: RepeatRow, anchor: HostNode): void {
    const { index, body } = row;
    const argument = Object.freeze({
      get item() {
        return row.value;
      },
      get index() {
        return index!.value;
      },
    });
    if (body) row.draw(anchor, body, argument);
  }

  label(): BindingLabel {
    return { kind: 'loop', name: 'Repeat' };
  }
}

export function repeat(slot: HostNode, source: () => unknown, options: RepeatOptions, place?: string): void {
  new Repeat(slot, source, options, place).start(slot, true);
}
