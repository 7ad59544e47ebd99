import { ScrollDirection, ScrollSnapAlign } from '../../../../catalogue/enums.js';
import { ARGUMENTS } from '../../../view/index.js';
import { asOptions } from '../../shared/model.js';
import type { Distance } from '../../shared/scroller.js';
import { placement } from '../alignment.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH, WRAPS } from '../sizing.js';
import { SCROLLABLE_CSS, scrollableAttributes } from './scroll-look.js';
import { Scrollable, SCROLLABLE_NAMES } from './scrollable.js';
import { widget } from './widget.js';

class ScrollModel extends Scrollable {
  protected override locked(): boolean {
    return super.locked() || this.get('scrollable') === ScrollDirection.None;
  }

  protected override amounts(delta: number): number[] {
    return this.horizontal ? [delta, 0] : [0, delta];
  }

  protected override accept(name: string): void {
    super.accept(name);
    if (name === ARGUMENTS) this.obey(this.get(name));
    if (name === 'scrollable') {
      const direction = this.get(name);
      this.setAxis(direction === ScrollDirection.Horizontal);
      this.element.classList.toggle('free', direction === ScrollDirection.Free || direction === ScrollDirection.FREE);
    }
  }

  protected override update(): void {
    super.update();
    if (this.ready || !this.get('initialOffset')) return;
    const { xOffset, yOffset } = asOptions(this.get('initialOffset')) as Record<string, Distance>;
    this.scrollTo(xOffset, yOffset);
  }

  protected override rested(origin: number): void {
    const { snapAlign, snapPagination } = asOptions(this.get('scrollSnap'));
    if (snapAlign && snapPagination) return this.#snap(snapAlign, snapPagination);
    if (!this.get('enablePaging') || this.length === 0) return;
    const pages = this.position / this.length;
    // A short push is enough to turn a page.
    const to = this.length * (this.position > origin ? Math.ceil(pages - 0.15) : Math.floor(pages + 0.15));
    this.moveTo(() => to, 250);
  }

  /** `pagination` is the size of every page, or a list of the places where pages begin. */
  #snap(align: unknown, pagination: unknown): void {
    const { position } = this;
    const lead = align === ScrollSnapAlign.CENTER ? this.length / 2 : align === ScrollSnapAlign.END ? this.length : 0;
    const size = Array.isArray(pagination) ? 0 : this.pixels(pagination as Distance);
    const middle = align === ScrollSnapAlign.CENTER ? size / 2 : 0;
    const places = Array.isArray(pagination)
      ? pagination.map((place) => this.pixels(place))
      : [Math.round((position + lead - middle) / size) * size + middle || 0];
    const stops = [0, this.limit, ...places.map((place) => place - lead)];
    const to = stops.reduce((best, stop) => (Math.abs(stop - position) < Math.abs(best - position) ? stop : best));
    this.moveTo(() => to, 250);
  }
}

export const Scroll = /* @__PURE__ */ widget(() => ({
  model: ScrollModel,
  names: `${SCROLLABLE_NAMES} scrollable initialOffset enablePaging scrollSnap onScrollEdge onScrollEnd`,
  classes: `scrolls ${WRAPS} ${FILLS}`,
  css:
    `${SCROLLABLE_CSS}display:flex;flex-direction:column;--down:center;--along:center;` +
    'justify-content:safe var(--down);align-items:safe var(--along);&.free{overflow:auto}' +
    '&.across{flex-direction:row;justify-content:safe var(--along);align-items:safe var(--down)}' +
    `&:not(.sized-x){max-width:${FULL_WIDTH}}&:not(.sized-y){max-height:${FULL_HEIGHT}}`,
  attributes: {
    ...scrollableAttributes(),
    align(element, member: unknown) {
      const [down = '', along = ''] = placement(member).split(' ');
      element.style.setProperty('--down', down);
      element.style.setProperty('--along', along);
    },
  },
}));
