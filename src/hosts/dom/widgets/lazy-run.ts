import type { LazyRows } from '../../../view/index.js';
import { part, setShown } from './widget.js';

const runs = /* @__PURE__ */ new WeakMap<Element, LazyRun>();

/** The rows of one LazyForEach or virtual Repeat, between two spacers that stand for those that are not built. */
export class LazyRun {
  start = 0;
  end = 0;
  /** The index of its first row among the container's items, as of the last {@link itemsOf}. */
  base = 0;
  /** The data has changed since the last `show`. */
  stale = true;
  readonly before = part(undefined, 'spacer');
  readonly after = part(undefined, 'spacer');

  constructor(
    marker: ChildNode,
    readonly rows: LazyRows,
  ) {
    marker.before(this.before);
    marker.after(this.after);
    for (const spacer of [this.before, this.after]) {
      setShown(spacer, false);
      runs.set(spacer, this);
    }
  }

  /** Builds these rows and drops the others. False if they are the ones that stand. */
  show(start: number, end: number): boolean {
    const last = Math.max(0, Math.min(end, this.rows.count));
    const first = Math.max(0, Math.min(start, last));
    if (!this.stale && first === this.start && last === this.end) return false;
    [this.start, this.end, this.stale] = [first, last, false];
    this.rows.show(first, last);
    return true;
  }

  elements(): HTMLElement[] {
    const found: HTMLElement[] = [];
    for (let at = this.before.nextElementSibling; at && at !== this.after; at = at.nextElementSibling) {
      if (isItem(at)) found.push(at);
    }
    return found;
  }

  remove(): void {
    this.before.remove();
    this.after.remove();
  }
}

/** A container that decides which of its lazy rows exist. */
export interface LazyContainer {
  /** Returns what lays the run out. */
  adopt(run: LazyRun): () => void;
  release(run: LazyRun): void;
}

const isItem = (element: Element): element is HTMLElement => !element.matches('.ark-part,.sheet');

/** The children that exist, by index, and how many there would be if all lazy rows did. */
export function itemsOf(container: Element): { items: Map<number, HTMLElement>; count: number } {
  const items = new Map<number, HTMLElement>();
  let count = 0;
  for (let child = container.firstElementChild; child; child = child.nextElementSibling) {
    const run = runs.get(child);
    if (run?.before === child) count = (run.base = count) + run.start;
    else if (run) count = run.base + run.rows.count;
    else if (isItem(child)) items.set(count++, child);
  }
  return { items, count };
}

/** An element's size on an axis with its margins, whatever transforms do to it. Zero if it is not displayed. */
export function outerSize(element: Element, horizontal: boolean): number {
  const style = getComputedStyle(element);
  if (style.display === 'none') return 0;
  const parts = horizontal
    ? [style.width, style.marginLeft, style.marginRight]
    : [style.height, style.marginTop, style.marginBottom];
  return parts.reduce((sum, size) => sum + (parseFloat(size) || 0), 0);
}
