import { asOptions, clamp } from '../../shared/model.js';
import { RatingModel } from '../../shared/ranges.js';
import { inLocale } from '../../../view/words.js';
import { pictureUrl } from '../picture.js';
import { url } from '../values.js';
import { draggable } from './drag.js';
import { TRACK } from './theme.js';
import { onArrows, onPress, widget } from './widget.js';

const STAR =
  "url(\"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'%3E%3Cpath stroke='red' " +
  "stroke-linejoin='round' stroke-width='1.5' d='M12 3l2.8 6 6.4.8-4.7 4.4 1.2 6.4-5.7-3.2-5.7 3.2 1.2-6.4L2.8 9.8 9.2 9z'/%3E%3C/svg%3E\")";

class DomRating extends RatingModel {
  constructor(readonly element: HTMLElement) {
    super();
    let pressedAt = 0;
    element.addEventListener('pointerdown', ({ clientX }) => (pressedAt = clientX));
    element.addEventListener('click', ({ clientX }) => this.#rateAt(clientX));
    onPress(element, () => {});
    onArrows(element, (by) => this.rate(this.rating + by * this.stepSize()));
    draggable(element, {
      horizontal: () => true,
      accepts: () => !this.option('indicator'),
      move: (distance) => this.#rateAt(pressedAt + distance),
      end: () => {},
    });
  }

  protected override update(): void {
    const { element } = this;
    const stars = this.stars();
    const shown = clamp(Math.round(this.rating / this.stepSize()) * this.stepSize(), 0, stars);
    const { backgroundUri, foregroundUri } = asOptions(this.get('starStyle'));
    const fixed = this.option('indicator') === true;
    Object.assign(element, { ariaValueNow: shown, ariaValueMax: stars, ariaReadOnly: fixed, tabIndex: fixed ? -1 : 0 });
    element.classList.toggle('pictured', Boolean(backgroundUri && foregroundUri));
    const properties = {
      stars,
      share: shown / stars,
      'star-off': url(pictureUrl(backgroundUri)),
      'star-on': url(pictureUrl(foregroundUri)),
    };
    for (const [name, value] of Object.entries(properties)) element.style.setProperty(`--${name}`, `${value}`);
  }

  #rateAt(clientX: number): void {
    const { x, width } = this.element.getBoundingClientRect();
    this.rate(Math.ceil((((clientX - x) / width) * this.stars()) / this.stepSize()) * this.stepSize());
  }
}

export const Rating = /* @__PURE__ */ widget(() => ({
  model: DomRating,
  names: 'args stars stepSize starStyle onChange',
  build: (element) =>
    void Object.assign(element, { role: 'slider', ariaValueMin: 0, ariaLabel: inLocale('Rating', '评分') }),
  css:
    'position:relative;--stars:5;--share:0;--tile:0 50%/calc(100%/var(--stars)) 100% repeat-x;height:28px;aspect-ratio:var(--stars);' +
    'cursor:pointer;&[aria-readonly=true]{height:12px;cursor:default;pointer-events:none}&.sized-x:not(.sized-y){height:auto}' +
    `&:before,&:after{content:"";position:absolute;inset:0;mask:${STAR} var(--tile);background:${TRACK}}` +
    '&:after{background:#f7ce00;clip-path:inset(0 calc((1 - var(--share))*100%) 0 0)}' +
    '&.pictured{&:before{mask:none;background:var(--star-off) var(--tile)}&:after{mask:none;background:var(--star-on) var(--tile)}}',
}));
