// Components that show an amount. They are drawn by CSS alone, from custom properties.
import { DataPanelType } from '../../../../catalogue/enums.js';
import type { Component } from '../definition.js';
import { colorsOf } from '../paint.js';
import { style } from '../style.js';
import { addCss } from '../stylesheet.js';
import { color, extent, number, numeric, type Options, text } from '../values.js';

/** A disc in the middle of a size container. */
const DISC = 'content:"";position:absolute;inset:0;margin:auto;width:100cqmin;height:100cqmin;border-radius:50%;';
const HOLE = 'radial-gradient(closest-side,#0000 calc(100% - var(--stroke) - .5px),#000 calc(100% - var(--stroke)))';
const TRACK = 'light-dark(#0000001a,#ffffff26)';

/** Square and as large as may be, unless it is given a size. */
const SQUARE =
  'position:relative;container-type:size;aspect-ratio:1;&:not(.sized-x,.sized-y){width:100vw;max-width:100%;max-height:100%}';

/** A dot on the ring's middle line, `turns` clockwise from the top. */
function dot(turns: string, ink: string, radius = 'var(--stroke)/2'): string {
  const reach = '(50% - var(--stroke)/2)';
  const place = `calc(50% + sin(${turns})*${reach}) calc(50% - cos(${turns})*${reach})`;
  return `radial-gradient(circle at ${place},${ink} calc(${radius} - .3px),#0000 calc(${radius} + .3px))`;
}

/** Sets `--amount` to the value's share of the range, which is kept where a screen reader finds it. */
function setAmount(element: HTMLElement, given: unknown): void {
  addCss('@property --amount{syntax:"<number>";inherits:true;initial-value:0}');
  const [min, max] = [number(element.ariaValueMin), number(element.ariaValueMax, 100)];
  const amount = Math.min(max, Math.max(min, number(given)));
  element.ariaValueNow = `${amount}`;
  element.style.setProperty('--amount', `${(amount - min) / (max - min) || 0}`);
}

/** `.value()` wins over the value among the arguments, whichever changes last. */
function value(element: HTMLElement, amount: unknown): void {
  element.dataset.value = numeric(amount);
  setAmount(element, amount);
}

export const Progress = /* @__PURE__ */ ((): Component => ({
  // The numbers are those of ProgressType.
  css:
    `--stroke:4px;--ink:var(--accent);--first:var(--ink);--track:${TRACK};position:relative;container-type:size;transition:--amount .3s;` +
    '&:is([data-type="0"],[data-type="4"]){width:100vw;height:var(--stroke);&:not(.sized-x){max-width:100%}' +
    '&:before{content:"";position:absolute;inset:0;margin:auto;height:var(--stroke);border-radius:var(--radius,99px);' +
    'background:linear-gradient(90deg,var(--first),var(--ink)) 0/calc(var(--amount)*100%) no-repeat var(--track)}}' +
    '&[data-type="4"][data-type]{height:28px;&:before{height:100%;content:attr(data-label);text-align:center;font-size:12px;align-content:center}}' +
    `&:is([data-type="1"],[data-type="2"],[data-type="3"]){aspect-ratio:1;&:not(.sized-x,.sized-y){width:72px}` +
    `&:before{${DISC}background:conic-gradient(from 0deg,var(--first),var(--ink) calc(var(--amount)*1turn),var(--track) 0)}}` +
    `&[data-type="1"]:before{mask:${HOLE}}` +
    `&[data-type="1"]:not([aria-valuenow="0"]):after{${DISC}background:${dot('0deg', 'var(--first)')},${dot('var(--amount)*1turn', 'var(--ink)')}}` +
    `&[data-type="3"]:before{mask:${HOLE} intersect,repeating-conic-gradient(#000 0 calc(.5turn/var(--marks,120)),#0000 0 calc(1turn/var(--marks,120)))}`,
  build(element) {
    element.role = 'progressbar';
    element.dataset.type = '0';
  },
  attributes: {
    args(element, options?: Options) {
      element.dataset.type = `${number(options?.type ?? options?.style)}`;
      element.ariaValueMax = `${number(options?.total) > 0 ? number(options?.total) : 100}`;
      setAmount(element, element.dataset.value ?? options?.value);
    },
    value,
    color(element, paint: unknown) {
      element.style.setProperty('--first', colorsOf(paint)[0] ?? '');
      element.style.setProperty('--ink', colorsOf(paint).at(-1) ?? '');
    },
    backgroundColor: /* @__PURE__ */ style('--track', color),
    style(element, options?: Options) {
      element.style.setProperty('--stroke', extent(options?.strokeWidth, '0px'));
      element.style.setProperty('--radius', extent(options?.strokeRadius, '0px'));
      element.style.setProperty('--marks', numeric(options?.scaleCount));
      element.dataset.label = text(options?.content);
    },
  },
}))();

