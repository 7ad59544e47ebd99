// Gestures compete for a touch: the first to be recognised wins, and a tie goes to the one that is asked first.
import { GestureMask, PanDirection, SwipeDirection } from '../../../../catalogue/enums.js';
import { currentScope, type Scope } from '../../../view/index.js';
import { Gesture } from '../../shared/gesture.js';
import type { Attribute } from '../definition.js';
import { delegate, handles } from '../events.js';
import { type Phase, type Recognizer, recognizer } from './recognizers.js';
import { Track } from './track.js';

interface Bound {
  readonly gesture: Gesture;
  readonly rank: 'priority' | 'normal' | 'parallel';
  readonly hidesChildren: boolean;
  readonly scope: Scope;
}

type Target = HTMLElement & { 'ark:gestures'?: Map<string, Bound> };

let touch: { track: Track; recognizers: Recognizer[] } | undefined;

/** A touch that has become a gesture is not also a click. */
let claimed = false;

function begin(event: PointerEvent): typeof touch {
  const track = new Track(event);
  const path = (event.composedPath() as Target[]).filter((element) => element instanceof HTMLElement);
  const all = path.flatMap((element, depth) =>
    [...(element['ark:gestures']?.values() ?? [])].map((bound) => ({ ...bound, element, depth })),
  );
  const mask = all.findLast((bound) => bound.hidesChildren)?.depth ?? 0;
  const clickDepth = path.findIndex(
    (element, depth) => depth >= mask && (handles(element, 'onClick') || element.matches('input,label')),
  );
  const ranked = (rank: Bound['rank']) => all.filter((bound) => bound.rank === rank && bound.depth >= mask);
  const taps = { unfinished: false };
  let winner: unknown;
  const recognizers = [...ranked('priority').reverse(), ...ranked('normal'), ...ranked('parallel')].map((bound) => {
    const { gesture, rank, element, depth, scope } = bound;
    const claim = (): boolean => {
      if (rank === 'parallel') return true;
      // A single tap yields to an onClick that is at least as near.
      const isTap = track.event.type === 'pointerup' && track.distance < 15 && (gesture.options.count ?? 1) === 1;
      if (!winner && isTap && rank === 'normal' && clickDepth >= 0 && clickDepth <= depth) return false;
      claimed ||= touch?.track === track;
      return (winner ??= bound) === bound;
    };
    return recognizer(gesture, {
      track,
      claim,
      taps,
      emit(source, name, detail) {
        if (element.isConnected) scope.call(source.callback(name), [{ ...track.describe(element), ...detail }]);
      },
    });
  });
  return recognizers.length ? { track, recognizers } : undefined;
}

function pointer(event: PointerEvent): void {
  const phase = event.type.slice('pointer'.length) as Phase;
  if (phase === 'down' && event.isPrimary) {
    // The end of the last touch may have gone to an element that was removed meanwhile.
    for (const step of touch?.recognizers ?? []) step('cancel');
    claimed = false;
    touch = event.button ? undefined : begin(event);
  }
  if (!touch || (phase !== 'down' && !touch.track.fingers.has(event.pointerId))) return;
  const { track, recognizers } = touch;
  if (phase !== 'cancel') track.update(event);
  for (const step of recognizers) step(phase);
  if (phase === 'cancel' || (phase === 'up' && track.fingers.size === 1)) touch = undefined;
  else if (phase === 'up') track.fingers.delete(event.pointerId);
}

function swallowClick(event: MouseEvent): void {
  if (claimed && event.detail) event.preventDefault();
  claimed = false;
}

/** The directions, as a PanDirection, in which the browser must leave a touch to the gesture. */
function directionsOf({ type, options, members }: Gesture): number {
  if (type === 'group') return members.reduce((all, member) => all | directionsOf(member), 0);
  if (type === 'pan') return options.direction ?? PanDirection.All;
  if (type !== 'swipe') return type === 'pinch' || type === 'rotation' ? PanDirection.All : 0;
  const { direction = SwipeDirection.All } = options;
  return (
    (direction & SwipeDirection.Horizontal && PanDirection.Horizontal) |
    (direction & SwipeDirection.Vertical && PanDirection.Vertical)
  );
}

function binder(rank: Bound['rank']): Attribute {
  return (element: Target, gesture: unknown, mask?: number) => {
    if (!(gesture instanceof Gesture)) return;
    for (const phase of ['down', 'move', 'up', 'cancel']) delegate(`pointer${phase}`, pointer, true);
    delegate('click', swallowClick, true);
    // Several gestures add up, but a binding that runs again replaces its own.
    const key = [rank, gesture.type, gesture.options.count, gesture.members.map(({ type }) => type)].join();
    const bound = (element['ark:gestures'] ??= new Map());
    bound.set(key, { gesture, rank, hidesChildren: mask === GestureMask.IgnoreInternal, scope: currentScope() });
    const taken = [...bound.values()].reduce((all, each) => all | directionsOf(each.gesture), 0);
    const free = `${taken & PanDirection.Horizontal ? '' : 'pan-x'} ${taken & PanDirection.Vertical ? '' : 'pan-y'}`;
    element.style.touchAction = taken ? free.trim() || 'none' : '';
  };
}

export const gesture = /* @__PURE__ */ binder('normal');
export const priorityGesture = /* @__PURE__ */ binder('priority');
export const parallelGesture = /* @__PURE__ */ binder('parallel');
