import { classInfoOf } from '../reactive/class-info.js';
import { Subscribers, TRACED, track, untracked } from '../reactive/graph.js';
import { notify } from '../reactive/notify.js';
import { isObject, observationOf } from '../reactive/observation.js';
import type { BindingLabel } from './binding.js';
import { Cell } from './cell.js';
import { createDataListener, type Reindex, type RowChanges } from './data-listener.js';
import type { KeyFunction, RowBody } from './for-each.js';
import type { HostNode } from './host.js';
import { viewPolicy } from './policy.js';
import { Row } from './rows.js';
import { WindowedRows } from './windowed-rows.js';

interface DataSource {
  totalCount(): number;
  getData(index: number): unknown;
  registerDataChangeListener(listener: object): void;
  unregisterDataChangeListener(listener: object): void;
}

class LazyRow extends Row {
  /** Its index in the data; undefined once its item is deleted. */
  at: number | undefined;
  outdated = false;
}

class LazyForEach extends WindowedRows<LazyRow> implements RowChanges {
  readonly #listener = createDataListener(this);
  readonly #notices = new Subscribers(TRACED, undefined, 'data source');
  #source: DataSource | undefined;

  constructor(
    marker: HostNode,
    readonly source: () => DataSource,
    readonly body: RowBody,
    readonly key: KeyFunction | undefined,
    place: string | undefined,
  ) {
    super(marker, place);
  }

  reindex(move: Reindex): void {
    for (const row of this.rows) if (row.at !== undefined) row.at = move(row.at);
    notify(this.#notices);
  }

  refetch(test: (index: number) => boolean): void {
    for (const row of this.rows) if (row.at !== undefined && test(row.at)) row.outdated = true;
    notify(this.#notices);
  }

  protected update(): void {
    track(this.#notices);
    const source = viewPolicy.frozenArguments ? (this.#source ?? untracked(this.source)) : this.source();
    untracked(() => {
      if (source !== this.#source) {
        this.#source?.unregisterDataChangeListener(this.#listener);
        for (const row of this.rows) row.outdated = true;
        (this.#source = source)?.registerDataChangeListener(this.#listener);
      }
      this.count = source?.totalCount() ?? 0;
    });
    this.askHost();
  }

  protected rowsFor(start: number, end: number): LazyRow[] {
    const current = new Map<number, LazyRow>();
    const outdated = new Map<unknown, LazyRow>();
    for (const row of this.rows) {
      if (row.at === undefined) continue;
      if (!row.outdated) current.set(row.at, row);
      else if (!outdated.has(row.key)) outdated.set(row.key, row);
    }
    const next: LazyRow[] = [];
    // The data may have shrunk since the count was taken, with the notice still waiting for its flush.
    for (let at = start, last = Math.min(end, this.#source?.totalCount() ?? 0); at < last; at++) {
      const row = current.get(at) ?? this.#fetch(at, outdated);
      row.at = at;
      if (row.index && !viewPolicy.frozenArguments) row.index.value = at;
      next.push(row);
    }
    return next;
  }

  #fetch(at: number, outdated: Map<unknown, LazyRow>): LazyRow {
    const item = this.#source!.getData(at);
    const key = this.key ? this.key.call(undefined, item, at) : at;
    const row = outdated.get(key);
    if (!row) {
      const index = this.body.length > 1 ? new Cell(at, 'index') : undefined;
      return new LazyRow(this.view, key, item, index);
    }
    outdated.delete(key);
    row.outdated = false;
    if (viewPolicy.frozenArguments) return row;
    row.value = item;
    // The notice is the only sign that an object which nothing observes has changed.
    if (isObject(item) && !observationOf(item) && !classInfoOf(item)) row.changed();
    return row;
  }

  protected drawRow(row: LazyRow, anchor: HostNode): void {
    row.draw(anchor, this.body, row, row.index);
  }

  override dispose(): void {
    super.dispose();
    this.view.guard(() => this.#source?.unregisterDataChangeListener(this.#listener), this.place);
  }

  label(): BindingLabel {
    return { kind: 'loop', name: 'LazyForEach' };
  }
}

export function lazyForEach(
  slot: HostNode,
  source: () => DataSource,
  body: RowBody,
  key?: KeyFunction,
  place?: string,
): void {
  new LazyForEach(slot, source, body, key, place).start(slot, true);
}
