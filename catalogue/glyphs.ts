import { OUTLINES, RING } from './glyph-outlines.js';

/** Stands in for a glyph that we lack. */
const PLACEHOLDER = 'M4 4h16v16H4z';

const PREFIX = /^sys\.(?:symbol|media)\.(?:ohos_)?(?:ic_)?(?:public_)?/;

const OPENING = '<svg xmlns="http://www.w3.org/2000/svg" class="glyph"';

const INVERTS = 'style="mix-blend-mode:difference"';

/** A name is a subject and then words that vary it: `bell_slash_fill`. The longest subject that we have is drawn. */
function parse(name: string): { outline: string; variants: string[] } | undefined {
  if (!PREFIX.test(name)) return undefined;
  // Among the older pictures, an arrow is what a symbol calls a chevron.
  const words = name
    .replace(PREFIX, '')
    .replace(/^arrow_/, name.startsWith('sys.media') ? 'chevron_' : '$&')
    .split('_');
  for (let count = words.length; count > 0; count--) {
    const subject = words.slice(0, count).join('_');
    const names = Object.keys(OUTLINES).find((each) => each.split(' ').includes(subject));
    if (names) return { outline: OUTLINES[names], variants: words.slice(count) };
  }
  return undefined;
}

/** Takes a resource's name: `sys.symbol.star_fill`, `sys.media.ohos_ic_public_add`. */
export function hasGlyph(name: string): boolean {
  return parse(name) !== undefined;
}

/** In white on black, so that a filled frame can have its subject cut out. */
function drawing(outline: string, variants: string[]): string {
  const filled = variants.includes('fill') || variants.includes('filled');
  const frame = variants.includes('circle') ? RING : variants.includes('square') ? 'M3 3h18v18H3z' : undefined;
  const parts = (closed: boolean): string =>
    outline
      .match(/M[^M]*/g)!
      .filter((part) => part.includes('z') === closed)
      .join('');
  // Lines invert what they cross, so that they show inside a filled shape and outside it.
  const solid = `<path d="${parts(true)}" fill="#fff" fill-rule="evenodd"/><path d="${parts(false)}" ${INVERTS}/>`;
  const subject = filled ? solid : `<path d="${outline}"/>`;
  const framed = `<path d="${frame}" fill="${filled ? '#fff' : 'none'}"/><g transform="translate(6 6) scale(.5)" stroke-width="3" ${INVERTS}>${subject}</g>`;
  const slash = '<path d="M3 3l18 18" stroke="#000" stroke-width="4"/><path d="M3 3l18 18"/>';
  return (frame ? framed : subject) + (variants.includes('slash') ? slash : '');
}

/** The glyph, or a square, as a data URL. `ink` is a CSS colour; the default shows in light and dark mode. */
export function glyphUrl(name: string, ink = '#777'): string {
  const { outline = PLACEHOLDER, variants = [] } = parse(name) ?? {};
  const svg =
    `${OPENING} width="24" height="24" viewBox="0 0 24 24"><mask id="m" fill="none" stroke="#fff" stroke-width="1.6" ` +
    `stroke-linecap="round" stroke-linejoin="round">${drawing(outline, variants)}</mask>` +
    `<path d="M0 0h24v24H0z" fill="${ink}" mask="url(#m)"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export function isGlyphUrl(address: string): boolean {
  return address.startsWith(`data:image/svg+xml,${encodeURIComponent(OPENING)}`);
}
