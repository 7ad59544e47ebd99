import * as view from '../../../view/index.js';
import type { Attribute } from '../definition.js';
import { fire, handler } from '../events.js';
import { type Area, areaOf } from '../geometry.js';

export function onAppear(_element: HTMLElement, callback?: () => void): void {
  if (callback) view.onAppear(callback);
}

export function onDisAppear(_element: HTMLElement, callback?: () => void): void {
  if (callback) view.onDisAppear(callback);
}

export { onAppear as onAttach, onDisAppear as onDetach };

const areas = /* @__PURE__ */ new Map<HTMLElement, Area>();
let resizes: ResizeObserver | undefined;
let mutations: MutationObserver | undefined;
let frame = 0;

function compareAreas(): void {
  frame = 0;
  const shown = [...areas].filter(([element]) => element.checkVisibility());
  for (const [element, before, after] of shown.map(([each, area]) => [each, area, areaOf(each)] as const)) {
    if (!areas.has(element) || JSON.stringify(before) === JSON.stringify(after)) continue;
    areas.set(element, after);
    if (before.width !== after.width || before.height !== after.height) {
      fire(element, 'onSizeChange', ...[before, after].map(({ width, height }) => ({ width, height })));
    }
    fire(element, 'onAreaChange', before, after);
  }
}

function compareSoon(): void {
  frame ||= requestAnimationFrame(compareAreas);
}

/** The browser tells of resizes but not of moves, so look after whatever can move an element. */
function watchArea(element: HTMLElement): void {
  if (areas.has(element)) return;
  areas.set(element, { width: 0, height: 0, position: { x: 0, y: 0 }, globalPosition: { x: 0, y: 0 } });
  (resizes ??= new ResizeObserver(compareSoon)).observe(element);
  mutations ??= new MutationObserver(compareSoon);
  mutations.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  for (const type of ['scroll', 'resize', 'transitionend']) addEventListener(type, compareSoon, true);
  compareSoon();
  view.currentScope().onDispose(() => {
    areas.delete(element);
    resizes!.unobserve(element);
    if (!areas.size) mutations!.disconnect();
  });
}

export const onAreaChange = /* @__PURE__ */ handler('onAreaChange', watchArea);
export const onSizeChange = /* @__PURE__ */ handler('onSizeChange', watchArea);

const intersections = /* @__PURE__ */ new WeakMap<HTMLElement, IntersectionObserver>();
const keepVisibleAreaHandler: Attribute = /* @__PURE__ */ handler('onVisibleAreaChange');

export function onVisibleAreaChange(element: HTMLElement, ratios: number[] | undefined, callback: unknown): void {
  keepVisibleAreaHandler(element, callback as never);
  if (!intersections.has(element)) view.currentScope().onDispose(() => intersections.get(element)!.disconnect());
  intersections.get(element)?.disconnect();
  const threshold = (ratios ?? []).map((ratio) => Math.min(1, Math.max(0, ratio || 0)));
  const level = (ratio: number): number => threshold.filter((step) => (step ? ratio >= step : ratio > 0)).length;
  let last = 0;
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { intersectionRatio: ratio } of entries) {
        if (level(ratio) !== level(last)) fire(element, 'onVisibleAreaChange', ratio > last, ratio);
        last = ratio;
      }
    },
    // An element that only touches the edge counts as intersecting, so ask for the first sliver too.
    { threshold: [...threshold, 0.001] },
  );
  intersections.set(element, observer);
  observer.observe(element);
}

export function onVisibleAreaApproximateChange(
  element: HTMLElement,
  options: { ratios?: number[] },
  callback: unknown,
): void {
  onVisibleAreaChange(element, options?.ratios, callback);
}
