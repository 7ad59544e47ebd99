import { FlexDirection } from '../../../../catalogue/enums.js';
import { ARGUMENTS } from '../../../view/index.js';
import { controlled } from '../../shared/controller.js';
import { Outlet } from '../../shared/outlet.js';
import type { WaterFlowSection, WaterFlowSections } from '../../shared/scroller.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH, WRAPS } from '../sizing.js';
import { extent, number } from '../values.js';
import { tracks } from './grid.js';
import { ItemScrollable, itemScrollableNames } from './item-scrollable.js';
import { itemsOf, type LazyRun, outerSize } from './lazy-run.js';
import type { RowWindow } from './row-window.js';
import { SCROLLABLE_CSS, scrollableAttributes } from './scroll-look.js';
import { BOX, variables } from './theme.js';
import { markerIn, part, partOf, plain, widget } from './widget.js';

const FIRST_GUESS = 150;
const MAX_PASSES = 12;

interface Placement {
  readonly offsets: Float64Array;
  readonly lanes: Uint8Array;
  /** How many of the grid's tracks each item covers. */
  readonly widths: Uint8Array;
  readonly extent: number;
}

const leastMultiple = (a: number, b: number): number => (a * b) / commonDivisor(a, b);
const commonDivisor = (a: number, b: number): number => (b ? commonDivisor(b, a % b) : a);

/** All items share one grid line, each in its lane, and are shifted along it to their places. */
class WaterFlowModel extends ItemScrollable {
  readonly #sizes = new Map<number, number>();
  readonly #footer = new Outlet(this.scope, markerIn(partOf(this.element, 'footer')));
  readonly #followSections = controlled(this);
  #estimate = 0;
  #placement: Placement | undefined;

  sectionsChanged(): void {
    this.updateSoon();
  }

