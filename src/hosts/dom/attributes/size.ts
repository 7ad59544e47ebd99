import { ITEM_ALIGN, placement } from '../alignment.js';
import { measureWith } from '../measure.js';
import { type Axis, insetChanged, mark, room } from '../sizing.js';
import { choice, style } from '../style.js';
import { addCss } from '../stylesheet.js';
import { edges, extent, length, lengths, number, numeric, type Options } from '../values.js';

function setLength(element: HTMLElement, property: string, axis: Axis, css: string): void {
  element.style.setProperty(property, css);
  if (css.includes('%')) mark(element, `rel-${axis}`, true);
}

function setSize(element: HTMLElement, property: string, axis: Axis, value: unknown): void {
  const css = extent(value, `var(--${axis},1%)`);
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

/** A Row or Column that wraps its content takes all its room once a child has a weight. */
function fillForWeights(): void {
  for (const [type, axis, property] of [
    ['Row', 'x', 'width'],
    ['Column', 'y', 'height'],
  ] as const) {
    measureWith(`.ark-${type}:not(.sized-${axis}):has(>.rel-weight),.ark-${type}.weighted`, (element) => {
      const fills = element.checkVisibility() && element.querySelector(':scope>.rel-weight');
      const space = fills ? room(element.parentElement!, axis)[0] : 0;
      const { marginLeft, marginRight, marginTop, marginBottom } = getComputedStyle(element);
      const margins = axis === 'x' ? `${marginLeft} - ${marginRight}` : `${marginTop} - ${marginBottom}`;
      const size = space > 0 ? `calc(${space}px - ${margins})` : '';
      return { '--weighted': size, '.weighted': size };
    });
    addCss(`.ark-${type}.weighted:has(>.rel-weight){${property}:var(--weighted)}`);
  }
}

let weighted = false;

export function layoutWeight(element: HTMLElement, value: unknown): void {
  if (!weighted) fillForWeights();
  weighted = true;
  const weight = number(value);
  // Weights that add up to less than 1 would leave room over in CSS.
  element.style.flex = weight > 0 ? `${weight * 1000} 0 0px` : '';
  mark(element, 'rel-weight', weight > 0);
}

export const flexGrow = /* @__PURE__ */ style('flex-grow', numeric);
export const flexShrink = /* @__PURE__ */ style('flex-shrink', numeric);
export const flexBasis = /* @__PURE__ */ style('flex-basis', length);
export const alignSelf = /* @__PURE__ */ choice('align-self', ITEM_ALIGN);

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
