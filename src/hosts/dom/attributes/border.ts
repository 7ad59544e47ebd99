import type { Attribute } from '../definition.js';
import { linearPaint } from '../paint.js';
import { pictureUrl } from '../picture.js';
import { insetChanged } from '../sizing.js';
import { style } from '../style.js';
import { color, corners, edges, extent, isOptions, keyword, lengths, number, type Options, url } from '../values.js';

const LINE_STYLES = 'solid dashed dotted';

export function borderWidth(element: HTMLElement, value: unknown): void {
  element.style.borderWidth = lengths(edges(value), '0px', extent);
  insetChanged(element);
}

export const borderRadius = /* @__PURE__ */ style('border-radius', (value) => lengths(corners(value), '', extent));
export const borderColor = /* @__PURE__ */ style('border-color', (value) =>
  value === undefined
    ? ''
    : edges(value)
        .map((side) => color(side) || '#000')
        .join(' '),
);
export const borderStyle = /* @__PURE__ */ style('border-style', (value) =>
  value === undefined
    ? ''
    : edges(value)
        .map((side) => keyword(LINE_STYLES, side) || 'solid')
        .join(' '),
);

/** An attribute that stands for several. It leaves alone those that it neither names now nor named last time. */
export function compound(members: Readonly<Record<string, Attribute>>): Attribute {
  const named = new WeakMap<HTMLElement, string[]>();
  return (element, options?: Options) => {
    const keys = Object.keys(members).filter((key) => options?.[key] !== undefined);
    for (const key of new Set([...(named.get(element) ?? []), ...keys])) members[key](element, options?.[key] as never);
    named.set(element, keys);
  };
}

export const border = /* @__PURE__ */ compound({
  width: borderWidth,
  color: borderColor,
  radius: borderRadius,
  style: borderStyle,
});

export function outlineWidth(element: HTMLElement, value: unknown): void {
  const css = extent(edges(value)[0], '0px');
  element.style.outlineWidth = css;
  element.style.outlineStyle = css && 'var(--outline,solid)';
}

export const outlineColor = /* @__PURE__ */ style('outline-color', (value) => color(edges(value)[0]));
export const outlineStyle = /* @__PURE__ */ style('--outline', (value) => keyword(LINE_STYLES, edges(value)[0]));
export const outline = /* @__PURE__ */ compound({ width: outlineWidth, color: outlineColor, style: outlineStyle });

export function borderImage(element: HTMLElement, { source, slice, width, outset, repeat, fill }: Options = {}): void {
  const cuts = edges(slice).map((cut) => number(cut));
  Object.assign(element.style, {
    borderImageSource: isOptions(source) ? linearPaint(source) : url(pictureUrl(source)),
    borderImageSlice: `${cuts.some(Boolean) ? cuts.join(' ') : 1}${fill ? ' fill' : ''}`,
    borderImageWidth: lengths(edges(width), '0px', extent),
    borderImageOutset: lengths(edges(outset), '0px', extent),
    borderImageRepeat: String(repeat ?? '').toLowerCase(),
  });
}
