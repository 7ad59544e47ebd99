import { ScrollAlign } from '../../../../catalogue/enums.js';
import type { ItemPlace, Rect } from '../../shared/scroller.js';
import { length } from '../values.js';
import { carriable } from './carry.js';
import { pickUpItem } from './item-drag.js';
import { itemsOf, type LazyContainer, type LazyRun } from './lazy-run.js';
import { RowWindow, type Viewport } from './row-window.js';
import { Scrollable, SCROLLABLE_NAMES } from './scrollable.js';

export const itemScrollableNames = (): string => `${SCROLLABLE_NAMES} cachedCount onScrollIndex`;

/** What List, Grid and WaterFlow share: items by index, of which the lazy ones may not exist. */
export class ItemScrollable extends Scrollable implements LazyContainer, Viewport {
  protected readonly windows = new Map<LazyRun, Pick<RowWindow, 'layout' | 'spanOf'>>();
  #indices = '';
  #arranging = false;
  #carries = false;
  readonly #outerScrolled = ({ target }: Event): void => {
    if (target !== this.element && (target as Node).contains(this.element) && this.#exceedsWindow()) this.review();
  };

  adopt(run: LazyRun): () => void {
    const window = this.windowFor(run);
    this.windows.set(run, window);
    this.element.style.overflowAnchor = 'none';
    addEventListener('scroll', this.#outerScrolled, { capture: true, passive: true });
    return () => {
      window.layout();
      this.updateSoon();
    };
  }

  release(run: LazyRun): void {
    this.windows.delete(run);
  }

  cachedLines(): number {
    const count = this.get<number | { minCount?: number }>('cachedCount');
    const lines = typeof count === 'object' ? count.minCount : count;
    return lines !== undefined && lines >= 0 ? lines : 1;
  }

  // A list with no height of its own, in a Scroll, is as long as all its rows.
  visibleSpan(): [number, number] {
    if (!this.#exceedsWindow()) return [0, this.length];
    const [from, to] = this.span(new DOMRect(0, 0, innerWidth, innerHeight));
    return [Math.max(0, from), Math.min(this.length, to)];
  }

  scrollToItem(item: ItemPlace, smooth: boolean, align: number, extra?: unknown): void {
    let alignment = align;
    const target = (): number => {
      const span = this.spanOfItem(item);
      if (!span) return this.position;
      const [near, far] = this.#padding();
      const [toStart, toEnd] = [span[0] - near, span[1] - this.length + far];
      if (alignment === ScrollAlign.AUTO) {
        if (toStart >= 0 && toEnd <= 0) return this.position;
        alignment = Math.abs(toStart) <= Math.abs(toEnd) ? ScrollAlign.START : ScrollAlign.END;
      }
      const by =
        alignment === ScrollAlign.END ? toEnd : alignment === ScrollAlign.CENTER ? (toStart + toEnd) / 2 : toStart;
      return this.position + by + (parseFloat(length(extra)) || 0);
    };
    this.moveAfterFlush(target, smooth ? 400 : 0);
  }

  itemRect({ index, indexInGroup }: ItemPlace): Rect | undefined {
    const outer = itemsOf(this.element).items.get(index);
    const box = (
      outer && indexInGroup !== undefined ? itemsOf(outer).items.get(indexInGroup) : outer
    )?.getBoundingClientRect();
    const own = this.element.getBoundingClientRect();
    return box && { x: box.x - own.x, y: box.y - own.y, width: box.width, height: box.height };
  }

  itemAt(x: number, y: number): number {
    const own = this.element.getBoundingClientRect();
    for (const [index, item] of itemsOf(this.element).items) {
      const { left, right, top, bottom } = item.getBoundingClientRect();
      if (x + own.x >= left && x + own.x < right && y + own.y >= top && y + own.y < bottom) return index;
    }
    return -1;
  }

  protected windowFor(run: LazyRun): Pick<RowWindow, 'layout' | 'spanOf'> {
    return new RowWindow(this, run);
  }

  protected spanOfItem(
    { index, indexInGroup }: ItemPlace,
    container: Element = this.element,
  ): [number, number] | undefined {
    const { items, count } = itemsOf(container);
    // -1 is the device's way to say "the last".
    const wanted = index === -1 ? count - 1 : index;
    const item = items.get(wanted);
    if (item)
      return indexInGroup === undefined
        ? this.span(item.getBoundingClientRect())
        : this.spanOfItem({ index: indexInGroup }, item);
    for (const [run, window] of this.windows) {
      const row = wanted - run.base;
      if (run.before.parentElement === container && row >= 0 && row < run.rows.count) return window.spanOf(row);
    }
    return undefined;
  }

  protected override accept(name: string): void {
    super.accept(name);
    if (name !== 'onItemDragStart' || this.#carries) return;
    this.#carries = true;
    carriable(this.element, this.scope, (down) => pickUpItem(this, down));
  }

  protected override arrange(): void {
    if (this.#arranging) return;
    this.#arranging = true;
    try {
      for (const window of this.windows.values()) window.layout();
    } finally {
      this.#arranging = false;
    }
  }

  protected override report(): void {
    if (this.handles('onScrollIndex')) this.#reportIndices();
    super.report();
  }

  /** The arguments of onScrollIndex. */
  protected indices(first: number, last: number, _middle: number): number[] {
    return [first, last];
  }

  // Only lazy rows: thousands of ordinary ones should cost nothing.
  protected override watchedChildren(): Iterable<Element> {
    return [...this.windows.keys()].flatMap((run) => run.elements());
  }

  protected override dispose(): void {
    super.dispose();
    removeEventListener('scroll', this.#outerScrolled, { capture: true });
  }

  #exceedsWindow(): boolean {
    return this.length > 1.5 * (this.horizontal ? innerWidth : innerHeight);
  }

  #padding(): number[] {
    const style = getComputedStyle(this.element);
    return (
      this.horizontal ? [style.paddingInlineStart, style.paddingInlineEnd] : [style.paddingTop, style.paddingBottom]
    ).map(parseFloat);
  }

  #reportIndices(): void {
    const inView: number[] = [];
    const [near, far] = this.#padding();
    const { length } = this;
    let middle = { index: -1, distance: Infinity };
    for (const [index, item] of itemsOf(this.element).items) {
      const [start, end] = this.span(item.getBoundingClientRect());
      if (end <= near + 0.5 || start >= length - far - 0.5) continue;
      inView.push(index);
      const distance = Math.max(start - length / 2, length / 2 - end);
      if (distance < middle.distance) middle = { index, distance };
    }
    const indices = this.indices(inView[0], inView[inView.length - 1], middle.index);
    if (inView.length === 0 || indices.join() === this.#indices) return;
    this.#indices = indices.join();
    this.emit('onScrollIndex', ...indices);
  }
}
