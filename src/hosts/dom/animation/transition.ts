// How elements appear and disappear.
import { TransitionEdge, TransitionType } from '../../../../catalogue/enums.js';
import { afterFlush, currentScope, type Scope } from '../../../view/index.js';
import { TransitionEffect } from '../../shared/transition-effect.js';
import { rotation } from '../attributes/position.js';
import { live } from '../definition.js';
import { eachSibling, motion } from '../host.js';
import { length, number, type Options, text } from '../values.js';
import { type Timing, timingOf } from './timing.js';

interface Transition {
  /** By whether it is for appearing. */
  readonly effects: Map<boolean, TransitionEffect>;
  readonly scope: Scope;
  onFinish?: unknown;
}

const transitions = /* @__PURE__ */ new WeakMap<Node, Transition>();

/** That of the animateTo whose changes are being applied. */
let current: Timing | undefined;

/** The element's look while it is away. */
export function awayLook({ type, effect }: Pick<TransitionEffect, 'type' | 'effect'>): Keyframe {
  const options = (effect ?? {}) as Options;
  switch (type) {
    case 'opacity':
      return { opacity: number(effect, 1) };
    case 'translate':
      return { translate: `${length(options.x) || 0} ${length(options.y) || 0}` };
    case 'scale':
      return { scale: `${number(options.x, 1)} ${number(options.y, 1)}` };
    case 'rotate':
      return { rotate: rotation(options) };
    case 'move': {
      const { TOP, BOTTOM, START, END } = TransitionEdge;
      return {
        translate: { [TOP]: '0 -100vh', [BOTTOM]: '0 100vh', [START]: '-100vw 0', [END]: '100vw 0' }[effect as 0],
      };
    }
    case 'slideSwitch':
      return { scale: 0.8, opacity: 0 };
    default:
      return {};
  }
}

/** An effect without an animation of its own takes that of the effect before it, or else animateTo's. */
export function playTransition(
  element: HTMLElement,
  first: TransitionEffect,
  appearing: boolean,
  inherited: Timing | undefined,
): Animation[] {
  const timing = first.options ? timingOf(first.options) : inherited;
  const combined = first.next ? playTransition(element, first.next, appearing, timing) : [];
  if (first.type === 'asymmetric') {
    const halves = first.effect as Record<string, TransitionEffect>;
    return [...playTransition(element, halves[appearing ? 'appear' : 'disappear'], appearing, timing), ...combined];
  }
  if (!timing?.duration || first.type === 'identity') return combined;
  const frame = { ...awayLook(first), offset: appearing ? 0 : 1 };
  return [element.animate([frame], { ...timing, fill: appearing ? 'backwards' : 'both' }), ...combined];
}

function run(
  target: HTMLElement,
  owner: Node,
  appearing: boolean,
  timing: Timing | undefined,
): Promise<unknown> | undefined {
  const own = transitions.get(owner);
  const effect = own ? own.effects.get(appearing) : TransitionEffect.OPACITY;
  const animations = effect ? playTransition(target, effect, appearing, timing) : [];
  if (!animations.length) return undefined;
  return Promise.allSettled(animations.map(({ finished }) => finished)).then(() =>
    own?.scope.call(own.onFinish, [appearing]),
  );
}

/** The element goes at once, and a lifeless copy plays its exit in its place, outside the layout. */
function leave(element: HTMLElement, before: ChildNode): void {
  const marked = [element, ...element.querySelectorAll('.transits')].filter((each) => transitions.has(each));
  if ((!marked.length && !current?.duration) || element.matches('.leaving') || !element.checkVisibility()) return;
  const place = element.getBoundingClientRect();
  const { width, height } = getComputedStyle(element);
  const copy = element.cloneNode(true) as HTMLElement;
  for (const each of [copy, ...copy.querySelectorAll('[id]')]) each.removeAttribute('id');
  copy.inert = true;
  copy.className = `${copy.className.replace(/rel-|measured-|weighted/g, '_')} leaving`;
  Object.assign(copy.style, {
    position: 'absolute',
    inset: '0 auto auto 0',
    gridArea: 'auto',
    margin: 0,
    width,
    height,
    maxWidth: 'none',
  });
  before.before(copy);
  const copies = [...(transitions.has(element) ? [copy] : []), ...copy.querySelectorAll<HTMLElement>('.transits')];
  const timing = current;
  const { x, y } = copy.getBoundingClientRect();
  copy.style.setProperty('transition', 'none', 'important');
  copy.style.inset = `${place.y - y}px auto auto ${place.x - x}px`;
  const exits = marked.length
    ? marked.map((owner, index) => run(copies[index], owner, false, timing))
    : [run(copy, element, false, timing)];
  if (exits.some(Boolean)) void Promise.all(exits).then(() => copy.remove());
  else copy.remove();
}

