// In ArkUI a percentage refers to the nearest ancestor that has a size on that axis, and the parents between wrap
// the result. CSS gives up when the parent wraps its content, so there, and only there, 1% is measured here.

/** Marker classes of a container that takes its content's size unless it is given one. */
export const WRAPS = 'wrap-x wrap-y';

/** Marker class of an element whose CSS uses {@link FULL_WIDTH} or {@link FULL_HEIGHT}. */
export const FILLS = 'relative';

/** All the room that the ancestors offer. Along a scroller's axis that is no length, and the property is unset. */
export const FULL_WIDTH = 'var(--full-x,100%)';
export const FULL_HEIGHT = 'var(--full-y,100%)';

export const SIZING_CSS =
  '.fill-x.wrap-x{width:var(--full-x,100%)}.fill-y.wrap-y{height:var(--full-y,100%)}' +
  '@property --x{syntax:"*";inherits:false}@property --y{syntax:"*";inherits:false}' +
  '@property --full-x{syntax:"*";inherits:false}@property --full-y{syntax:"*";inherits:false}';

export function resolveSizesSoon(): void {}
