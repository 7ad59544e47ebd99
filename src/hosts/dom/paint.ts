import { DENSITY } from '../../state/system.js';
import { color, isOptions, keyword, length, number, type Options } from './values.js';

/** `[[color, 0..1], …]` as the stops of a gradient; `at` gives the CSS for a place. */
function stops(colors: unknown, at = (place: number): string => `${place * 100}%`): string {
  const given = Array.isArray(colors) ? (colors as unknown[][]) : [];
  const list = given.map((stop) => `${color(stop[0]) || '#0000'} ${at(Math.min(1, Math.max(0, number(stop[1]))))}`);
  return (list.length === 1 ? [...list, ...list] : list).join();
}

function gradient(kind: string, options: Options, shape: string, list: string): string {
  return list && `${options.repeating ? 'repeating-' : ''}${kind}-gradient(${shape},${list})`;
}

function center(options: Options): string {
  const [x, y] = Array.isArray(options.center) ? (options.center as unknown[]) : [];
  return `at ${length(x) || 0} ${length(y) || 0}`;
}

export function linearPaint(options: Options): string {
  const side = keyword('left top right bottom left_top left_bottom right_top right_bottom', options.direction);
  const shape =
    options.angle === undefined ? `to ${side.replace('_', ' ') || 'bottom'}` : `${number(options.angle, 180)}deg`;
  return gradient('linear', options, shape, stops(options.colors));
}

export function radialPaint(options: Options): string {
  const radius = length(options.radius) || '0px';
  return gradient('radial', options, `${radius} ${radius} ${center(options)}`, stops(options.colors));
}

export function sweepPaint(options: Options): string {
  const [start, end] = [number(options.start), number(options.end, 360)];
  const list = stops(options.colors, (place) => `${start + place * (end - start)}deg`);
  return gradient('conic', options, `from ${90 + number(options.rotation)}deg ${center(options)}`, list);
}

/** By `ShadowStyle`: the offset down, the blur and the opacity in percent. */
const SHADOW_STYLES = [
  [0, 10, 8],
  [3, 16, 10],
  [4, 20, 12],
  [6, 26, 14],
  [4, 20, 16],
  [8, 32, 20],
];

/** One shadow. Its numbers are in px, not vp. */
export function shadowPaint(value: unknown): string {
  if (isOptions(value)) {
    const [x, y, blur] = [value.offsetX, value.offsetY, value.radius].map((amount) => number(amount) / DENSITY);
    return blur > 0 || x || y ? `${x}px ${y}px ${Math.max(0, blur)}px ${color(value.color) || '#000'}` : '';
  }
  const preset = SHADOW_STYLES[value as number];
  return preset ? `0 ${preset[0]}px ${preset[1]}px rgb(0 0 0/${preset[2]}%)` : '';
}

/** The colours of a `LinearGradient` object, or the one colour given. */
export function colorsOf(value: unknown): string[] {
  const colorStops = (value as { colorStops?: Options[] } | undefined)?.colorStops;
  return (colorStops ? colorStops.map((stop) => color(stop.color)) : [color(value)]).filter(Boolean);
}
