import { Curve } from '../../catalogue/enums.js';

type Bezier = readonly [number, number, number, number];

/** `ICurve`, with what a host needs to animate along it. */
export interface Easing {
  interpolate(fraction: number): number;
  /** A CSS easing function. */
  readonly css: string;
  /** In ms, for a spring, which sets its own pace. */
  readonly duration?: number;
}

/** In the order of the `curves.Curve` enum. */
const NAMED: Readonly<Record<string, Bezier>> = {
  Linear: [0, 0, 1, 1],
  Ease: [0.25, 0.1, 0.25, 1],
  EaseIn: [0.42, 0, 1, 1],
  EaseOut: [0, 0, 0.58, 1],
  EaseInOut: [0.42, 0, 0.58, 1],
  FastOutSlowIn: [0.4, 0, 0.2, 1],
  LinearOutSlowIn: [0, 0, 0.2, 1],
  FastOutLinearIn: [0.4, 0, 1, 1],
  ExtremeDeceleration: [0, 0, 0, 1],
  Sharp: [0.33, 0, 0.67, 1],
  Rhythm: [0.7, 0, 0.2, 1],
  Smooth: [0.4, 0, 0.4, 1],
  Friction: [0.2, 0, 0.2, 1],
};

const SAMPLES = 40;
const clamp = (value: number): number => Math.min(1, Math.max(0, value));

/** From a member of `Curve`, or a CSS-like name such as `ease-in` or `cubic-bezier(…)`. */
export function namedCurve(curve: unknown): Easing {
  const points = /^cubic-bezier\((.*)\)$/.exec(String(curve))?.[1].split(',').map(Number);
  if (points?.length === 4) return bezierCurve(points[0], points[1], points[2], points[3]);
  const spelled = String(curve).replaceAll('-', '').toLowerCase();
  const name = Object.keys(NAMED).find(
    (key) => Curve[key as keyof typeof Curve] === curve || key.toLowerCase() === spelled,
  );
  return bezierCurve(...NAMED[name ?? 'Linear']);
}

export function bezierCurve(x1: number, y1: number, x2: number, y2: number): Easing {
  const along = (t: number, first: number, second: number): number =>
    3 * (1 - t) ** 2 * t * first + 3 * (1 - t) * t * t * second + t ** 3;
  const interpolate = (fraction: number): number => {
    if (fraction <= 0 || fraction >= 1) return clamp(fraction);
    let t = 0.5;
    for (let step = 0.25; step > 1e-7; step /= 2) t += along(t, clamp(x1), clamp(x2)) < fraction ? step : -step;
    return along(t, y1, y2);
  };
  return Object.freeze({ interpolate, css: `cubic-bezier(${clamp(x1)},${+y1},${clamp(x2)},${+y2})` });
}

export function stepsCurve(count: number, end: boolean): Easing {
  const steps = Math.max(1, Math.floor(count) || 1);
  return Object.freeze({
    interpolate: (fraction: number) => clamp((Math.floor(clamp(fraction) * steps) + (end ? 0 : 1)) / steps),
    css: `steps(${steps},${end ? 'end' : 'start'})`,
  });
}

export function sampledCurve(at: (fraction: number) => number, duration?: number): Easing {
  const samples = Array.from({ length: SAMPLES + 1 }, (_, index) => +Number(at(index / SAMPLES)).toFixed(4));
  return Object.freeze({
    interpolate: (fraction: number) => at(clamp(fraction)),
    css: `linear(${samples.join(',')})`,
    duration,
  });
}

/** A damped spring released from 0 towards 1. `frequency` is in radians a second; a `ratio` of 1 is critical. */
export function springCurve(velocity: number, frequency: number, ratio: number, setsDuration: boolean): Easing {
  // Off the critical ratio by a hair, so that two formulas are enough.
  const damping = Math.max(0.01, ratio === 1 ? 0.9999 : ratio);
  const decay = damping * frequency;
  const beat = frequency * Math.sqrt(Math.abs(1 - damping * damping));
  const lead = (decay - velocity) / beat;
  const remaining = (time: number): number =>
    damping < 1
      ? Math.exp(-decay * time) * (Math.cos(beat * time) + lead * Math.sin(beat * time))
      : ((1 + lead) * Math.exp((beat - decay) * time) + (1 - lead) * Math.exp(-(beat + decay) * time)) / 2;
  const seconds = Math.log(1000) / (damping < 1 ? decay : decay - beat);
  return sampledCurve(
    (fraction) => (fraction < 1 ? 1 - remaining(fraction * seconds) : 1),
    setsDuration ? Math.round(seconds * 1000) : undefined,
  );
}
