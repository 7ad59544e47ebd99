import { ImageFit, ImageRenderMode } from '../../../../catalogue/enums.js';
import { glyphUrl } from '../../../../catalogue/glyphs.js';
import { unsupported } from '../../../reactive/index.js';
import { isResource } from '../../../state/resources.js';
import { DENSITY } from '../../../state/system.js';
import { anchorPoint } from '../alignment.js';
import { type AttributeTable, type Component, live } from '../definition.js';
import { delegate, fire, handler } from '../events.js';
import { pictureUrl } from '../picture.js';
import { CONTAINED } from '../sizing.js';
import { choice } from '../style.js';
import { color, keyword, number, url } from '../values.js';

const tinted = /* @__PURE__ */ new Map<string, Promise<string | undefined>>();

/** As on a device, the colour replaces every fill of an SVG picture, and leaves its strokes. */
async function tint(source: string, ink: string): Promise<string | undefined> {
  if (new URL(source, document.baseURI).protocol === 'file:') return undefined;
  const svg = await (await fetch(source)).text();
  const rule = `<style>svg:not([fill]),:is([fill],[style*=fill],[class]):not([fill=none],mask *){fill:${ink}!important}</style>`;
  return `data:image/svg+xml,${encodeURIComponent(svg.replace(/<\/svg>(?![^]*<\/svg>)/, `${rule}$&`))}`;
}

/** The source and the colour are kept in `data-` attributes, so that a template's copies have them. */
function show(element: HTMLElement): void {
  const { source = '', glyph, ink } = element.dataset;
  const setSource = (address: string): void => {
    if (element.getAttribute('src') === address) return;
    element.classList.remove('broken');
    if (address) element.setAttribute('src', address);
    else element.removeAttribute('src');
  };
  element.style.setProperty('--tint', '');
  if (glyph) return setSource(glyphUrl(glyph, ink));
  if (!ink || !/\.svg($|[?#])|^data:image\/svg/i.test(source)) return setSource(source);
  const key = `${ink} ${source}`;
  if (!tinted.has(key))
    tinted.set(
      key,
      tint(source, ink).catch(() => undefined),
    );
  void tinted.get(key)!.then((address) => {
    if (key !== `${element.dataset.ink} ${element.dataset.source}`) return;
    setSource(address ?? source);
    if (!address) element.style.setProperty('--tint', flood(ink));
  });
}

/** For a picture that a script may not read, as on a page opened from a file: it colours all that the element draws. */
function flood(ink: string): string {
  return svgFilter(`<feFlood flood-color="${ink}"/><feComposite in2="SourceAlpha" operator="in"/>`);
}

function svgFilter(steps: string): string {
  const filter = `<filter id="f" color-interpolation-filters="sRGB">${steps}</filter>`;
  return url(`data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg">${filter}</svg>`)}#f`);
}

function setData(element: HTMLElement, name: string, value: string | undefined): void {
  if (value) element.dataset[name] = value;
  else delete element.dataset[name];
}

function addressOf(source: unknown): string {
  if (typeof source === 'string' || isResource(source)) return pictureUrl(source);
  if (source && typeof source === 'object') unsupported('Image(PixelMap)');
  return '';
}

function loaded({ target }: Event): void {
  const image = target as HTMLImageElement;
  const [width, height] = [image.offsetWidth * DENSITY, image.offsetHeight * DENSITY];
  fire(image, 'onComplete', {
    width: image.naturalWidth,
    height: image.naturalHeight,
    componentWidth: width,
    componentHeight: height,
    contentWidth: width,
    contentHeight: height,
    contentOffsetX: 0,
    contentOffsetY: 0,
    loadingStatus: 1,
  });
}

function failed({ target }: Event): void {
  const image = target as HTMLImageElement;
  const message = `Could not load ${image.dataset.source}`;
  fire(image, 'onError', {
    componentWidth: image.offsetWidth * DENSITY,
    componentHeight: image.offsetHeight * DENSITY,
    message,
  });
}

/** The browser decodes at the size that it draws. */
function decodingHint(): void {}

const attributes: AttributeTable = {
  args(element, source: unknown) {
    const name = isResource(source) ? String(source.params[0]) : '';
    setData(element, 'glyph', name.startsWith('sys.') ? name : '');
    setData(element, 'source', addressOf(source));
    show(element);
  },
  fillColor: /* @__PURE__ */ live((element, value) => {
    setData(element, 'ink', color(value));
    show(element);
  }),
  // The stand-in is the background until the picture has loaded.
  alt: /* @__PURE__ */ live((element, source) => {
    const address = addressOf(source);
    const image = element as HTMLImageElement;
    element.style.backgroundImage = image.complete && image.naturalWidth ? '' : url(address);
    element.addEventListener('load', dropStandIn);
  }),
  objectFit(element, fit: number) {
    const aligned = fit >= ImageFit.TOP_START && fit <= ImageFit.BOTTOM_END;
    element.style.objectFit = aligned ? 'none' : keyword('fill contain cover contain  none scale-down', fit);
    element.style.objectPosition = aligned ? anchorPoint(fit - ImageFit.TOP_START) : '';
  },
  colorFilter(element, filter?: { matrix?: unknown[] }) {
    const cells = Array.isArray(filter) ? filter : filter?.matrix;
    if (filter && !cells) unsupported('Image.colorFilter(DrawingColorFilter)');
    const values = cells?.map((cell) => number(cell)).join(' ');
    element.style.setProperty('--matrix', values ? svgFilter(`<feColorMatrix values="${values}"/>`) : '');
  },
  renderMode(element, mode: unknown) {
    element.classList.toggle('grey', mode === ImageRenderMode.Template);
  },
  interpolation: /* @__PURE__ */ choice('image-rendering', 'pixelated'),
  matchTextDirection: (element, on: unknown) => void element.classList.toggle('mirrors', !!on),
  fitOriginalSize: (element, on: unknown) => void element.classList.toggle('original', !!on),

  autoResize: decodingHint,
  sourceSize: decodingHint,
  onComplete: /* @__PURE__ */ handler('onComplete', (element) => (element.onload = loaded)),
  onError: /* @__PURE__ */ handler('onError', (element) => element.addEventListener('error', failed)),
};

function dropStandIn({ target }: Event): void {
  (target as HTMLElement).style.backgroundImage = '';
}

/** Takes the place of a missing picture, for which the browser would draw an icon and a frame. */
const NOTHING = `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='0' height='0'/%3E")`;

function markBroken({ target }: Event): void {
  if (target instanceof HTMLImageElement && target.matches('.ark-Image,.ark-ImageSpan')) target.classList.add('broken');
}

const LOOK =
  'object-fit:cover;filter:var(--tint,) var(--matrix,);background:center/cover no-repeat;' +
  `&.broken,&:not([src]){content:${NOTHING}}` +
  '&.grey{filter:grayscale(1)}&.mirrors:dir(rtl){transform:scaleX(-1)}';

function build(element: HTMLElement): void {
  Object.assign(element, { alt: '', draggable: false });
  delegate('error', markBroken, true);
}

export const Image: Component = {
  tag: 'img',
  // With no size, a picture is as large as its parent allows.
  css:
    `display:block;${CONTAINED}&:not(.sized-y){max-height:100%}` +
    `&[src]:not(.sized-x,.sized-y,.original){width:100vw}${LOOK}`,
  build,
  attributes,
};

export const ImageSpan: Component = /* @__PURE__ */ (() => ({
  tag: 'img',
  css: `vertical-align:bottom;${LOOK}`,
  build,
  attributes: { ...attributes, verticalAlign: choice('vertical-align', 'baseline bottom middle top') },
}))();
