// How one page gives way to another, in the router and in a Navigation.
import { SlideEffect } from '../../../../catalogue/enums.js';
import type { PageEffect, PageMove } from '../../../view/index.js';
import type { PageTurn } from '../../shared/navigation.js';
import { live } from '../definition.js';
import { type Options, text } from '../values.js';
import { type Ghost, ghostOf, prefersStill } from './ghost.js';
import { EASING, type Timing, timingOf } from './timing.js';
import { awayLook, growFrom } from './transition.js';

const DEFAULT_TIMING = { duration: 250, easing: EASING, fill: 'both' } as const;

/** The old page alone moves, so the new one can be measured and used at once. */
const TURNS: Readonly<Record<PageTurn, PropertyIndexedKeyframes>> = {
  left: { translate: ['0', '-25%'], clipPath: ['inset(0)', 'inset(0 75% 0 0)'] },
  right: { translate: ['0', '100%'], boxShadow: ['0 0 32px #0003', '0 0 32px #0000'] },
  up: { clipPath: ['inset(0)', 'inset(0 0 100%)'] },
  down: { translate: ['0', '0 100%'] },
  fade: { opacity: [1, 0] },
};

export function turnAway(ghost: Ghost, turn: PageTurn): void {
  ghost.play(() => [ghost.copy.animate(TURNS[turn], DEFAULT_TIMING)]);
}

const sharedOptions = /* @__PURE__ */ new WeakMap<Element, Options>();
/** Where the last page that left had its shared elements. */
let sharedPlaces = /* @__PURE__ */ new Map<string, DOMRect>();

export const sharedTransition = /* @__PURE__ */ live((element, id: unknown, options?: Options) => {
  element.dataset.shared = text(id);
  sharedOptions.set(element, { curve: 'linear', ...options });
});

function sharedIn(page: HTMLElement): HTMLElement[] {
  const marked = page.querySelectorAll<HTMLElement>('[data-shared]:not([data-shared=""])');
  return [...marked].filter((element) => element.checkVisibility());
}

function slideOf(side: unknown): string {
  if (side === SlideEffect.Top || side === SlideEffect.Bottom) return side === SlideEffect.Top ? '0 -100%' : '0 100%';
  return side === SlideEffect.Left || side === SlideEffect.START ? '-100%' : '100%';
}

/** Plays a PageTransitionEnter or PageTransitionExit, and tells it of each frame. */
function playEffect(page: HTMLElement, { options, look, report }: PageEffect, entering: boolean): Animation {
  const timing: Timing = timingOf({ curve: 'linear', ...options });
  const away: Keyframe = Object.assign({}, ...Object.entries(look).map(([type, effect]) => awayLook({ type, effect })));
  if (look.slide !== undefined) away.translate = slideOf(look.slide);
  // A picture cannot follow the state that `onExit` drives.
  if (!entering && report && Object.keys(away).length === 0) away.opacity = 0;
  const animation = page.animate([{ ...away, offset: entering ? 0 : 1 }], {
    ...timing,
    fill: entering ? 'backwards' : 'both',
  });
  const frame = (): void => {
    const running = animation.playState === 'running';
    report!(running ? (animation.effect!.getComputedTiming().progress ?? 1) : 1);
    if (running) requestAnimationFrame(frame);
  };
  if (report) frame();
  return animation;
}

function leave(page: HTMLElement, { back, effect }: PageMove): void {
  sharedPlaces = new Map(sharedIn(page).map((element) => [element.dataset.shared!, element.getBoundingClientRect()]));
  const ghost = ghostOf(page, true);
  if (!ghost) return;
  if (effect) ghost.play(() => [playEffect(ghost.copy, effect, false)], !back);
  else turnAway(ghost, sharedPlaces.size > 0 ? 'fade' : back ? 'right' : 'left');
}

function enter(page: HTMLElement, { effect }: PageMove): void {
  const places = sharedPlaces;
  if (prefersStill()) return effect?.report?.(1);
  if (effect) playEffect(page, effect, true);
  // By then the page has been measured.
  requestAnimationFrame(() => {
    for (const element of sharedIn(page)) {
      const from = places.get(element.dataset.shared!);
      if (from) growFrom(element, from, timingOf(sharedOptions.get(element)!));
    }
  });
}

export function movePage(page: HTMLElement, move: PageMove): void {
  (move.entering ? enter : leave)(page, move);
}
