import { isGlyphUrl } from '../../../../catalogue/glyphs.js';
import { asOptions, type Options } from '../../shared/model.js';
import { prefersStill } from '../animation/ghost.js';
import { EASING, timingOf } from '../animation/timing.js';
import { font } from '../attributes/text.js';
import type { Attribute } from '../definition.js';
import { pictureUrl } from '../picture.js';
import { color, text, url } from '../values.js';

export const PRIMARY = 'light-dark(#000000e5,#ffffffe5)';
export const SECONDARY = 'light-dark(#0009,#fff9)';
export const TERTIARY = 'light-dark(#0006,#fff6)';
export const LINE = 'light-dark(#0003,#fff3)';
/** The ground of a field or a button. */
export const TINT = 'light-dark(#0000000c,#ffffff19)';
export const TRACK = 'light-dark(#00000019,#ffffff26)';
export const CARD = 'light-dark(#fff,#202224)';
export const PAGE = 'light-dark(#fff,#000)';
export const SHADOW = '0 4px 24px #0003';
export { EASING };

/** A child with too much in it is no taller than the box. */
export const CAPS_CHILDREN = '&>.wrap-y:not(.sized-y,.scrolls){max-height:100%}';
/** A box that centres its children on top of one another. */
export const BOX = `display:grid;grid-template:100%/100%;place-items:center;:where(&>*){grid-area:1/1}${CAPS_CHILDREN}`;

/** Undoes the browser's look of a button or a field. */
export const PLAIN = 'appearance:none;border:0 solid;margin:0;padding:0;background:none;font:inherit;color:inherit;';

export const PART_CSS =
  '.ark-gone{display:none!important}:where(.ark-part){box-sizing:border-box;flex:none;min-width:0;min-height:0}' +
  ':where(button.ark-part){appearance:none;border:0;margin:0;padding:0;background:none;font:inherit;color:inherit;' +
  'cursor:pointer;display:flex;align-items:center;justify-content:center;&:disabled{opacity:.4;cursor:default}}';

/** Outlines on a grid of 24. */
export const BACK = 'M15 4l-8 8 8 8';
export const FORWARD = 'M9 4l8 8-8 8';
export const CROSS = 'M6 6l12 12M18 6L6 18';
export const TICK = 'M4 12l6 6L20 7';

export function glyph(outline: string, size = 24): SVGElement {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  svg.appendChild(document.createElementNS(svg.namespaceURI, 'path')).setAttribute('d', outline);
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.ariaHidden = 'true';
  svg.style.cssText = `flex:none;width:${size}px;height:${size}px;fill:none;stroke:currentColor;stroke-width:1.6;stroke-linecap:round;stroke-linejoin:round`;
  return svg;
}

/** The shape of a picture, in the colour of the text around it. */
export function stencil(address: string, size = 24): HTMLElement {
  const shape = Object.assign(document.createElement('i'), { className: 'ark-icon' });
  shape.style.cssText = `display:block;flex:none;width:${size}px;height:${size}px;background:currentColor`;
  shape.style.mask = `${url(address)} center/contain no-repeat`;
  return shape;
}

/** The app's picture or SymbolGlyphModifier, or else the outline, or else nothing. */
export function icon(given: unknown, outline?: string, size = 24): Node {
  const source = asOptions(given).symbol ?? given;
  if (typeof source !== 'string' || !source) return outline ? glyph(outline, size) : new Text();
  if (isGlyphUrl(source)) return stencil(source, size);
  const image = Object.assign(new Image(size, size), {
    className: 'ark-icon',
    src: pictureUrl(source),
    alt: '',
    draggable: false,
  });
  image.style.cssText = 'flex:none;object-fit:contain';
  return image;
}

export function label(content: unknown, name = 'label'): HTMLElement {
  return Object.assign(document.createElement('span'), { className: `ark-${name}`, textContent: text(content) });
}

export function setFont(element: HTMLElement, value: unknown, ink?: unknown): void {
  font(element, (value ?? {}) as never);
  element.style.color = color(ink);
}

/** An attribute that keeps a `Font` in `--name-size`, `-weight`, `-family` and `-style`. */
export function fontVariables(name: string): Attribute {
  return (element, value?: Options) => {
    const sample = document.createElement('span');
    setFont(sample, value);
    for (const key of ['size', 'weight', 'family', 'style']) {
      element.style.setProperty(`--${name}-${key}`, sample.style.getPropertyValue(`font-${key}`));
    }
  };
}

/** The declarations that use what {@link fontVariables} keeps. */
export function fontFrom(name: string, size = '1em', weight = 400): string {
  return (
    `font-size:var(--${name}-size,${size});font-weight:var(--${name}-weight,${weight});` +
    `font-family:var(--${name}-family);font-style:var(--${name}-style);`
  );
}

/** An attribute that keeps some members of its options in custom properties. */
export function variables(
  members: Readonly<Record<string, [property: string, convert: (value: unknown) => string]>>,
): Attribute {
  return (element, options?: Options) => {
    for (const [key, [property, convert]] of Object.entries(members)) {
      element.style.setProperty(property, convert(options?.[key]));
    }
  };
}

/** For an attribute that tunes something which the browser does in its own way. */
export function leftToBrowser(): void {}

export function play(element: Element, frames: PropertyIndexedKeyframes, duration = 300, curve?: unknown): Animation {
  return element.animate(frames, {
    duration: prefersStill() ? 0 : Math.max(0, duration),
    easing: curve ? timingOf({ curve }).easing : EASING,
  });
}
