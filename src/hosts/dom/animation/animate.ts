// The browser finds what changed and from what, by starting CSS transitions. They are then given ArkUI's timing.
import { reportFault } from '../../../reactive/index.js';
import type { AnimationOptions } from '../../../view/host.js';
import type { DomHost } from '../definition.js';
import { addCss } from '../stylesheet.js';
import { type Timing, timingOf } from './timing.js';
import { during } from './transition.js';

/** On a larger page, elements that others push aside jump to their places: measuring all would cost frames. */
const MAX_GLIDING = 1500;

const timed = /* @__PURE__ */ new WeakSet<Animation>();

function placesIn(root: HTMLElement): Map<HTMLElement, [x: number, y: number]> {
  const elements = root.querySelectorAll<HTMLElement>('[class^=ark-]:not(span,.leaving,.leaving *)');
  const places = new Map<HTMLElement, [number, number]>();
  for (const element of elements.length > MAX_GLIDING ? [] : elements) {
    const parent = element.parentElement!;
    if (!element.offsetParent) continue;
    const beside = element.offsetParent !== parent;
    places.set(element, [
      element.offsetLeft - (beside ? parent.offsetLeft : 0),
      element.offsetTop - (beside ? parent.offsetTop : 0),
    ]);
  }
  return places;
}

/** Glides the elements that layout has moved at a stroke: by an insertion, a removal or a new alignment. */
function glide(root: HTMLElement, before: ReturnType<typeof placesIn>, timing: Timing): void {
  for (const [element, [x, y]] of placesIn(root)) {
    const [oldX, oldY] = before.get(element) ?? [x, y];
    if (Math.abs(oldX - x) + Math.abs(oldY - y) < 2) continue;
    element.animate({ translate: [`${oldX - x}px ${oldY - y}px`, '0 0'] }, { ...timing, composite: 'add' });
  }
}

function finish(onFinish: unknown, animations: Animation[], timing: Timing): void {
  if (typeof onFinish !== 'function' || timing.iterations === Infinity) return;
  // With nothing to move, the time still passes: an onFinish that starts the next animation must not spin.
  const ended = animations.length
    ? Promise.allSettled(animations.map((animation) => animation.finished))
    : new Promise((resolve) => setTimeout(resolve, timing.delay + timing.duration));
  ended.then(() => onFinish()).catch(reportFault);
}

export function animate({ root }: DomHost, options: AnimationOptions, change: () => void, element?: HTMLElement): void {
  addCss('.animating,.animating *{transition:all 1s linear!important}.ark{interpolate-size:allow-keywords}');
  const scope = element ?? root;
  const timing = timingOf(options);
  // Asking also brings styles up to date, so that what was set before is where the transitions start.
  const earlier = new Set(scope.getAnimations({ subtree: true }));
  const startedHere = (): Animation[] =>
    scope
      .getAnimations({ subtree: true })
      .filter((animation) => !earlier.has(animation) && !(animation instanceof CSSAnimation));
  const places = element || !timing.duration ? undefined : placesIn(root);
  const nested = scope.classList.contains('animating');
  scope.classList.add('animating');
  try {
    if (element) change();
    else during(root, timing, change);
  } finally {
    const transitions = startedHere().filter((animation) => animation instanceof CSSTransition);
    // A nested call has timed its own.
    const untimed = transitions.filter((transition) => !timed.has(transition));
    if (places) glide(root, places, timing);
    for (const transition of untimed) {
      timed.add(transition);
      transition.effect!.updateTiming(timing);
    }
    const started = startedHere();
    scope.classList.toggle('animating', nested);
    if (started.length || !element) finish(options.onFinish, started, timing);
  }
}

/** The view passes its options to {@link animate} with each change. */
export function animation(): void {}
