import { anchorPoint } from '../alignment.js';
import { linearPaint, radialPaint, sweepPaint } from '../paint.js';
import { pictureUrl } from '../picture.js';
import { style } from '../style.js';
import { addCss, ownProperties } from '../stylesheet.js';
import { color, extent, isOptions, keyword, length, type Options, url } from '../values.js';

export const backgroundColor = /* @__PURE__ */ style('background-color', color);

/** A gradient lies over the picture, and both over the colour. */
function setLayer(element: HTMLElement, name: string, css: string): void {
  ownProperties('gradient picture picture-size picture-place picture-repeat');
  addCss(
    '.painted:not(#_){background-image:var(--gradient,none),var(--picture,none);background-origin:border-box;' +
      'background-size:auto,var(--picture-size,auto);background-position:0 0,var(--picture-place,0 0);' +
      'background-repeat:no-repeat,var(--picture-repeat,no-repeat)}',
  );
  element.classList.toggle('painted', true);
  element.style.setProperty(name, css);
}

export function backgroundImage(element: HTMLElement, source: unknown, repeat?: unknown): void {
  setLayer(element, '--picture', url(pictureUrl(source)));
  setLayer(
    element,
    '--picture-repeat',
    keyword(' repeat-x repeat-y repeat', isOptions(repeat) ? repeat.repeat : repeat),
  );
}

export function backgroundImageSize(element: HTMLElement, value: unknown): void {
  const css = isOptions(value)
    ? `${extent(value.width) || 'auto'} ${extent(value.height) || 'auto'}`
    : (['contain', 'cover', 'auto', '100% 100%'][value as number] ?? '');
  setLayer(element, '--picture-size', css);
}

export function backgroundImagePosition(element: HTMLElement, value: Options | number): void {
  const css = isOptions(value) ? `${length(value.x) || 0} ${length(value.y) || 0}` : anchorPoint(value);
  setLayer(element, '--picture-place', css);
}

export function linearGradient(element: HTMLElement, options?: Options): void {
  setLayer(element, '--gradient', options ? linearPaint(options) : '');
}

export function radialGradient(element: HTMLElement, options?: Options): void {
  setLayer(element, '--gradient', options ? radialPaint(options) : '');
}

export function sweepGradient(element: HTMLElement, options?: Options): void {
  setLayer(element, '--gradient', options ? sweepPaint(options) : '');
}
