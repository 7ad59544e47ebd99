// In ArkUI a percentage refers to the nearest ancestor that has a size on that axis, and the parents between wrap
// the result. CSS gives up when the parent wraps its content, so there, and only there, 1% is measured: `--x`, `--y`.
import { measureSoon, measureWith, watchSize } from './measure.js';
import { ownProperties } from './stylesheet.js';

export type Axis = 'x' | 'y';

/** Marker classes of a container that takes its content's size unless it is given one. */
export const WRAPS = 'wrap-x wrap-y';

/** Marker classes of an element whose CSS uses {@link FULL_WIDTH} or {@link FULL_HEIGHT}. */
export const FILLS = 'rel-x rel-y';

/** All the room that the ancestors offer. Along a scroller's axis that is no length, and the property is unset. */
export const FULL_WIDTH = 'var(--full-x,-webkit-fill-available)';
export const FULL_HEIGHT = 'var(--full-y,100%)';

/** As tall as may be, which in a scroller is as tall as its viewport. */
export const SCREENFUL = 'height:calc(100*var(--y,1%));&:not(.sized-y){max-height:var(--full-y,100%)}';

/** What wraps its content stays inside its parent, margins included. A stated width may be more. */
export const CONTAINED = '&:not(.sized-x){max-width:100%;max-width:-webkit-fill-available}';

/** Switches a marker class that measuring depends on. */
export function mark(element: HTMLElement, name: string, on: unknown): void {
  if (element.classList.contains(name) === !on) {
    element.classList.toggle(name);
    measureSoon(element);
  }
}

/** For a change of padding, border or margin, which the lengths measured below the element depend on. */
export function insetChanged(element: HTMLElement): void {
  const measured = '.measured-x,.measured-y,.weighted,.rel-weight,.rel-placed';
  element.classList.add('spaced');
  if (element.matches(measured) || element.querySelector(measured)) measureSoon(element);
}

/** The sum of a computed property's two sides on the axis: `padding-*` or `border-*-width`. */
export function sides(style: CSSStyleDeclaration, pattern: string, axis: Axis): number {
  const side = (name: string): number => parseFloat(style.getPropertyValue(pattern.replace('*', name))) || 0;
  return axis === 'x' ? side('left') + side('right') : side('top') + side('bottom');
}

/** A parent that decides a child's size, as a Grid's cell does, says so by giving the child `--ruled-x` or `-y`. */
function wraps(element: HTMLElement, axis: Axis): boolean {
  if (!element.matches(`.wrap-${axis}:not(.sized-${axis},.ratio.sized-x,.ratio.sized-y)`)) return false;
  const { display, flexDirection } = getComputedStyle(element.parentElement!);
  const style = getComputedStyle(element);
  const grows = +style.flexGrow && display === 'flex' && flexDirection.startsWith('row') === (axis === 'x');
  return !grows && !style.getPropertyValue(`--ruled-${axis}`);
}

/** What the element offers its children: a length, and whether they may scroll past it. */
export function room(element: HTMLElement, axis: Axis): [size: number, scrolls: boolean] {
  const style = getComputedStyle(element);
  const padding = sides(style, 'padding-*', axis);
  const inset = padding + sides(style, 'border-*-width', axis);
  const overflows = /auto|scroll/.test(axis === 'x' ? style.overflowX : style.overflowY);
  if (wraps(element, axis)) {
    const [size, scrolls] = room(element.parentElement!, axis);
    return [size - inset - sides(style, 'margin-*', axis), scrolls || overflows];
  }
  watchSize(element);
  const size = parseFloat(axis === 'x' ? style.width : style.height);
  return [style.boxSizing === 'border-box' ? size - inset : size, overflows];
}

export function startSizing(): void {
  ownProperties('x y full-x full-y ruled-x ruled-y');
  for (const axis of ['x', 'y'] as const) {
    measureWith(`.wrap-${axis}:not(.sized-${axis})>.rel-${axis},.measured-${axis}`, (element) => {
      const parent = element.parentElement!;
      if (!element.checkVisibility()) return (watchSize(parent), {});
      const [size, scrolls] = wraps(parent, axis) ? room(parent, axis) : [0];
      const full = scrolls ? 'auto' : `${size - sides(getComputedStyle(element), 'margin-*', axis)}px`;
      return {
        [`--${axis}`]: size > 0 ? `${size / 100}px` : '',
        [`--full-${axis}`]: size > 0 ? full : '',
        [`.measured-${axis}`]: size > 0 ? 'on' : '',
      };
    });
  }
}
