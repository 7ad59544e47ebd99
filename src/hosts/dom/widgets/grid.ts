import { GridItemAlignment } from '../../../../catalogue/enums.js';
import { ARGUMENTS } from '../../../view/index.js';
import { asOptions } from '../../shared/model.js';
import type { Attribute } from '../definition.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH, WRAPS } from '../sizing.js';
import { choice, style } from '../style.js';
import { extent, length, numeric, text } from '../values.js';
import { ITEM_DRAG_NAMES } from './item-drag.js';
import { ItemScrollable, itemScrollableNames } from './item-scrollable.js';
import { itemsOf, type LazyRun } from './lazy-run.js';
import type { RowWindow } from './row-window.js';
import { SCROLLABLE_CSS, scrollableAttributes } from './scroll-look.js';
import { BOX, leftToBrowser } from './theme.js';
import { plain, setShown, widget } from './widget.js';

/** `'1fr 2fr'` or `'repeat(auto-fill, 90vp)'` as CSS. */
export function tracks(template: unknown): string {
  const given = text(template).trim();
  if (!/^[\w\s.,%()-]+$/.test(given)) return '';
  const stretches = given.includes('auto-fit');
  return given
    .replace(/auto-(?:fit|stretch)/, 'auto-fill')
    .replace(/([\d.]+)([a-z%]*)(?![\w.%]|\s*,)/g, (size, amount, unit) => {
      if (unit === 'fr') return `minmax(0,${amount}fr)`;
      return stretches ? `minmax(${length(size)},1fr)` : length(size);
    });
}

type Span = [rows: number, columns: number];

