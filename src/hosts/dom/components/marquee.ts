import { currentScope } from '../../../view/index.js';
import type { Component } from '../definition.js';
import { fire, handler } from '../events.js';
import { number, type Options, text } from '../values.js';

/** A step is the distance in vp that the text moves in this time. */
const STEP_MS = 85;

interface Run {
  options?: { start: boolean; step: number; loop: number; fromStart: boolean };
  animation?: Animation;
}

const runs = /* @__PURE__ */ new WeakMap<HTMLElement, Run>();

/** The text rolls only if it is wider than its box. */
function roll(element: HTMLElement, run: Run, lap = 1): void {
  const line = element.firstChild as HTMLElement;
  run.animation?.cancel();
  if (!run.options?.start || line.offsetWidth <= element.clientWidth) return;
  const { step, loop, fromStart } = run.options;
  if (lap === 1) fire(element, 'onStart');
  const duration = ((line.offsetWidth + element.clientWidth) / step) * STEP_MS;
  const translate = [`${element.clientWidth}px`, '-100%'];
  run.animation = line.animate({ translate }, { duration, direction: fromStart ? 'normal' : 'reverse' });
  run.animation.onfinish = () => {
    fire(element, 'onBounce');
    if (lap === loop) fire(element, 'onFinish');
    else roll(element, run, lap + 1);
  };
}

export const Marquee: Component = {
  css: 'overflow:clip;align-content:center;white-space:pre;&:not(.sized-x){max-width:100%}&>div{width:max-content}',
  build: (element) => element.append(document.createElement('div')),
  setup(element) {
    const run: Run = {};
    const observer = new ResizeObserver(() => roll(element, run));
    runs.set(element, run);
    observer.observe(element);
    observer.observe(element.firstElementChild!);
    currentScope().onDispose(() => {
      observer.disconnect();
      run.animation?.cancel();
    });
  },
  attributes: {
    args(element, options?: Options) {
      const run = runs.get(element)!;
      const step = number(options?.step);
      const wasStarted = run.options?.start;
      const start = !!options?.start;
      run.options = {
        start,
        step: step > 0 ? step : 6,
        loop: number(options?.loop, -1),
        fromStart: options?.fromStart !== false,
      };
      element.firstChild!.textContent = text(options?.src);
      // The first layout starts it, through the observer.
      if (wasStarted === undefined || start === wasStarted) return;
      if (!start) run.animation?.pause();
      else if (run.animation?.playState === 'paused') run.animation.play();
      else queueMicrotask(() => roll(element, run));
    },
    onStart: /* @__PURE__ */ handler('onStart'),
    onBounce: /* @__PURE__ */ handler('onBounce'),
    onFinish: /* @__PURE__ */ handler('onFinish'),
  },
};
