import { TextOverflow } from '../../../../catalogue/enums.js';

import { live } from '../definition.js';
import { measureSoon, measureWith, watchSize } from '../measure.js';
import { mark } from '../sizing.js';
import { addCss } from '../stylesheet.js';
import { extent, number, type Options } from '../values.js';
import { font } from './text.js';

const ranges = /* @__PURE__ */ new WeakMap<HTMLElement, { min?: number; max?: number }>();

/** The largest whole size in the range at which the text fits its box and its lines. */
function fit(element: HTMLElement): Record<string, string> {
  const { min = 0, max = 0 } = ranges.get(element) ?? {};
  watchSize(element);
  const overflows = (): boolean =>
    element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight + size / 4;
  let size = max;
  for (; ; size = Math.max(min, size - 1)) {
    element.style.setProperty('--fitted', `${size}px`);
    if (size <= min || !overflows()) return {};
  }
}

function setBound(element: HTMLElement, bound: 'min' | 'max', value: unknown): void {
  addCss('.rel-fitted{font-size:var(--fitted)!important}');
  measureWith('.rel-fitted', fit);
  if (!ranges.has(element)) {
    new MutationObserver(() => measureSoon(element)).observe(element, { characterData: true, subtree: true });
  }
  const range = { ...ranges.get(element), [bound]: parseFloat(extent(value)) };
  ranges.set(element, range);
  mark(element, 'rel-fitted', range.min && range.max && range.min <= range.max);
  measureSoon(element);
}

export const minFontSize = /* @__PURE__ */ live((element, value) => setBound(element, 'min', value));
export const maxFontSize = /* @__PURE__ */ live((element, value) => setBound(element, 'max', value));

/** A Button's label. */
export const labelStyle = /* @__PURE__ */ live((element, look?: Options) => {
  if (look?.font) font(element, look.font as never);
  const wraps = number(look?.maxLines, 1) > 1;
  element.style.whiteSpace = wraps ? 'pre-wrap' : '';
  element.style.textOverflow = look?.overflow === TextOverflow.Clip ? 'clip' : '';
  setBound(element, 'min', look?.minFontSize);
  setBound(element, 'max', look?.maxFontSize);
});
