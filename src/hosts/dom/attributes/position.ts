import { measureWith } from '../measure.js';
import { mark, room } from '../sizing.js';
import { addCss, ownProperties } from '../stylesheet.js';
import { edges, isOptions, length, number, numeric, type Options } from '../values.js';

/** Lets `offset` add to a place that `position` or a RelativeContainer gives. */
export function shiftable(): void {
  ownProperties('left top right bottom offset-x offset-y');
  addCss(
    '.shifted,.ark-RelativeContainer>*{position:relative;left:calc(var(--left,0px) + var(--offset-x,0px));' +
      'top:calc(var(--top,0px) + var(--offset-y,0px))}',
  );
}

/** ArkUI places and sizes a positioned child in the parent's content box, and CSS in its padding box. */
function insidePadding(element: HTMLElement): Record<string, string> {
  const parent = element.parentElement!;
  const style = getComputedStyle(parent);
  const padded =
    style.padding !== '0px' && getComputedStyle(element).position === 'absolute' && element.checkVisibility();
  const values: Record<string, string> = { '.inset': padded ? 'on' : '' };
  if (!padded && !element.matches('.inset')) return values;
  for (const side of ['left', 'top', 'right', 'bottom'])
    values[`--${side}`] = padded ? style.getPropertyValue(`padding-${side}`) : '';
  for (const axis of ['x', 'y'] as const) values[`--${axis}`] = padded ? `${room(parent, axis)[0] / 100}px` : '';
  return values;
}

export function position(element: HTMLElement, place?: Options): void {
  shiftable();
  // Siblings are positioned too, so that a later one is still painted above.
  addCss(
    ':where(.ark :has(>.rel-placed),.rel-placed~*){position:relative}' +
      '.rel-placed.rel-placed{position:absolute;grid-area:auto;place-self:auto}' +
      // Only a Row, a Column or a Flex leaves it out of its own size.
      ':is(.ark-Stack,.ark-__Common__,.ark-ListItem):not(.sized-x.sized-y)>.rel-placed' +
      '{position:relative;grid-area:1/1;place-self:var(--from-y) var(--from-x)}' +
      // CSS would leave it only the room between its place and the parent's edge.
      '.ark .rel-placed:is(.wrap-x,.ark-Text):not(.sized-x,.ark-Flex,.ratio,.weighted){width:max-content;max-width:calc(100*var(--x,1%))}',
  );
  measureWith('.rel-placed,.inset', insidePadding);
  const placed = isOptions(place) && Object.values(place).some((value) => value !== undefined);
  const [top, right, bottom, left] = edges(place);
  const setAxis = (
    axis: 'x' | 'y',
    near: 'left' | 'top',
    from: unknown,
    far: 'right' | 'bottom',
    to: unknown,
  ): void => {
    const fromFar = from === undefined && to !== undefined;
    const css = length(fromFar ? to : from, `var(--${axis},1%)`) || '0px';
    const inset = `calc(var(--${fromFar ? far : near},0px) + ${css} ${fromFar ? '-' : '+'} var(--offset-${axis},0px))`;
    element.style[near] = placed ? (fromFar ? 'auto' : inset) : '';
    element.style[far] = placed && fromFar ? inset : '';
    element.style.setProperty(`--from-${axis}`, fromFar ? 'end' : 'start');
    if (css.includes('%')) mark(element, `rel-${axis}`, true);
  };
  setAxis('x', 'left', place?.x ?? left, 'right', right);
  setAxis('y', 'top', place?.y ?? top, 'bottom', bottom);
  mark(element, 'rel-placed', placed);
  mark(element, 'rel-x', true);
}

export function offset(element: HTMLElement, shift?: Options): void {
  shiftable();
  addCss(':where(.shifted~*){position:relative}');
  const [top, right, bottom, left] = edges(shift);
  for (const [axis, forward, back] of [
    ['x', shift?.x ?? left, right],
    ['y', shift?.y ?? top, bottom],
  ] as const) {
    const distance = length(forward ?? back, `var(--${axis},1%)`);
    element.style.setProperty(
      `--offset-${axis}`,
      distance && (forward === undefined ? `calc(-1*${distance})` : distance),
    );
    if (distance.includes('%')) mark(element, `rel-${axis}`, true);
  }
  element.classList.toggle('shifted', true);
}

function setShift(element: HTMLElement, name: string, x: unknown, y: unknown): void {
  ownProperties('move-x move-y anchor-x anchor-y');
  addCss(
    '.moved{translate:calc(var(--move-x,0px) - var(--anchor-x,0px)) calc(var(--move-y,0px) - var(--anchor-y,0px))}' +
      ':where(.moved~*){position:relative}',
  );
  element.classList.toggle('moved', true);
  element.style.setProperty(`--${name}-x`, length(x));
  element.style.setProperty(`--${name}-y`, length(y));
}

export function markAnchor(element: HTMLElement, anchor?: Options): void {
  setShift(element, 'anchor', anchor?.x ?? anchor?.start, anchor?.y ?? anchor?.top);
}

export function translate(element: HTMLElement, by?: Options): void {
  setShift(element, 'move', by?.x, by?.y);
}

function setCenter(element: HTMLElement, options?: Options): void {
  const [x, y] = [length(options?.centerX), length(options?.centerY)];
  if (x || y) element.style.transformOrigin = `${x || '50%'} ${y || '50%'}`;
}

export function scale(element: HTMLElement, by?: Options | number): void {
  const { x, y } = isOptions(by) ? by : { x: by, y: by };
  element.style.scale = by === undefined ? '' : `${number(x, 1)} ${number(y, 1)}`;
  if (isOptions(by)) setCenter(element, by);
}

/** The value of CSS's `rotate`. */
export function rotation({ x, y, z, angle, angleZ }: Options): string {
  const axis = [number(x), number(y), number(z)];
  const unit = /(?:g?rad|turn)$/.exec(String(angle))?.[0] ?? 'deg';
  return `${axis.some(Boolean) ? axis.join(' ') : '0 0 1'} ${number(angle ?? angleZ)}${unit}`;
}

export function rotate(element: HTMLElement, by?: Options): void {
  // A turn out of the screen is seen in perspective.
  addCss(':has(>.tilted){perspective:800px}');
  element.classList.toggle('tilted', !!(by?.x || by?.y));
  element.style.rotate = by ? rotation(by) : '';
  setCenter(element, by);
}

export function zIndex(element: HTMLElement, value: unknown): void {
  // The order holds among siblings only.
  addCss(':has(>.layered){isolation:isolate}');
  element.classList.toggle('layered', true);
  element.style.zIndex = numeric(value).replace(/\..*/, '');
}
