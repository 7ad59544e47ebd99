import type { AnimationOptions } from '../../../view/host.js';
import { number } from '../values.js';

/** The control points of the members of `Curve` that CSS has no name for. */
const CURVES: Readonly<Record<string, string>> = {
  'fast-out-slow-in': '.4,0,.2,1',
  'linear-out-slow-in': '0,0,.2,1',
  'fast-out-linear-in': '.4,0,1,1',
  'extreme-deceleration': '0,0,0,1',
  sharp: '.33,0,.67,1',
  rhythm: '.7,0,.2,1',
  smooth: '.4,0,.4,1',
  friction: '.2,0,.2,1',
};

/** The curve of the system's own animations. */
export const EASING = 'cubic-bezier(.2,0,.2,1)';

export interface Timing extends EffectTiming {
  duration: number;
  delay: number;
}

/** An `AnimateParam` for the Web Animations API. A curve is a member of `Curve`, CSS, or made by the curves module. */
export function timingOf(options: AnimationOptions): Timing {
  const made = options.curve as { css?: string; duration?: number } | undefined;
  const name = String(made?.css ?? options.curve);
  const easing = Object.hasOwn(CURVES, name) ? `cubic-bezier(${CURVES[name]})` : name;
  const tempo = number(options.tempo, 1);
  const iterations = number(options.iterations, 1);
  const direction = String(options.playMode);
  return {
    duration: tempo > 0 ? Math.max(0, made?.duration ?? number(options.duration, 1000)) / tempo : 0,
    delay: number(options.delay),
    easing:
      CSS.supports('animation-timing-function', easing) && !/var|^(inh|ini|uns|rev)/.test(easing)
        ? easing
        : 'ease-in-out',
    iterations: iterations < 0 ? Infinity : iterations,
    direction: /^(reverse|alternate(-reverse)?)$/.test(direction) ? (direction as PlaybackDirection) : 'normal',
    fill: 'backwards',
  };
}
