// Each shape is a box with an SVG in it, so that it takes the common attributes. Paint is inherited, as in a Shape.
import { DENSITY } from '../../../state/system.js';
import { height, width } from '../attributes/size.js';
import type { Attribute, AttributeTable, Component } from '../definition.js';
import { measureSoon, measureWith, watchSize } from '../measure.js';
import { choice, style } from '../style.js';
import { color, extent, length, lengths, number, numeric, type Options, text } from '../values.js';

const SVG = 'http://www.w3.org/2000/svg';

function paint(): AttributeTable {
  return {
    args(element, options?: Options) {
      if (options?.width !== undefined) width(element, options.width);
      if (options?.height !== undefined) height(element, options.height);
    },
    fill: style('fill', (value) => (value === 'none' ? value : color(value))),
    fillOpacity: style('fill-opacity', numeric),
    stroke: style('stroke', color),
    strokeWidth: style('stroke-width', extent),
    strokeOpacity: style('stroke-opacity', numeric),
    strokeLineCap: choice('stroke-linecap', 'butt round square'),
    strokeLineJoin: choice('stroke-linejoin', 'miter round bevel'),
    strokeMiterLimit: style('stroke-miterlimit', numeric),
    strokeDashArray: style('stroke-dasharray', (dashes?: unknown[]) =>
      (dashes ?? []).map((dash) => extent(dash) || 0).join(),
    ),
    strokeDashOffset: style('stroke-dashoffset', length),
    antiAlias: style('shape-rendering', (on) => (on === false ? 'crispEdges' : '')),
  };
}

const figureOf = (element: HTMLElement): SVGGraphicsElement => element.firstChild!.firstChild as SVGGraphicsElement;

/** A figure drawn from points is as large as they reach, unless it is given a size. */
function reach(element: HTMLElement): Record<string, string> {
  const figure = figureOf(element);
  const { x, y, width: across, height: down } = figure.getBBox();
  const unit = figure.localName === 'path' ? DENSITY : 1;
  return { '--reach-x': `${(x + across) / unit}px`, '--reach-y': `${(y + down) / unit}px` };
}

function shape(
  tag: string,
  fixed: Record<string, string>,
  own: AttributeTable = {},
  frame: Record<string, string> = {},
): Component {
  const fromPoints = /line|poly|path/.test(tag);
  return {
    css:
      `position:relative;${fromPoints ? 'width:var(--reach-x);height:var(--reach-y);' : ''}` +
      '&>svg{position:absolute;inset:0;width:100%;height:100%;min-width:1px;min-height:1px;overflow:visible;pointer-events:none;' +
      '&>*{vector-effect:non-scaling-stroke}&>rect{rx:var(--rx,auto);ry:var(--ry,auto);clip-path:var(--corners)}}',
    classes: fromPoints ? 'rel-reach' : '',
    build(element) {
      if (fromPoints) measureWith('.rel-reach:not(.sized-x.sized-y)', reach);
      const svg = element.appendChild(document.createElementNS(SVG, 'svg'));
      const figure = svg.appendChild(document.createElementNS(SVG, tag));
      for (const name in frame) svg.setAttribute(name, frame[name]);
      for (const name in fixed) figure.setAttribute(name, fixed[name]);
    },
    attributes: { ...paint(), ...own },
  };
}

function geometry(toAttributes: (value: never) => Record<string, string>): Attribute {
  return (element, value) => {
    for (const [name, given] of Object.entries(toAttributes(value))) figureOf(element).setAttribute(name, given);
    if (!element.matches('.sized-x.sized-y')) measureSoon(element);
  };
}

const endOfLine = (index: number): Attribute =>
  geometry((point?: unknown[]) => ({
    [`x${index}`]: length(point?.[0]) || '0',
    [`y${index}`]: length(point?.[1]) || '0',
  }));

function points(): AttributeTable {
  const pair = (point: unknown[]): string => `${number(length(point[0]))},${number(length(point[1]))}`;
  return { points: geometry((list?: unknown[][]) => ({ points: (list ?? []).map(pair).join(' ') })) };
}

function rectangle(): AttributeTable {
  const [radiusWidth, radiusHeight] = [style('--rx', extent), style('--ry', extent)];
  const radius = (element: HTMLElement, value: unknown): void => {
    const each = Array.isArray(value) && [0, 1, 2, 3].map((corner) => [value[corner] ?? 0].flat());
    const along = (axis: number): string => lengths((each as unknown[][]).map((pair) => pair[axis] ?? pair[0]));
    element.style.setProperty('--corners', each ? `inset(0 round ${along(0)}/${along(1)})` : '');
    for (const set of [radiusWidth, radiusHeight]) set(element, (each ? undefined : value) as never);
  };
  const { args } = paint();
  return {
    radius,
    radiusWidth,
    radiusHeight,
    args(element, options?: Options) {
      args(element, options as never);
      for (const [name, set] of Object.entries({ radius, radiusWidth, radiusHeight })) {
        if (options?.[name] !== undefined) set(element, options[name] as never);
      }
    },
  };
}

export const Circle = /* @__PURE__ */ shape('circle', { r: '1' }, {}, { viewBox: '-1 -1 2 2' });
export const Ellipse = /* @__PURE__ */ shape('ellipse', { cx: '50%', cy: '50%', rx: '50%', ry: '50%' });
export const Rect = /* @__PURE__ */ shape('rect', { width: '100%', height: '100%' }, /* @__PURE__ */ rectangle());
export const Line = /* @__PURE__ */ shape(
  'line',
  {},
  { startPoint: /* @__PURE__ */ endOfLine(1), endPoint: /* @__PURE__ */ endOfLine(2) },
);
export const Polyline = /* @__PURE__ */ shape('polyline', {}, /* @__PURE__ */ points());
export const Polygon = /* @__PURE__ */ shape('polygon', {}, /* @__PURE__ */ points());

function path(): Component {
  const commands = geometry((value) => ({ d: text(value) }));
  const { args } = paint();
  // Commands are in px.
  return shape(
    'path',
    { transform: `scale(${1 / DENSITY})` },
    {
      commands,
      args(element, options?: Options) {
        args(element, options as never);
        if (options?.commands !== undefined) commands(element, options.commands as never);
      },
    },
  );
}

export const Path = /* @__PURE__ */ path();

/** The view port is scaled to fit the box, and centred in it. */
function fitViewPort(element: HTMLElement): Record<string, string> {
  const [x, y, across, down] = element.dataset.port!.split(',').map(Number);
  watchSize(element);
  const scale = Math.min(element.clientWidth / across, element.clientHeight / down);
  const shift = (box: number, port: number, start: number): number => (box - port * scale) / 2 - start * scale;
  const matrix = [scale, 0, 0, scale, shift(element.clientWidth, across, x), shift(element.clientHeight, down, y)];
  return { '--port': scale > 0 && isFinite(scale) ? `matrix(${matrix.join()})` : '' };
}

export const Shape = /* @__PURE__ */ ((): Component => ({
  css: 'display:grid;&.rel-port{overflow:clip}&>div{display:grid;place-items:start;transform:var(--port);transform-origin:0 0;&>*{grid-area:1/1}}',
  build: (element) => element.appendChild(document.createElement('div')),
  attributes: {
    ...paint(),
    viewPort(element, port?: Options) {
      measureWith('.rel-port', fitViewPort);
      element.dataset.port = [port?.x, port?.y, port?.width, port?.height].map((value) => number(length(value))).join();
      element.classList.add('rel-port');
      measureSoon(element);
    },
  },
}))();
