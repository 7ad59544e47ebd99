import { placement } from '../alignment.js';

import { type Axis, insetChanged, mark } from '../sizing.js';
import { style } from '../style.js';
import { addCss } from '../stylesheet.js';
import { edges, extent, lengths, number, type Options } from '../values.js';

function setLength(element: HTMLElement, property: string, axis: Axis, css: string): void {
  element.style.setProperty(property, css);
  if (css.includes('%')) mark(element, `rel-${axis}`, true);
}

function setSize(element: HTMLElement, property: string, axis: Axis, value: unknown): void {
  // `stretch` is LayoutPolicy.matchParent.
  const css = value === 'stretch' ? value : extent(value, `var(--${axis},1%)`);
  setLength(element, property, axis, value === 'auto' ? value : css);
  mark(element, `sized-${axis}`, css);
}

export function width(element: HTMLElement, value: unknown): void {
  setSize(element, 'width', 'x', value);
}

export function height(element: HTMLElement, value: unknown): void {
  setSize(element, 'height', 'y', value);
}

export function size(element: HTMLElement, value?: Options): void {
  if (!value || 'width' in value) width(element, value?.width);
  if (!value || 'height' in value) height(element, value?.height);
}

export function constraintSize(element: HTMLElement, limits?: Options): void {
  for (const bound of ['min', 'max']) {
    setLength(element, `${bound}-width`, 'x', extent(limits?.[`${bound}Width`], 'var(--x,1%)'));
    setLength(element, `${bound}-height`, 'y', extent(limits?.[`${bound}Height`], 'var(--y,1%)'));
  }
}

// On all four sides, a percentage is of the parent's width.
export function padding(element: HTMLElement, value: unknown): void {
  setLength(element, 'padding', 'x', lengths(edges(value), 'var(--x,1%)', extent));
  insetChanged(element);
}

export { padding as safeAreaPadding };

export function margin(element: HTMLElement, value: unknown): void {
  const css = lengths(edges(value), 'var(--x,1%)');
  setLength(element, 'margin', 'x', css);
  // Where siblings overlap, the later is above, even if the earlier holds something positioned or translucent.
  if (/-[\d.]/.test(css)) {
    addCss(':where(.overlapping,.overlapping~*){position:relative}');
    element.classList.add('overlapping');
  }
  insetChanged(element);
}

export function aspectRatio(element: HTMLElement, value: unknown): void {
  // The width decides; with no size at all, the element is as wide as it may be.
  addCss('.ratio.sized-x{height:auto!important}.ratio.wrap-x:not(.sized-x,.sized-y){width:var(--full-x,100%)}');
  const ratio = number(value);
  element.style.aspectRatio = ratio > 0 ? `${ratio}` : '';
  mark(element, 'ratio', ratio > 0);
  mark(element, 'rel-x', true);
}

/** Where the content sits in a box that is larger than it. Rows, columns and Flex have their own attributes. */
export function align(element: HTMLElement, member: unknown): void {
  if (element.matches('.ark-Row,.ark-Column,.ark-Flex')) return;
  const place = placement(member);
  if (element.matches('.ark-Text')) element.style.alignContent = place.split(' ')[0];
  else element.style.placeItems = place;
}

export function layoutGravity(element: HTMLElement, member: unknown): void {
  const [vertical, horizontal] = /^(top|bottom)?_?(start|end)?/.exec(String(member))!.slice(1);
  const row = vertical ? { top: 'start', bottom: 'end' }[vertical] : 'center';
  element.style.placeSelf = typeof member === 'string' ? `${row} ${horizontal ?? 'center'}` : placement(member);
}

export const direction = /* @__PURE__ */ style(
  'direction',
  (member: string) => ({ Ltr: 'ltr', Rtl: 'rtl' })[member] ?? '',
);
