import { Controller, targetOf } from './controller.js';

export type Distance = number | string;

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface ScrollAnimation {
  duration?: number;
}

export interface ScrollTarget {
  offset(): { xOffset: number; yOffset: number };
  scrollTo(x: Distance | undefined, y: Distance | undefined, animation?: ScrollAnimation | boolean): void;
  scrollBy(dx: Distance, dy: Distance): void;
  scrollToEdge(end: boolean): void;
  scrollPage(next: boolean, animated: boolean): void;
  fling(velocity: number): void;
  isAtEnd(): boolean;
  contentSize(): { width: number; height: number };
  scrollToItem?(item: ItemPlace, smooth: boolean, align: number, extra?: unknown): void;
  itemRect?(item: ItemPlace): Rect | undefined;
  itemAt?(x: number, y: number): number;
  closeSwipeActions?(): void;
}

export interface ItemPlace {
  readonly index: number;
  readonly indexInGroup?: number;
}

const EDGE_BOTTOM = 2;
const EDGE_END = 6;

const noRect = (): Rect => ({ x: 0, y: 0, width: 0, height: 0 });

export class Scroller extends Controller<ScrollTarget> {
  scrollTo(options: { xOffset?: Distance; yOffset?: Distance; animation?: ScrollAnimation | boolean }): void {
    targetOf(this)?.scrollTo(options.xOffset, options.yOffset, options.animation);
  }

  scrollBy(dx: Distance, dy: Distance): void {
    targetOf(this)?.scrollBy(dx, dy);
  }

  scrollEdge(edge: number): void {
    targetOf(this)?.scrollToEdge(edge === EDGE_BOTTOM || edge === EDGE_END);
  }

  scrollPage(options: { next: boolean; animation?: boolean }): void {
    targetOf(this)?.scrollPage(options.next, options.animation ?? false);
  }

  fling(velocity: number): void {
    targetOf(this)?.fling(velocity);
  }

  scrollToIndex(index: number, smooth = false, align = 0, options?: { extraOffset?: unknown }): void {
    targetOf(this)?.scrollToItem?.({ index }, smooth, align, options?.extraOffset);
  }

  /** Undefined without a component, as on a device. */
  currentOffset(): { xOffset: number; yOffset: number } | undefined {
    return targetOf(this)?.offset();
  }

  offset(): { xOffset: number; yOffset: number } | undefined {
    return this.currentOffset();
  }

  isAtEnd(): boolean {
    return targetOf(this)?.isAtEnd() ?? false;
  }

  contentSize(): { width: number; height: number } {
    return targetOf(this)?.contentSize() ?? { width: 0, height: 0 };
  }

  getItemRect(index: number): Rect {
    return targetOf(this)?.itemRect?.({ index }) ?? noRect();
  }

  getItemIndex(x: number, y: number): number {
    return targetOf(this)?.itemAt?.(x, y) ?? -1;
  }
}

export class ListScroller extends Scroller {
  scrollToItemInGroup(index: number, indexInGroup: number, smooth = false, align = 0): void {
    targetOf(this)?.scrollToItem?.({ index, indexInGroup }, smooth, align);
  }

  getItemRectInGroup(index: number, indexInGroup: number): Rect {
    return targetOf(this)?.itemRect?.({ index, indexInGroup }) ?? noRect();
  }

  getVisibleListContentInfo(x: number, y: number): { index: number } {
    return { index: this.getItemIndex(x, y) };
  }

  closeAllSwipeActions(options?: { onFinish?: () => void }): void {
    targetOf(this)?.closeSwipeActions?.();
    options?.onFinish?.();
  }
}

/** Sizes that a List may be told beforehand. The hosts measure their rows, so this only keeps them. */
export class ChildrenMainSize extends Controller<never> {
  readonly #sizes: number[] = [];

  constructor(public childDefaultSize: number) {
    super();
  }

  splice(start: number, deleteCount = Infinity, sizes: readonly number[] = []): void {
    this.#sizes.splice(start, deleteCount, ...sizes);
  }

  update(index: number, size: number): void {
    this.#sizes[index] = size;
  }
}

export interface WaterFlowSection {
  itemsCount: number;
  crossCount?: number;
  onGetItemMainSizeByIndex?: (index: number) => number;
  columnsGap?: unknown;
  rowsGap?: unknown;
  margin?: unknown;
}

const isSection = (section: WaterFlowSection): boolean =>
  Number.isInteger(section.itemsCount) && section.itemsCount >= 0;

export class WaterFlowSections extends Controller<{ sectionsChanged(): void }> {
  readonly #sections: WaterFlowSection[] = [];

  splice(start: number, deleteCount = Infinity, sections: readonly WaterFlowSection[] = []): boolean {
    if (!sections.every(isSection)) return false;
    this.#sections.splice(start, deleteCount, ...sections);
    targetOf(this)?.sectionsChanged();
    return true;
  }

  push(section: WaterFlowSection): boolean {
    return this.splice(this.#sections.length, 0, [section]);
  }

  update(index: number, section: WaterFlowSection): boolean {
    return this.splice(index, 1, [section]);
  }

  values(): WaterFlowSection[] {
    return [...this.#sections];
  }

  length(): number {
    return this.#sections.length;
  }
}
