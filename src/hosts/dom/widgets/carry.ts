// Picking something up with a long press, and carrying it about.
import type { Builder, Scope } from '../../../view/index.js';
import { addCss } from '../stylesheet.js';
import { swallowClick, withholdDrag } from './drag.js';
import { isDisabled, markerIn, part } from './widget.js';

export interface Load {
  /** What is picked up. */
  readonly source: HTMLElement;
  /** A builder to draw under the pointer, in place of a copy of the source. */
  readonly preview: unknown;
  move(event: PointerEvent): void;
  /** The event is a `pointerup` or a `pointercancel`. */
  drop(event: PointerEvent): void;
}

const HOLD = 350;
const SLOP = 10;

/** Of nested elements, the innermost that has a load takes the press. */
let taken: PointerEvent | undefined;

/** Returns what removes it. */
function showPreview({ source, preview }: Load, scope: Scope): [HTMLElement, () => void] {
  addCss(
    '.ark-carried{position:absolute;z-index:1002;translate:-50% -50%;opacity:.9;width:max-content;&,*{pointer-events:none!important}}',
  );
  const holder = part(source.closest('.ark')!, 'carried wrap-x wrap-y');
  const stop = typeof preview === 'function' ? scope.render(preview as Builder, markerIn(holder)) : undefined;
  if (!stop) {
    const copy = holder.appendChild(source.cloneNode(true) as HTMLElement);
    for (const each of [copy, ...copy.querySelectorAll('[id]')]) each.removeAttribute('id');
    Object.assign(copy.style, {
      position: 'static',
      width: `${source.offsetWidth}px`,
      height: `${source.offsetHeight}px`,
    });
  }
  return [holder, () => (stop?.(), holder.remove())];
}

/** `pickUp` is asked once a press has lasted, and may decline. */
export function carriable(element: HTMLElement, scope: Scope, pickUp: (down: PointerEvent) => Load | undefined): void {
  element.addEventListener('pointerdown', (down) => {
    if (down.button !== 0 || !down.isPrimary || isDisabled(element)) return;
    const listeners = new AbortController();
    const options = { signal: listeners.signal, passive: false };
    let carried: { load: Load; holder: HTMLElement; remove(): void } | undefined;
    const follow = ({ clientX, clientY }: PointerEvent): void => {
      const { x, y } = carried!.holder.parentElement!.getBoundingClientRect();
      Object.assign(carried!.holder.style, { left: `${clientX - x}px`, top: `${clientY - y}px` });
    };
    const timer = setTimeout(() => {
      const load = taken !== down && element.isConnected ? pickUp(down) : undefined;
      if (!load) return listeners.abort();
      taken = down;
      withholdDrag();
      const [holder, remove] = showPreview(load, scope);
      carried = { load, holder, remove };
      follow(down);
    }, HOLD);
    const end = (event: PointerEvent): void => {
      clearTimeout(timer);
      listeners.abort();
      if (!carried) return;
      swallowClick();
      carried.remove();
      carried.load.drop(event);
    };
    const move = (event: PointerEvent): void => {
      if (carried) {
        follow(event);
        carried.load.move(event);
      } else if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLOP) end(event);
    };
    addEventListener('pointermove', move, options);
    addEventListener('pointerup', end, options);
    addEventListener('pointercancel', end, options);
    for (const type of ['touchmove', 'contextmenu']) {
      addEventListener(type, (event) => carried && event.cancelable && event.preventDefault(), options);
    }
  });
}

/** The elements under a pointer, innermost first. */
export function elementsUnder({ clientX, clientY }: PointerEvent): HTMLElement[] {
  const found: HTMLElement[] = [];
  for (let at = document.elementFromPoint(clientX, clientY); at; at = at.parentElement) found.push(at as HTMLElement);
  return found;
}