export const LoadingProgress: Component = {
  css:
    `color:light-dark(#666,#aaa);${SQUARE}` +
    `&:before{${DISC}scale:.66;background:conic-gradient(#0000,currentColor);mask:${HOLE};--stroke:12cqmin;animation:ark-spin 1s linear infinite}` +
    '&[aria-busy=false]:before{display:none}',
  build(element) {
    addCss('@keyframes ark-spin{to{rotate:1turn}}');
    element.role = 'progressbar';
  },
  attributes: {
    color: /* @__PURE__ */ style('color', color),
    enableLoading: (element, on: unknown) => void (element.ariaBusy = on === false ? 'false' : null),
  },
};

/** Stops that give each colour a hard-edged band; `end` is the CSS for where a running share ends. */
function bands(inks: string[], shares: number[], end: (share: number) => string): string {
  let sum = 0;
  return shares.map((share, index) => `${inks[index]} 0 ${end((sum += share))}`).join();
}

const SWEEP = 'mod(var(--end,360deg) - var(--start,0deg) - .01deg,360deg)';

export const Gauge = /* @__PURE__ */ ((): Component => ({
  css:
    `--stroke:4px;display:grid;grid-template:100%/100%;place-items:center;${SQUARE}&>*{z-index:0}` +
    `&:before{${DISC}mask:${HOLE};background:conic-gradient(from var(--start,0deg),var(--bands,#64bb5c,#f7ce00,#e84026 var(--sweep)),#0000 0)}` +
    `--sweep:${SWEEP};&:not(.plain):after{${DISC}background:${dot('var(--start,0deg) + var(--amount)*var(--sweep)', 'currentColor', 'var(--stroke)/3 + 1px')}}`,
  build: (element) => void (element.role = 'meter'),
  attributes: {
    args(element, options?: Options) {
      element.ariaValueMin = `${number(options?.min)}`;
      element.ariaValueMax = `${number(options?.max, 100)}`;
      setAmount(element, element.dataset.value ?? options?.value);
    },
    value,
    startAngle: /* @__PURE__ */ style('--start', (angle) => numeric(angle, 'deg')),
    endAngle: /* @__PURE__ */ style('--end', (angle) => numeric(angle, 'deg')),
    strokeWidth: /* @__PURE__ */ style('--stroke', (value) => extent(value, '0px')),
    colors(element, value: unknown) {
      const pairs = (Array.isArray(value) ? value : [[value, 1]]) as unknown[][];
      const total = pairs.reduce((sum, pair) => sum + number(pair[1]), 0) || 1;
      const inks = pairs.map((pair) => colorsOf(pair[0])[0] ?? '#e84026');
      const shares = pairs.map((pair) => number(pair[1]) / total);
      element.style.setProperty('--bands', value ? bands(inks, shares, (share) => `calc(${share}*var(--sweep))`) : '');
    },
    indicator: (element, look: unknown) => void element.classList.toggle('plain', look === null),
  },
}))();

const PANEL_INKS = ['#f7ce00', '#f99b11', '#f56b36', '#e84026', '#e64566', '#ac49f5', '#564af7', '#46b1e3', '#61cfbe'];

export const DataPanel: Component = {
  css:
    `--stroke:24px;--track:${TRACK};&:not(.line){${SQUARE}&:before{${DISC}mask:${HOLE};background:conic-gradient(var(--bands),var(--track) 0)}}` +
    '&.line{width:100vw;height:24px;border-radius:99px;&:not(.sized-x){max-width:100%}' +
    'background-image:linear-gradient(90deg,var(--bands),var(--track) 0)}',
  attributes: {
    args(element, options?: Options) {
      const given = Array.isArray(options?.values) ? (options.values as unknown[]) : [];
      const values = given.slice(0, PANEL_INKS.length).map((value) => Math.max(0, number(value)));
      const sum = values.reduce((total, value) => total + value, 0);
      const max = number(options?.max, 100);
      const inks = PANEL_INKS.map((ink, index) => `var(--ink-${index},${ink})`);
      const shares = values.map((value) => value / (Math.max(max, sum) || 1));
      element.style.setProperty('--bands', bands(inks, shares, (share) => `${share * 100}%`) || '#0000 0');
      element.classList.toggle('line', options?.type === DataPanelType.Line);
    },
    valueColors(element, inks?: unknown[]) {
      PANEL_INKS.forEach((_, index) => element.style.setProperty(`--ink-${index}`, colorsOf(inks?.[index])[0] ?? ''));
    },
    trackBackgroundColor: /* @__PURE__ */ style('--track', color),
    strokeWidth: /* @__PURE__ */ style('--stroke', (value) => extent(value, '0px')),
  },
};