/** A long list that is cleared would take longer to copy than its fade is worth. */
const MAX_LEAVING = 50;

function followChanges(): void {
  motion.leave = (first, last) => {
    let left = MAX_LEAVING;
    eachSibling(first, last, (node) => {
      if (node instanceof HTMLElement && left-- > 0) leave(node, first as ChildNode);
    });
  };
  motion.enter = (element) => void run(element, element, true, current);
}

export function geometryTransition(element: HTMLElement, id: unknown): void {
  element.dataset.geometry = text(id);
}

function twinsIn(root: HTMLElement): HTMLElement[] {
  const marked = root.querySelectorAll<HTMLElement>('[data-geometry]:not([data-geometry=""],.leaving,.leaving *)');
  return [...marked].filter((element) => element.checkVisibility());
}

/** Brings the element to its own place and size from those of another. */
export function growFrom(element: HTMLElement, from: DOMRect, timing: Timing): void {
  const to = element.getBoundingClientRect();
  if (!to.width || !to.height) return;
  const shift = `${from.x - to.x + (from.width - to.width) / 2}px,${from.y - to.y + (from.height - to.height) / 2}px`;
  const scale = `${from.width / to.width},${from.height / to.height}`;
  element.animate({ transform: [`translate(${shift}) scale(${scale})`, 'none'] }, timing);
}

/** An element that takes over a geometry id starts where the one that had it was. */
function growFromTwins(root: HTMLElement, before: Map<HTMLElement, DOMRect>, timing: Timing): void {
  for (const element of twinsIn(root).filter((each) => !before.has(each))) {
    const from = [...before].find(([twin]) => twin.dataset.geometry === element.dataset.geometry)?.[1];
    if (from) growFrom(element, from, timing);
  }
}

/** Applies the changes of an animateTo. What they add or remove fades, unless it has a transition of its own. */
export function during(root: HTMLElement, timing: Timing, change: () => void): void {
  followChanges();
  const outer = current;
  const twins = new Map(twinsIn(root).map((element) => [element, element.getBoundingClientRect()]));
  const observer = new MutationObserver(() => {});
  observer.observe(root, { childList: true, subtree: true });
  current = timing;
  try {
    change();
  } finally {
    current = outer;
    const records = observer.takeRecords();
    observer.disconnect();
    growFromTwins(root, twins, timing);
    const added = new Set(records.flatMap((record) => [...record.addedNodes]));
    for (const record of records) for (const moved of record.removedNodes) added.delete(moved);
    for (const node of added) {
      if (!(node instanceof HTMLElement) || node.matches('.leaving,.ark-ghost,.transits,:has(.transits)')) continue;
      if (!added.has(node.parentNode!)) void run(node, node, true, timing);
    }
  }
}

/** The older form: `{ type, opacity, translate, scale, rotate }`. */
function fromOptions(options: Options): TransitionEffect {
  const parts = (['opacity', 'translate', 'scale', 'rotate'] as const).filter((name) => options[name] !== undefined);
  const effects = parts.map((name) => new TransitionEffect(name, options[name]));
  return effects.reduce(
    (all, next) => all.combine(next),
    effects.length ? TransitionEffect.IDENTITY : TransitionEffect.OPACITY,
  );
}

export const transition = /* @__PURE__ */ live((element, given?: TransitionEffect | Options, onFinish?: unknown) => {
  followChanges();
  if (!transitions.has(element)) {
    transitions.set(element, { effects: new Map(), scope: currentScope() });
    element.classList.add('transits');
    const timing = current;
    afterFlush(() => void run(element, element, true, timing));
  }
  const own = transitions.get(element)!;
  const effect =
    !given || given instanceof TransitionEffect ? (given ?? TransitionEffect.IDENTITY) : fromOptions(given);
  if (given?.type !== TransitionType.Delete) own.effects.set(true, effect);
  if (given?.type !== TransitionType.Insert) own.effects.set(false, effect);
  own.onFinish = onFinish;
});
