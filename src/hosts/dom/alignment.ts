import { keyword } from './values.js';

/** `HorizontalAlign`, `VerticalAlign` and `ItemAlign` share their values. */
export const ITEM_ALIGN = ' start center end stretch baseline';

/** `FlexAlign`. Content that does not fit starts at the start, as on a device. */
export function distribution(member: unknown): string {
  return keyword(' flex-start safe_center safe_flex-end   space-between space-around space-evenly', member).replace(
    '_',
    ' ',
  );
}

/** An `Alignment` as CSS's `place-*` take it: vertical, then horizontal. */
export function placement(member: unknown): string {
  const places = ['start', 'center', 'end'];
  const vertical = typeof member === 'number' && places[Math.floor(member / 3)];
  return vertical ? `${vertical} ${places[member % 3]}` : '';
}

/** An `Alignment` as a position for a background or an image. */
export function anchorPoint(member: number): string {
  return placement(member) && `${(member % 3) * 50}% ${Math.floor(member / 3) * 50}%`;
}