  protected override windowFor(run: LazyRun): Pick<RowWindow, 'layout' | 'spanOf'> {
    const spanOf = (row: number): [number, number] => {
      const start = (this.#placement?.offsets[run.base + row] ?? 0) - this.position;
      return [start, start + this.#sizeOf(run.base + row)];
    };
    return { layout: () => this.arrange(), spanOf };
  }

  protected override arrange(): void {
    if (!this.element.checkVisibility()) return;
    // Dragged to the end, it stays there while the estimates give way to real sizes.
    const jumped =
      this.position > 0 &&
      this.isAtEnd() &&
      [...this.windows.keys()].some((run) => run.end < run.rows.count && !run.stale);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const placement = this.#place();
      if (jumped) this.position = this.limit;
      if (![...this.windows.keys()].map((run) => this.#fill(run, placement)).includes(true)) return;
    }
    this.#place();
  }

  protected override watchedChildren(): Iterable<Element> {
    return itemsOf(this.element).items.values();
  }

  protected override accept(name: string): void {
    super.accept(name);
    const { style } = this.element;
    if (name === ARGUMENTS) {
      this.obey(this.option('scroller'));
      this.#followSections(this.option('sections'));
      this.#footer.show(this.option('footer'));
    }
    const direction = this.get('layoutDirection');
    this.setAxis(direction === FlexDirection.Row || direction === FlexDirection.RowReverse);
    style.setProperty('--tracks', tracks(this.get(this.horizontal ? 'rowsTemplate' : 'columnsTemplate')));
    style.setProperty('--gutter', extent(this.get(this.horizontal ? 'rowsGap' : 'columnsGap')));
  }

  protected override update(): void {
    this.arrange();
    super.update();
  }

  protected override dispose(): void {
    super.dispose();
    this.#followSections();
  }

  #sizeOf(index: number): number {
    return this.#sizes.get(index) ?? (this.#estimate || FIRST_GUESS);
  }

  #sections(count: number): WaterFlowSection[] {
    const sections = this.option<WaterFlowSections>('sections')?.values();
    const { element, horizontal } = this;
    if (!sections?.length) {
      const style = getComputedStyle(element);
      return [
        {
          itemsCount: count,
          crossCount: (horizontal ? style.gridTemplateRows : style.gridTemplateColumns).split(' ').length,
        },
      ];
    }
    const gutter = sections.map((section) => extent(horizontal ? section.rowsGap : section.columnsGap)).find(Boolean);
    element.style.setProperty('--tracks', `repeat(${trackCount(sections)},minmax(0,1fr))`);
    if (gutter) element.style.setProperty('--gutter', gutter);
    return sections;
  }

  /** Measures the items that exist, gives every item its place, and keeps the first one in view where it was. */
  #place(): Placement {
    const { element, horizontal, position } = this;
    const { items, count } = itemsOf(element);
    const before = this.#placement;
    const anchor = [...items.keys()].find((index) => (before?.offsets[index] ?? -1) >= position);
    const sections = this.#sections(count);
    const move = (placement: Placement): void => {
      for (const [index, { style }] of items) {
        style.setProperty('--lane', `${placement.lanes[index] + 1}/span ${placement.widths[index] || 1}`);
        style.setProperty('--at', `${placement.offsets[index]}px`);
      }
    };
    // An item's size depends on its lane's.
    if (before?.offsets.length === count) move(before);
    for (const [index, item] of items) this.#sizes.set(index, outerSize(item, horizontal));
    if (!this.#estimate && items.size > 0)
      this.#estimate = [...items.keys()].reduce((sum, index) => sum + this.#sizeOf(index), 0) / items.size;
    const placement = (this.#placement = this.#flow(sections, count));
    move(placement);
    partOf(element, 'footer').style.setProperty('--at', `${placement.extent}px`);
    if (before && anchor !== undefined && position > 0)
      this.compensate(position, placement.offsets[anchor] - before.offsets[anchor]);
    return placement;
  }

  /** Each item goes to the lane that is shortest so far. */
  #flow(sections: WaterFlowSection[], count: number): Placement {
    const [offsets, lanes, widths] = [new Float64Array(count), new Uint8Array(count), new Uint8Array(count)];
    const gapName = this.horizontal ? 'columnsGap' : 'rowsGap';
    const trackTotal = trackCount(sections);
    let [index, extent, gap] = [0, 0, 0];
    for (const section of sections) {
      gap = number(section[gapName] ?? this.get(gapName));
      const ends = Array.from({ length: laneCount(section) }, () => extent);
      for (const last = Math.min(count, index + section.itemsCount); index < last; index++) {
        const lane = ends.indexOf(Math.min(...ends));
        widths[index] = trackTotal / ends.length;
        lanes[index] = lane * widths[index];
        offsets[index] = ends[lane];
        const given =
          section.onGetItemMainSizeByIndex && number(this.scope.call(section.onGetItemMainSizeByIndex, [index]));
        if (given) this.#sizes.set(index, given);
        ends[lane] += this.#sizeOf(index) + gap;
      }
      extent = Math.max(...ends);
    }
    return { offsets, lanes, widths, extent: Math.max(0, extent - gap) };
  }

  /** Builds the run's rows that are in view, and says whether they are others than before. */
  #fill(run: LazyRun, { offsets }: Placement): boolean {
    const [from, to] = this.visibleSpan().map((end) => end + this.position);
    const { base, rows } = run;
    let first = 0;
    while (first < rows.count - 1 && offsets[base + first] + this.#sizeOf(base + first) <= from) first++;
    let end = first + 1;
    while (end < rows.count && offsets[base + end] < to) end++;
    return run.show(first - this.cachedLines(), end + this.cachedLines());
  }
}

const laneCount = ({ crossCount = 1 }: WaterFlowSection): number => Math.max(1, Math.floor(crossCount));
const trackCount = (sections: WaterFlowSection[]): number => sections.map(laneCount).reduce(leastMultiple, 1);

export const WaterFlow = /* @__PURE__ */ widget(() => ({
  model: WaterFlowModel,
  names: `${itemScrollableNames()} columnsTemplate rowsTemplate columnsGap rowsGap layoutDirection`,
  classes: `scrolls ${FILLS}`,
  build: (element) => void part(element, 'footer'),
  css:
    `${SCROLLABLE_CSS}display:grid;--tracks:100%;--gutter:0px;grid-template:auto/var(--tracks);gap:var(--gutter);` +
    `width:${FULL_WIDTH};height:${FULL_HEIGHT};align-items:start;` +
    '&>*{position:relative;--lane:1;--at:0px;grid-area:1;grid-column:var(--lane);top:var(--at)}' +
    '&:not(.across)>*{--ruled-x:1}&.across>*{--ruled-y:1}' +
    '&>.ark-footer{grid-column:1/-1;position:static;margin-top:var(--at);display:flex;flex-direction:column;align-items:center}' +
    '&.across{grid-template:var(--tracks)/max-content;place-items:stretch start;&>*{grid-area:auto/1;grid-row:var(--lane);top:0;left:var(--at)}' +
    '&>.ark-footer{grid-row:1/-1;margin:0 0 0 var(--at)}}' +
    '--least-width:0;--most-width:none;--least-height:0;--most-height:none;' +
    '&>.ark-FlowItem{min-width:var(--least-width);max-width:var(--most-width);min-height:var(--least-height);max-height:var(--most-height)}',
  attributes: {
    ...scrollableAttributes(),
    itemConstraintSize: variables({
      minWidth: ['--least-width', extent],
      maxWidth: ['--most-width', extent],
      minHeight: ['--least-height', extent],
      maxHeight: ['--most-height', extent],
    }),
  },
}));

export const FlowItem = /* @__PURE__ */ plain(() => ({ classes: WRAPS, css: BOX }));
