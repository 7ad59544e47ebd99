const RING = 'M12 2.5a9.5 9.5 0 1 0 .01 0z';

/** Outlines on a 24 by 24 grid, under the names of the system's symbols and icons that they stand for. */
const GLYPHS: Readonly<Record<string, string>> = {
  'chevron_left arrow_left back chevron_backward': 'M15 5l-7 7 7 7',
  'chevron_right arrow_right chevron_forward': 'M9 5l7 7-7 7',
  'chevron_up arrow_up': 'M5 15l7-7 7 7',
  'chevron_down arrow_down': 'M5 9l7 7 7-7',
  'plus add': 'M12 4v16M4 12h16',
  'minus remove': 'M4 12h16',
  'xmark cancel close': 'M5 5l14 14M19 5L5 19',
  'checkmark ok': 'M4 13l5 5L20 7',
  'magnifyingglass search search_things': 'M10.5 3.5a7 7 0 1 0 .01 0zM16 16l5 5',
  star: 'M12 3l2.8 6 6.4.8-4.7 4.4 1.2 6.4-5.7-3.2-5.7 3.2 1.2-6.4L2.8 9.8 9.2 9z',
  heart: 'M12 20.5C1 13 1.5 5.5 7 4.5c2.2-.3 4 .9 5 2.7 1-1.8 2.8-3 5-2.7 5.5 1 6 8.5-5 16z',
  play: 'M7 4l13 8-13 8z',
  pause: 'M6 4h3v16H6zM15 4h3v16h-3z',
  'more dot_grid_2x2 ellipsis': 'M7 6a1 1 0 1 0 .01 0M17 6a1 1 0 1 0 .01 0M7 16a1 1 0 1 0 .01 0M17 16a1 1 0 1 0 .01 0',
  'line_3_horizontal list_bullet drawer': 'M4 6h16M4 12h16M4 18h16',
  'edit square_and_pencil pencil_line': 'M4 20l1-5L16 4l4 4L9 19zM13 20h7',
  'trash delete': 'M4 6h16M9 3h6M6 6l1 15h10l1-15z',
  share: 'M12 15V3M8 7l4-4 4 4M5 12v9h14v-9',
  'clock timer alarm': `${RING}M12 7v5l4 2`,
  calendar: 'M4 5h16v16H4zM4 10h16M8 3v4M16 3v4',
  'house home': 'M4 10l8-7 8 7v11h-5v-7H9v7H4z',
  'person contacts': 'M12 3a4 4 0 1 0 .01 0zM4 21c0-9 16-9 16 0z',
  lock: 'M5 10h14v11H5zM8 10V7a4 4 0 0 1 8 0v3h-.1V7a3.9 3.9 0 0 0-7.8 0v3',
  'gearshape settings': 'M12 9a3 3 0 1 0 .01 0zM12 2l8.7 5v10L12 22l-8.7-5V7z',
  sun_max: 'M12 8a4 4 0 1 0 .01 0zM12 2v2M12 20v2M2 12h2M20 12h2M5 5l1 1M18 18l1 1M5 19l1-1M18 6l1-1',
  moon: 'M10 3a9 9 0 1 0 11 11A8.5 8.5 0 0 1 10 3z',
  bell: 'M4 18l2-3V9a6 6 0 0 1 12 0v6l2 3zM10 21h4',
  'mic voice': 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5 11v1l3 5h8l3-5v-1M12 17v5',
  'envelope email': 'M3 5h18v14H3zM3 6l9 7 9-7',
  'message ellipsis_message': 'M3 4h18v13H10l-5 4v-4H3z',
  phone: 'M4 3h4l2 5-2 2c1 3 3 5 6 6l2-2 5 2v4C11 22 2 13 4 3z',
  camera: 'M3 7h4l2-3h6l2 3h4v13H3zM12 9.5a3.5 3.5 0 1 0 .01 0z',
  'picture albums': 'M3 4h18v16H3zM3 17l6-6 8 9',
  folder: 'M3 5h6l2 3h10v12H3z',
  'doc doc_text': 'M5 3h9l5 5v13H5zM9 13h6M9 17h6',
  'arrow_clockwise refresh': 'M20 8a8.5 8.5 0 1 0 .5 5M20 3v5h-5',
  eye: 'M2 12c5-9 15-9 20 0-5 9-15 9-20 0zM12 9a3 3 0 1 0 .01 0z',
  wifi: 'M2 9c6-5 14-5 20 0M6 13c4-3 8-3 12 0M12 17a1 1 0 1 0 .01 0',
  info: 'M12 10v9M12 5v.1',
  'exclamationmark fail': 'M12 4v10M12 19v.1',
  circle: RING,
};

/** Stands in for a glyph that we lack. */
const PLACEHOLDER = 'M4 4h16v16H4z';

const NAME = /^sys\.(?:symbol|media)\.(?:ohos_)?(?:ic_)?(?:public_)?(.*?)(_circle)?(_fill(?:ed)?)?$/s;

function outlineOf(name: string): string | undefined {
  const base = NAME.exec(name)?.[1];
  return Object.entries(GLYPHS).find(([names]) => base && names.split(' ').includes(base))?.[1];
}

/** Takes a resource's name: `sys.symbol.star_fill`, `sys.media.ohos_ic_public_add`. */
export function hasGlyph(name: string): boolean {
  return outlineOf(name) !== undefined;
}

/** The glyph, or a square, as a data URL. `ink` is a CSS colour; the default shows in light and dark mode. */
export function glyphUrl(name: string, ink = '#777'): string {
  const [, , circled, filled] = NAME.exec(name) ?? [];
  const fill = filled && !circled ? ink : 'none';
  const shrink = circled ? ' transform="translate(6 6) scale(.5)" stroke-width="3"' : '';
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24" fill="${fill}" stroke="${ink}" ` +
    `stroke-width="1.6" stroke-linecap="round" stroke-linejoin="round"><path d="${outlineOf(name) ?? PLACEHOLDER}"${shrink}/>` +
    `${circled ? `<path d="${RING}"/>` : ''}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
