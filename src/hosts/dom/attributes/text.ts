import { TextOverflow } from '../../../../catalogue/enums.js';
import { measureWith, watchSize } from '../measure.js';
import { shadowPaint } from '../paint.js';
import { mark, sides } from '../sizing.js';
import { choice, style } from '../style.js';
import { addCss, ownProperties } from '../stylesheet.js';
import { color, extent, keyword, length, number, numeric, type Options, quoted, text } from '../values.js';
import { compound } from './border.js';

const WEIGHTS: Readonly<Record<string, number>> = {
  lighter: 100,
  normal: 400,
  regular: 400,
  medium: 500,
  bold: 700,
  bolder: 900,
};

function weight(value: unknown): string {
  const amount = number(value, WEIGHTS[text(value).toLowerCase()]);
  return amount >= 100 && amount <= 900 ? `${amount}` : '';
}

/** A font that the machine lacks falls back to the page's. */
function families(value: unknown): string {
  const names = text(value)
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  const css = names.map((name) => (/^(serif|sans-serif|monospace|cursive)$/.test(name) ? name : quoted(name)));
  return names.length ? `${css.join()},"HarmonyOS Sans",system-ui,sans-serif` : '';
}

export const fontSize = /* @__PURE__ */ style('font-size', extent);
export const fontColor = /* @__PURE__ */ style('color', color);
export const fontWeight = /* @__PURE__ */ style('font-weight', weight);
export const fontStyle = /* @__PURE__ */ choice('font-style', 'normal italic');
export const fontFamily = /* @__PURE__ */ style('font-family', families);
export const font = /* @__PURE__ */ compound({
  size: fontSize,
  weight: fontWeight,
  family: fontFamily,
  style: fontStyle,
});
export const fontFeature = /* @__PURE__ */ style('font-feature-settings', (value) =>
  (text(value).match(/"\w{4}"( (on|off|\d+))?/g) ?? []).join(),
);

export const textAlign = /* @__PURE__ */ choice('text-align', 'start center end justify left right');
export const textCase = /* @__PURE__ */ choice('text-transform', 'none lowercase uppercase');
export const textIndent = /* @__PURE__ */ style('text-indent', length);
export const letterSpacing = /* @__PURE__ */ style('letter-spacing', (value) => length(value, '0px'));
export const lineHeight = /* @__PURE__ */ style('line-height', (value) => extent(value).replace(/^0px/, ''));
export const lineSpacing = /* @__PURE__ */ style(
  'line-height',
  (value) => extent(value) && `calc(1.172em + ${extent(value)})`,
);
export const textShadow = /* @__PURE__ */ style('text-shadow', (value: unknown) =>
  [value].flat().map(shadowPaint).filter(Boolean).join(),
);
export const copyOption = /* @__PURE__ */ choice('user-select', 'none text text text');
export const textSelectable = /* @__PURE__ */ choice('user-select', 'text text none');
export const lineBreakStrategy = /* @__PURE__ */ choice('text-wrap-style', 'auto pretty balance');

export function wordBreak(element: HTMLElement, member: unknown): void {
  element.style.wordBreak = keyword('normal break-all', member);
  element.style.overflowWrap = keyword('normal', member);
}

export function decoration(element: HTMLElement, options?: Options): void {
  element.style.textDecorationLine = keyword('none underline overline line-through', options?.type);
  element.style.textDecorationColor = color(options?.color);
  element.style.textDecorationStyle = keyword('solid double dotted dashed wavy', options?.style);
}

export function baselineOffset(element: HTMLElement, value: unknown): void {
  const shift = length(value, '0px');
  if (element.matches('.ark-Text')) element.style.translate = shift && `0 calc(${shift}/-2)`;
  else element.style.verticalAlign = shift;
}

/** CSS goes on drawing lines after the ellipsis if the box is tall enough, so a clear border takes up that room. */
function spareHeight(element: HTMLElement): Record<string, string> {
  const computed = getComputedStyle(element);
  const needed = number(computed.webkitLineClamp) * number(computed.lineHeight) + sides(computed, 'padding-*', 'y');
  const spare = Math.max(0, Math.floor(element.offsetHeight - needed));
  const above = spare * ({ start: 0, end: 1 }[computed.alignContent] ?? 0.5);
  return { '--spare': `${above}px ${spare - above}px` };
}

export function maxLines(element: HTMLElement, value: unknown): void {
  ownProperties('lines spare');
  addCss(
    '.ark-Text.one-line{white-space:nowrap;overflow-x:clip;overflow-clip-margin:content-box}' +
      '.clamped.clamped{display:-webkit-box;-webkit-box-orient:vertical;-webkit-box-pack:center;' +
      '-webkit-line-clamp:var(--lines);overflow:clip;overflow-clip-margin:content-box}' +
      '.clamped.sized-y{border-block:solid #0000;border-block-width:var(--spare,0)}',
  );
  const lines = Math.floor(number(value));
  element.classList.toggle('one-line', lines === 1);
  element.classList.toggle('clamped', lines > 1);
  if (lines > 1) measureWith('.clamped.sized-y', spareHeight);
  mark(element, 'rel-lines', lines > 1);
  element.style.setProperty('--lines', lines > 1 ? `${lines}` : '');
}

export function textOverflow(element: HTMLElement, options?: Options): void {
  addCss(
    '.ark-Text.rolling{white-space:pre;overflow:clip;text-overflow:clip;animation:ark-roll 8s linear infinite}' +
      '@keyframes ark-roll{20%{text-indent:0}to{text-indent:calc(-1*var(--excess,0px))}}',
  );
  element.style.textOverflow = options?.overflow === TextOverflow.Ellipsis ? 'ellipsis' : '';
  if (options?.overflow === TextOverflow.MARQUEE) measureWith('.rolling', excessWidth);
  mark(element, 'rolling', options?.overflow === TextOverflow.MARQUEE);
  mark(element, 'rel-text', options?.overflow === TextOverflow.MARQUEE);
}

function excessWidth(element: HTMLElement): Record<string, string> {
  const range = new Range();
  range.selectNodeContents(element);
  watchSize(element);
  return { '--excess': `${Math.max(0, Math.round(range.getBoundingClientRect().width - element.clientWidth))}px` };
}

export const minLines = /* @__PURE__ */ style('min-height', (count) => numeric(count, 'lh'));
export const lineHeightMultiple = /* @__PURE__ */ style('line-height', (times) =>
  number(times) > 0 ? `${number(times) * 1.172}` : '',
);
