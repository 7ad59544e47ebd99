import { DISPOSED } from '../reactive/graph.js';
import { buildingChildren, cursor } from './block.js';
import type { LazyRows } from './host.js';
import { RowsBinding, type Row } from './rows.js';

/** Rows of which the host decides which exist. */
export abstract class WindowedRows<R extends Row> extends RowsBinding<R> implements LazyRows {
  count = 0;
  #refresh: (() => void) | undefined;

  /** The rows for a range of indices, old ones where they still serve. */
  protected abstract rowsFor(start: number, end: number): R[];

  show(start: number, end: number): void {
    if (this.flags & DISPOSED) return;
    this.view.guard(
      () => buildingChildren(() => this.arrange(this.rowsFor(Math.max(0, start), Math.min(end, this.count)))),
      this.place,
    );
  }

  /** Asks the host for a window. As on a device, that waits until the component that holds the list is built. */
  protected askHost(): void {
    this.restructure(() => {
      const refresh = (this.#refresh ??= this.view.host.windowRows(this.marker, this));
      cursor.pending!.push(() => this.flags & DISPOSED || this.view.guard(refresh, this.place));
    });
  }
}
