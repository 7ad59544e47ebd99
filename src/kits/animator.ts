import { guarded } from './async.js';
import { namedCurve } from './curve.js';

interface AnimatorOptions {
  readonly duration?: number;
  readonly easing?: string;
  readonly delay?: number;
  readonly direction?: string;
  /** -1 for ever. */
  readonly iterations?: number;
  readonly begin?: number;
  readonly end?: number;
}

export const FRAME_MS = 16;

class Animator {
  #options: AnimatorOptions;
  #elapsed = 0;
  #reversed = false;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(options: AnimatorOptions) {
    this.#options = options;
  }

  reset(options: AnimatorOptions): void {
    this.#rewind();
    this.#options = options;
  }

  update(options: AnimatorOptions): void {
    this.reset(options);
  }

  play(): void {
    let last = Date.now();
    this.#timer ??= setInterval(() => {
      this.#advance(Date.now() - last);
      last = Date.now();
    }, FRAME_MS);
  }

  reverse(): void {
    const { delay = 0 } = this.#options;
    if (this.#elapsed > delay && this.#length() < Infinity) this.#elapsed = 2 * delay + this.#length() - this.#elapsed;
    this.#reversed = !this.#reversed;
    this.play();
  }

  pause(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  cancel(): void {
    this.#rewind();
    this.#tell('onCancel');
  }

  finish(): void {
    const { duration = 0 } = this.#options;
    const last = this.#valueAt(this.#length() < Infinity && duration > 0 ? this.#length() / duration : 1);
    this.#rewind();
    this.#tell('onFrame', last);
    this.#tell('onFinish');
  }

  /** Frames come at one rate here, so the hint changes nothing. */
  setExpectedFrameRateRange(): void {}

  #length(): number {
    const { duration = 0, iterations = 1 } = this.#options;
    return iterations < 0 && duration > 0 ? Infinity : duration * Math.abs(iterations);
  }

  #rewind(): void {
    this.pause();
    this.#elapsed = 0;
    this.#reversed = false;
  }

  #advance(step: number): void {
    const { duration = 0, delay = 0 } = this.#options;
    const time = (this.#elapsed += step) - delay;
    if (time < 0) return;
    if (time >= this.#length()) return this.finish();
    if (Math.floor(time / duration) > Math.max(0, Math.floor((time - step) / duration))) this.#tell('onRepeat');
    this.#tell('onFrame', this.#valueAt(time / duration));
  }

  /** `progress` counts iterations; a whole number is the end of one. */
  #valueAt(progress: number): number {
    const { begin = 0, end = 1, easing = 'ease', direction = 'normal' } = this.#options;
    const iteration = Math.max(0, Math.ceil(progress) - 1);
    const turns = [
      direction.endsWith('reverse'),
      direction.startsWith('alternate') && iteration % 2 === 1,
      this.#reversed,
    ];
    const fraction = turns.filter(Boolean).length % 2 ? 1 - (progress - iteration) : progress - iteration;
    return begin + (end - begin) * namedCurve(easing).interpolate(fraction);
  }

  /** Before API 12 the handlers' names were in lower case. */
  #tell(name: string, value?: number): void {
    const handlers = this as unknown as Record<string, ((value?: number) => void) | undefined>;
    guarded(() => (handlers[name] ?? handlers[name.toLowerCase()])?.(value));
  }
}

export function createAnimator(options: AnimatorOptions): object {
  return new Animator(options);
}
