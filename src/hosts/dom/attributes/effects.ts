import { Visibility } from '../../../../catalogue/enums.js';
import { unsupported } from '../../../reactive/index.js';
import { DENSITY } from '../../../state/system.js';
import type { Attribute } from '../definition.js';
import { motion } from '../host.js';
import { shadowPaint } from '../paint.js';
import { choice, style } from '../style.js';
import { addCss, ownProperties } from '../stylesheet.js';
import { color, isOptions, number, numeric, type Options } from '../values.js';

export const opacity = /* @__PURE__ */ style('opacity', numeric);
export const shadow = /* @__PURE__ */ style('box-shadow', shadowPaint);
export const foregroundColor = /* @__PURE__ */ style('color', color);

export function visibility(element: HTMLElement, member: unknown): void {
  const { style: own } = element;
  const wasShown = !own.display && !own.visibility;
  const shown = member !== Visibility.Hidden && member !== Visibility.None;
  if (wasShown && !shown && element.isConnected) motion.leave?.(element, element);
  own.display = member === Visibility.None ? 'none' : '';
  own.visibility = member === Visibility.Hidden ? 'hidden' : '';
  if (shown && !wasShown) motion.enter?.(element);
}

const FILTERS = 'blur brightness contrast grayscale saturate sepia invert hue-rotate';

function filter(name: string, convert: (value: unknown) => string = numeric): Attribute {
  return (element, value) => {
    ownProperties(FILTERS);
    addCss(`.filtered{filter:${FILTERS.replace(/\S+/g, 'var(--$&,)')}}`);
    const amount = convert(value);
    element.classList.toggle('filtered', true);
    element.style.setProperty(`--${name}`, amount && `${name}(${amount})`);
  };
}

/** Blur radii are in px. */
const blurRadius = (value: unknown): string => `${Math.max(0, number(value)) / DENSITY}px`;

export const blur = /* @__PURE__ */ filter('blur', blurRadius);
export const brightness = /* @__PURE__ */ filter('brightness');
export const contrast = /* @__PURE__ */ filter('contrast');
export const grayscale = /* @__PURE__ */ filter('grayscale');
export const saturate = /* @__PURE__ */ filter('saturate');
export const sepia = /* @__PURE__ */ filter('sepia');
export const invert = /* @__PURE__ */ filter('invert');
export const hueRotate = /* @__PURE__ */ filter('hue-rotate', (angle) => numeric(angle, 'deg'));

/** The radius in vp, by `BlurStyle`. */
const MATERIALS = [0, 12, 20, 30, 12, 20, 30, 40, 8, 12, 20, 30, 40];

export const foregroundBlurStyle = /* @__PURE__ */ filter('blur', (member) =>
  numeric(MATERIALS[member as number], 'px'),
);
export const foregroundEffect = /* @__PURE__ */ filter('blur', (options) => blurRadius((options as Options)?.radius));
export const backdropBlur = /* @__PURE__ */ style('backdrop-filter', (radius) => `blur(${blurRadius(radius)})`);

export function backgroundBlurStyle(element: HTMLElement, member: number): void {
  addCss(':where(.frosted){background-color:light-dark(#fff8,#2228)}');
  element.classList.toggle('frosted', !!MATERIALS[member]);
  element.style.backdropFilter = MATERIALS[member] ? `blur(${MATERIALS[member]}px)` : '';
}

export function backgroundEffect(element: HTMLElement, options?: Options): void {
  const { radius, saturation, brightness: light, color: tint } = isOptions(options) ? options : ({} as Options);
  element.style.backdropFilter = `blur(${blurRadius(radius)}) saturate(${number(saturation, 1)}) brightness(${number(light, 1)})`;
  if (tint !== undefined) element.style.backgroundColor = color(tint);
}

const mixBlendMode = /* @__PURE__ */ choice(
  'mix-blend-mode',
  '             plus-lighter multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light ' +
    'difference exclusion multiply hue saturation color luminosity',
);

export function blendMode(element: HTMLElement, member: number): void {
  mixBlendMode(element, member as never);
  // CSS has none of the modes that cut one picture by another, CLEAR to XOR.
  if (member > 0 && member < 13 && member !== 4) unsupported(`BlendMode(${member})`);
}

/** Takes what the matrix4 module makes: sixteen numbers by columns, with distances in px. */
export function transform(element: HTMLElement, matrix?: { matrix4x4?: number[] } | number[]): void {
  const cells = Array.isArray(matrix) ? matrix : matrix?.matrix4x4;
  const inVp = cells?.map((cell, index) => number(cell) / (index >= 12 && index < 15 ? DENSITY : 1));
  element.style.transform = inVp?.length === 16 ? `matrix3d(${inVp.join()})` : '';
}
