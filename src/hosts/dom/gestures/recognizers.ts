import { GestureMode, PanDirection, SwipeDirection } from '../../../../catalogue/enums.js';
import type { Gesture, GestureCallback } from '../../shared/gesture.js';
import type { Track } from './track.js';

export type Phase = 'down' | 'move' | 'up' | 'cancel';

/** Follows one touch on behalf of one gesture. */
export type Recognizer = (phase: Phase) => void;

export interface Context {
  readonly track: Track;
  /** Asks to be the gesture that this touch is. False if another already is. */
  claim(): boolean;
  emit(gesture: Gesture, callback: GestureCallback, detail?: object): void;
  /** Shared by all of a touch's recognizers: a double tap that is half done makes single taps wait. */
  readonly taps: { unfinished: boolean };
}

/** A finger that moves further than this is no tap and no long press. */
const SLOP = 15;
const TAP_GAP_MS = 300;

const tapCounts = /* @__PURE__ */ new WeakMap<Gesture, { count: number; time: number }>();
let waitingTap: ReturnType<typeof setTimeout> | undefined;

function tap(gesture: Gesture, { track, claim, emit, taps }: Context): Recognizer {
  const { count = 1, fingers = 1 } = gesture.options;
  const earlier = tapCounts.get(gesture);
  const done = earlier && track.event.timeStamp - earlier.time < TAP_GAP_MS ? earlier.count : 0;
  if (done) clearTimeout(waitingTap);
  let moved = false;
  return (phase) => {
    moved ||= track.distance > SLOP;
    if (phase !== 'up' || track.fingers.size > 1 || moved || track.most < fingers) return;
    const complete = done + 1 >= count;
    const act = (): void => void (claim() && emit(gesture, 'onAction'));
    tapCounts.set(gesture, { count: complete ? 0 : done + 1, time: track.event.timeStamp });
    if (!complete) taps.unfinished = true;
    else if (taps.unfinished) waitingTap = setTimeout(act, TAP_GAP_MS);
    else act();
  };
}

function longPress(gesture: Gesture, { track, claim, emit }: Context): Recognizer {
  const { duration = 500, fingers = 1, repeat } = gesture.options;
  let active = false;
  const timer = setInterval(
    () => {
      const held = track.fingers.size >= fingers && (active || claim());
      if (!held || !repeat) clearInterval(timer);
      if (held) emit(gesture, 'onAction', { repeat: !!repeat });
      active ||= held;
    },
    duration > 0 ? duration : 500,
  );
  return (phase) => {
    const over = phase === 'up' || phase === 'cancel';
    if (over || (!active && track.distance > SLOP)) clearInterval(timer);
    if (over && active) emit(gesture, phase === 'up' ? 'onActionEnd' : 'onActionCancel');
    active &&= !over;
  };
}

/** A gesture that starts once `begun` holds, reports each move, and ends when a finger lifts. */
function continuous(
  gesture: Gesture,
  { track, claim, emit }: Context,
  fingers: number,
  begun: () => boolean,
): Recognizer {
  let state: 'waiting' | 'active' | 'over' = 'waiting';
  return (phase) => {
    if (phase === 'move' && state === 'waiting' && track.fingers.size >= fingers && begun()) {
      state = claim() ? 'active' : 'over';
      if (state === 'active') emit(gesture, 'onActionStart');
    }
    if (state !== 'active' || phase === 'down') return;
    if (phase === 'move') return emit(gesture, 'onActionUpdate');
    if (phase === 'up' && track.fingers.size > fingers) return;
    state = 'over';
    emit(gesture, phase === 'up' ? 'onActionEnd' : 'onActionCancel');
  };
}

/** The one PanDirection that the touch has mostly gone in. */
function headingOf({ offsetX, offsetY }: Track): number {
  if (Math.abs(offsetX) > Math.abs(offsetY)) return offsetX < 0 ? PanDirection.Left : PanDirection.Right;
  return offsetY < 0 ? PanDirection.Up : PanDirection.Down;
}

function swipe(gesture: Gesture, { track, claim, emit }: Context): Recognizer {
  const { direction = SwipeDirection.All, speed = 100, fingers = 1 } = gesture.options;
  return (phase) => {
    if (phase !== 'up' || track.fingers.size > 1 || track.most < fingers || track.distance <= SLOP) return;
    const way = headingOf(track) & PanDirection.Horizontal ? SwipeDirection.Horizontal : SwipeDirection.Vertical;
    if (direction & way && Math.hypot(...track.velocity) >= speed && claim()) emit(gesture, 'onAction');
  };
}

function group(gesture: Gesture, context: Context): Recognizer {
  const { mode } = gesture.options;
  const claimed: number[] = [];
  const members = gesture.members.map((member, index) => {
    const claim = (): boolean => {
      if (claimed.includes(index)) return true;
      if (mode === GestureMode.Exclusive && claimed.length) return false;
      if ((mode === GestureMode.Sequence && claimed.length !== index) || !context.claim()) return false;
      claimed.push(index);
      return true;
    };
    return recognizer(member, {
      ...context,
      claim,
      taps: mode === GestureMode.Parallel ? { unfinished: false } : context.taps,
    });
  });
  return (phase) => {
    for (const member of members) member(phase);
    const brokenOff = mode === GestureMode.Sequence && claimed.length > 0 && claimed.length < members.length;
    if (brokenOff && (phase === 'up' || phase === 'cancel')) context.emit(gesture, 'onCancel');
  };
}

export function recognizer(gesture: Gesture, context: Context): Recognizer {
  const { track } = context;
  const { fingers, direction = PanDirection.All, distance = 5, angle = 1 } = gesture.options;
  switch (gesture.type) {
    case 'pan':
      return continuous(
        gesture,
        context,
        fingers ?? 1,
        () => track.distance >= distance && !!(direction & headingOf(track)),
      );
    case 'pinch':
      return continuous(gesture, context, fingers ?? 2, () => Math.abs(track.spread.growth) >= distance);
    case 'rotation':
      return continuous(gesture, context, fingers ?? 2, () => Math.abs(track.spread.turn) >= angle);
    default:
      return { tap, longPress, swipe, group }[gesture.type](gesture, context);
  }
}