class GridModel extends ItemScrollable {
  protected override windowFor(run: LazyRun): Pick<RowWindow, 'layout' | 'spanOf'> {
    const window = super.windowFor(run);
    const layout = (): void => {
      // Where lines hold different numbers of items, a row's place depends on all before it.
      if (this.get(ARGUMENTS, 1) || this.element.matches(':not(.rows,.columns),:has(>.spans)')) {
        for (const spacer of [run.before, run.after]) setShown(spacer, false);
        run.show(0, Infinity);
      } else if (!this.#isFixed()) window.layout();
      else run.show(0, this.#cellCount());
    };
    return { layout, spanOf: (row) => window.spanOf(row) };
  }

  /** What does not fit in a grid with both templates is not shown. */
  protected override arrange(): void {
    super.arrange();
    if (!this.#isFixed() && !this.element.querySelector(':scope>.ark-gone:not(.ark-part)')) return;
    const spanIn = (line: string): number => Number(/span (\d+)/.exec(line)?.[1] ?? 1);
    let free = (this.#isFixed() && this.#cellCount()) || Infinity;
    const fits = [...itemsOf(this.element).items.values()].map((item) => {
      const { gridRowEnd, gridColumnEnd } = getComputedStyle(item);
      if (item.checkVisibility() || item.matches('.ark-gone')) free -= spanIn(gridRowEnd) * spanIn(gridColumnEnd);
      return [item, free >= 0] as const;
    });
    for (const [item, shown] of fits) setShown(item, shown);
  }

  protected override locked(): boolean {
    return super.locked() || this.#isFixed();
  }

  protected override accept(name: string): void {
    const { element } = this;
    if (name === ARGUMENTS) this.obey(this.get(name));
    if (name.endsWith('Template')) {
      const axis = name.replace('Template', '');
      const css = tracks(this.get(name));
      element.style.setProperty(`grid-template-${axis}`, css);
      element.classList.toggle(axis, css !== '');
      this.setAxis(element.matches('.rows:not(.columns)'));
    }
    super.accept(name);
  }

  protected override update(): void {
    super.update();
    const { irregularIndexes, onGetIrregularSizeByIndex, onGetRectByIndex } = asOptions(this.get(ARGUMENTS, 1));
    if (!irregularIndexes && !onGetRectByIndex) return;
    for (const [index, { style }] of itemsOf(this.element).items) {
      const rect = this.#isFixed() ? (this.scope.call(onGetRectByIndex, [index]) as number[] | undefined) : undefined;
      const irregular = (irregularIndexes as number[] | undefined)?.includes(index);
      const span = irregular ? (this.scope.call(onGetIrregularSizeByIndex, [index]) as Span | undefined) : undefined;
      if (rect) style.gridArea = `${rect[0] + 1}/${rect[1] + 1}/span ${rect[2]}/span ${rect[3]}`;
      else if (span) style.gridArea = `span ${span[0]}/span ${span[1]}`;
      else style.gridArea = irregular ? (this.horizontal ? '1/auto/-1' : 'auto/1/auto/-1') : '';
    }
  }

  /** Tracks beyond the templates have no size. Zero before layout. */
  #cellCount(): number {
    const { gridTemplateRows, gridTemplateColumns } = getComputedStyle(this.element);
    const count = (sizes: string): number => sizes.split(' ').filter((size) => parseFloat(size) > 0).length;
    return count(gridTemplateRows) * count(gridTemplateColumns);
  }

  #isFixed(): boolean {
    return this.element.matches('.rows.columns');
  }
}

export const Grid = /* @__PURE__ */ widget(() => ({
  model: GridModel,
  names: `${itemScrollableNames()} ${ITEM_DRAG_NAMES} editMode columnsTemplate rowsTemplate`,
  classes: `scrolls ${FILLS}`,
  css:
    `${SCROLLABLE_CSS}display:flex;flex-wrap:wrap;align-content:start;width:${FULL_WIDTH};` +
    `&:not(.sized-y){max-height:${FULL_HEIGHT}}` +
    `&.rows,&.columns{display:grid;height:${FULL_HEIGHT};grid-auto-rows:max-content;align-items:center}` +
    '&.across{grid-auto-flow:column;grid-auto-columns:max-content;align-items:stretch}' +
    '&.rows.columns{grid-auto-rows:0;grid-auto-flow:dense;align-items:stretch}' +
    '&.columns>*{--ruled-x:1}&:is(.rows,.stretches)>*{--ruled-y:1}&.stretches.stretches{align-items:stretch}',
  attributes: {
    ...scrollableAttributes(),
    columnsGap: style('column-gap', extent),
    rowsGap: style('row-gap', extent),
    layoutDirection: choice('flex-direction', 'row column row-reverse column-reverse'),
    alignItems: (element, member) => void element.classList.toggle('stretches', member === GridItemAlignment.STRETCH),
  },
}));

function gridLine(name: string): Attribute {
  return (element, line: unknown) => {
    element.classList.add('spans');
    element.classList.toggle(`has-${name}`, numeric(line) !== '');
    element.style.setProperty(`--${name}`, numeric(line));
  };
}

const spanCss = (axis: string): string =>
  `span max(1,var(--${axis}-end,0) - var(--${axis}-start,var(--${axis}-end,0)) + 1)`;

export const GridItem = /* @__PURE__ */ plain(() => ({
  classes: WRAPS,
  css:
    `${BOX}&.sized-x{justify-self:center}&.sized-y{align-self:center}` +
    '--row-start:initial;--row-end:initial;--column-start:initial;--column-end:initial;' +
    `&.spans{grid-row-end:${spanCss('row')};grid-column-end:${spanCss('column')}}` +
    '.rows.columns>&.has-row-start.has-column-start{grid-row-start:calc(var(--row-start) + 1);' +
    'grid-column-start:calc(var(--column-start) + 1)}',
  attributes: {
    args: leftToBrowser,
    forceRebuild: leftToBrowser,
    rowStart: gridLine('row-start'),
    rowEnd: gridLine('row-end'),
    columnStart: gridLine('column-start'),
    columnEnd: gridLine('column-end'),
  },
}));
