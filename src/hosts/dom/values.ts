// Every value of the app passes through one of these on its way into CSS. Each gives '' for what it does not
// accept, which resets the property, as ArkUI falls back to the default.
import { resolveResource } from '../../state/resources.js';
import { DENSITY } from '../../state/system.js';

export type Options = Readonly<Record<string, unknown>>;

/** What `Text` shows for a string, number or resource. */
export function text(value: unknown): string {
  return typeof value === 'string' ? value : String(resolveResource(value) ?? '');
}

export function number(value: unknown, fallback = 0): number {
  const parsed = parseFloat(resolveResource(value) as string);
  return isFinite(parsed) ? parsed : fallback;
}

/** A number as CSS, with `unit` after it. */
export function numeric(value: unknown, unit = ''): string {
  const parsed = number(value, NaN);
  return isNaN(parsed) ? '' : parsed + unit;
}

/** The units of `LengthMetrics`, in the order of `LengthUnit`. */
const UNITS = ['px', 'vp', 'fp', '%', 'lpx'];

/** A vp or fp is a CSS pixel; `percent` is the CSS for 1%. */
export function length(value: unknown, percent?: string): string {
  let given = resolveResource(value);
  if (typeof given === 'number') return isFinite(given) ? `${given}px` : '';
  if ((given as Options | undefined)?.unit !== undefined) {
    const { value: amount, unit } = given as Record<string, number>;
    given = amount * (UNITS[unit] === '%' ? 100 : 1) + UNITS[unit];
  }
  if (typeof given !== 'string') return '';
  const convert = (_: string, amount: string, unit?: string): string => {
    if (unit === '%') return percent ? `calc(${amount}*${percent})` : `${amount}%`;
    return unit === 'lpx' ? `${+amount / 7.2}vw` : `${unit === 'px' ? +amount / DENSITY : amount}px`;
  };
  if (/^calc\([-+*/().\d\s%vflpx]*\)$/.test(given)) return given.replace(/([\d.]+)(%|[vf]p|l?px)/g, convert);
  const match = /^\s*([-+]?[\d.]+(?:e-?\d+)?)(%|l?px)?/.exec(given);
  return match ? convert(...(match as unknown as [string, string, string])) : '';
}

/** A length that cannot be negative. CSS would refuse one, and keep the value before it. */
export function extent(value: unknown, percent?: string): string {
  return length(value, percent).replace(/^-.*/, '');
}

const colors = /* @__PURE__ */ new Map<unknown, string>();

/** Takes `0xRRGGBB`, `0xAARRGGBB`, `#RGB`, `#ARGB`, `#RRGGBB`, `#AARRGGBB`, `rgb()`, `rgba()` and names. */
export function color(value: unknown): string {
  const given = resolveResource(value);
  if (given && typeof given === 'object') return color((given as Options).color);
  let css = colors.get(given);
  if (css === undefined) {
    // An animation may compute any number of them.
    if (colors.size > 999) colors.clear();
    colors.set(given, (css = parseColor(given)));
  }
  return css;
}

function parseColor(given: unknown): string {
  if (typeof given === 'number') given = `#${(given >>> 0).toString(16).padStart(given >>> 24 ? 8 : 6, '0')}`;
  if (typeof given !== 'string') return '';
  const css = given.trim().replace(/^(?:#|0x)(?:(\w\w)(\w{6})|(\w)(\w{3})|(\w{6}))$/, '#$2$1$4$3$5');
  return /^(#?\w+|rgba?\([\d\s.,%]*\))$/.test(css) && CSS.supports('color', css) ? css : '';
}

/** The keyword for an enum's member, from keywords by value with a space between them; a gap is left empty. */
export function keyword(keywords: string, member: unknown): string {
  return keywords.split(' ')[member as number] ?? '';
}

/** A CSS string. */
export function quoted(value: unknown): string {
  return `"${text(value).replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

export function url(value: unknown): string {
  return text(value) && `url(${quoted(value)})`;
}

/** Whether the value is a record of options, rather than a length, colour or resource. */
export function isOptions(value: unknown): value is Options {
  const given = resolveResource(value);
  return typeof given === 'object' && given !== null && !('unit' in given);
}

/** The values for top, right, bottom and left, from one for all or a record of edges. */
export function edges(value: unknown): unknown[] {
  return isOptions(value)
    ? [value.top, value.right ?? value.end, value.bottom, value.left ?? value.start]
    : [value, value, value, value];
}

/** The values for the corners, clockwise from the top left. */
export function corners(value: unknown): unknown[] {
  return isOptions(value)
    ? [
        value.topLeft ?? value.topStart,
        value.topRight ?? value.topEnd,
        value.bottomRight ?? value.bottomEnd,
        value.bottomLeft ?? value.bottomStart,
      ]
    : [value, value, value, value];
}

/** Four lengths for a shorthand such as `padding`; those not given are 0. */
export function lengths(values: unknown[], percent?: string, convert = length): string {
  const css = values.map((value) => convert(value, percent));
  return css.some(Boolean) ? css.map((value) => value || 0).join(' ') : '';
}
