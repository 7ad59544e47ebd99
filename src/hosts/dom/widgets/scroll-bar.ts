import { BarState, ScrollBarDirection } from '../../../../catalogue/enums.js';
import { targetOf } from '../../shared/controller.js';
import { Model } from '../../shared/model.js';
import type { Scroller } from '../../shared/scroller.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH } from '../sizing.js';
import { style } from '../style.js';
import { color } from '../values.js';
import { draggable } from './drag.js';
import type { Scrollable } from './scrollable.js';
import { TERTIARY } from './theme.js';
import { part, partOf, widget } from './widget.js';

/** A bar of the app's own making, for the component that has its Scroller. */
class ScrollBarModel extends Model {
  readonly #thumb: HTMLElement;
  #scrollable: Scrollable | undefined;
  #fade: Animation | undefined;

  constructor(readonly element: HTMLElement) {
    super();
    this.#thumb = partOf(element, 'thumb');
    let from = 0;
    draggable(this.#thumb, {
      horizontal: () => this.#isHorizontal(),
      accepts: () => ((from = this.#scrollable?.position ?? 0), this.#scrollable !== undefined),
      move: (distance) =>
        void (this.#scrollable!.position = from + (distance / this.#travel()) * this.#scrollable!.limit),
      end: () => {},
    });
  }

  protected override update(): void {
    const scroller = this.option<Scroller>('scroller');
    this.dispose();
    this.#scrollable = scroller && (targetOf(scroller) as Scrollable | undefined);
    this.#scrollable?.followers.add(this.#follow);
    this.element.classList.toggle('across', this.#isHorizontal());
    this.#follow();
  }

  protected override dispose(): void {
    this.#scrollable?.followers.delete(this.#follow);
  }

  readonly #follow = (): void => {
    const { position = 0, limit = 0, length = 0 } = this.#scrollable ?? {};
    const state = this.option('state') ?? BarState.Auto;
    const thumb = this.#thumb;
    thumb.style.setProperty('--share', `${length / (length + limit) || 0}`);
    thumb.style.transform = `translate${this.#isHorizontal() ? 'X' : 'Y'}(${(position / limit || 0) * this.#travel()}px)`;
    thumb.style.opacity = state === BarState.On && limit > 0 ? '' : '0';
    this.#fade?.cancel();
    if (state === BarState.Auto && limit > 0) this.#fade = thumb.animate({ opacity: [1, 1, 1, 0] }, 2000);
  };

  #isHorizontal(): boolean {
    return this.option('direction') === ScrollBarDirection.Horizontal;
  }

  #travel(): number {
    const { element } = this;
    return this.#isHorizontal()
      ? element.clientWidth - this.#thumb.offsetWidth
      : element.clientHeight - this.#thumb.offsetHeight;
  }
}

export const ScrollBar = /* @__PURE__ */ widget(() => ({
  model: ScrollBarModel,
  names: 'args',
  classes: FILLS,
  build: (element) => part(element, 'thumb'),
  css:
    `display:grid;grid-template:100%/100%;place-items:start center;height:${FULL_HEIGHT};` +
    `&>:not(:has(*)){width:4px;height:calc(var(--share)*100%);margin:0 4px;border-radius:2px;background:var(--thumb,${TERTIARY})}` +
    `&.across{place-items:center start;height:auto;width:${FULL_WIDTH};&>:not(:has(*)){height:4px;width:calc(var(--share)*100%);margin:4px 0}}`,
  attributes: { scrollBarColor: style('--thumb', color) },
}));
