import { isDisabled } from './widget.js';

export interface Drag {
  horizontal(): boolean;
  /** Whether it takes a drag that began with this movement. */
  accepts(distance: number): boolean;
  /** A finger is left to the browser's own scrolling. */
  readonly scrollsNatively?: boolean;
  move(distance: number): void;
  /** The velocity is in pixels a second. */
  end(distance: number, velocity: number): void;
}

const SLOP = 6;
/** A pointer that has rested this many milliseconds has no velocity. */
const REST = 100;

let pressed: { event: PointerEvent; candidates: [HTMLElement, Drag][] } | undefined;

/** The press has become something else, and no drag comes of it. */
export function withholdDrag(): void {
  pressed?.candidates.splice(0);
}

/** Of the draggable elements under a pointer, the innermost that accepts its first movement gets the drag. */
export function draggable(element: HTMLElement, drag: Drag): void {
  element.addEventListener('pointerdown', (event) => {
    const target = event.target as Element;
    const ownsPointer = target.matches(
      event.pointerType === 'mouse' ? 'input,textarea,video[controls]' : '[type=range]',
    );
    if (event.button !== 0 || !event.isPrimary || ownsPointer || isDisabled(element)) return;
    if (pressed?.event !== event) follow((pressed = { event, candidates: [] }));
    pressed.candidates.push([element, drag]);
  });
}

/** The nearest element with a gesture of the app's on that axis. It comes before the components around it. */
function appPanning(target: HTMLElement | null, horizontal: boolean): HTMLElement | null {
  const taken = target?.style.touchAction && !target.style.touchAction.includes(horizontal ? 'pan-x' : 'pan-y');
  return taken || !target ? target : appPanning(target.parentElement, horizontal);
}

function follow({ event: down, candidates }: NonNullable<typeof pressed>): void {
  const listeners = new AbortController();
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => addEventListener(type, listener, { signal: listeners.signal, passive: false });
  let owner: Drag | undefined;
  let last = { distance: 0, time: down.timeStamp, velocity: 0 };
  const stop = (): void => {
    listeners.abort();
    pressed = undefined;
  };
  listen('pointermove', (event) => {
    if (event.pointerId !== down.pointerId) return;
    const [x, y] = [event.clientX - down.clientX, event.clientY - down.clientY];
    if (!owner) {
      if (Math.hypot(x, y) < SLOP) return;
      const horizontal = Math.abs(x) > Math.abs(y);
      const panned = appPanning(down.target as HTMLElement, horizontal);
      owner = candidates.find(
        ([element, drag]) =>
          !element.contains(panned) && drag.horizontal() === horizontal && drag.accepts(horizontal ? x : y),
      )?.[1];
      if (!owner || (owner.scrollsNatively && event.pointerType !== 'mouse')) return stop();
    }
    const distance = owner.horizontal() ? x : y;
    const velocity = ((distance - last.distance) / Math.max(8, event.timeStamp - last.time)) * 1000;
    last = { distance, time: event.timeStamp, velocity: (velocity + last.velocity) / 2 };
    owner.move(distance);
  });
  const release = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    stop();
    if (!owner) return;
    swallowClick();
    owner.end(last.distance, event.timeStamp - last.time > REST ? 0 : last.velocity);
  };
  listen('pointerup', release);
  listen('pointercancel', release);
  listen('touchmove', (event) => owner && event.cancelable && event.preventDefault());
  listen('dragstart', (event) => event.preventDefault());
}

/** The browser follows a drag with a click, which is none. */
export function swallowClick(): void {
  const listeners = new AbortController();
  const swallow = (event: Event): void => {
    event.stopImmediatePropagation();
    event.preventDefault();
  };
  addEventListener('click', swallow, { capture: true, once: true, signal: listeners.signal });
  addEventListener('pointerdown', () => listeners.abort(), { capture: true, signal: listeners.signal });
  setTimeout(() => listeners.abort());
}

/** How many pages a released drag turns: 1 is the next. */
export function pagesTurned(distance: number, velocity: number, pageSize: number): number {
  const flung = Math.abs(velocity) > 600 && velocity * distance > 0;
  return flung || Math.abs(distance) > pageSize / 2 ? -Math.sign(distance) : 0;
}
