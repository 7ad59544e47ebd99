import { unsupported } from '../../../reactive/index.js';
import { distribution, ITEM_ALIGN, placement } from '../alignment.js';
import type { Component } from '../definition.js';
import { CONTAINED, FULL_WIDTH, mark, WRAPS } from '../sizing.js';
import { choice, style } from '../style.js';
import { addCss } from '../stylesheet.js';
import { color, extent, keyword, type Options } from '../values.js';

/** A box with too much in it is no taller than its parent. In a scroller, a weighted Column's height is no limit. */
const CAPPED =
  ':is(.ark,.page,.ark-Row,.ark-Column:not(.weighted),.ark-Stack,.ark-__Common__)>&:not(.sized-y){max-height:100%}';

function linear(direction: string): Component {
  return {
    css: `display:flex;flex-direction:${direction};align-items:center;${CONTAINED}${CAPPED}`,
    classes: WRAPS,
    attributes: {
      args(element, options?: Options) {
        element.style.gap = extent(options?.space);
      },
      reverse(element, on: unknown = true) {
        element.style.flexDirection = on ? `${direction}-reverse` : '';
      },
    },
  };
}

export const Column = /* @__PURE__ */ linear('column');
export const Row = /* @__PURE__ */ linear('row');

function split(direction: string, edge: string): Component {
  return {
    css: `display:flex;flex-direction:${direction};align-items:start;${CONTAINED}&>*+*{box-shadow:${edge} light-dark(#0003,#fff3)}`,
    classes: WRAPS,
  };
}

export const ColumnSplit = /* @__PURE__ */ split('column', '0 -1px');
export const RowSplit = /* @__PURE__ */ split('row', '-1px 0');

export const alignItems = /* @__PURE__ */ choice('align-items', ITEM_ALIGN);

export function justifyContent(element: HTMLElement, member: unknown): void {
  // Spreading the children replaces `space`, but that is still kept from those that grow.
  addCss('.spread:is(.ark-Row,.ark-Column):not(:has(>.rel-weight,>.ark-Blank)){gap:0!important}');
  const css = distribution(member);
  element.style.justifyContent = css;
  element.classList.toggle('spread', css.startsWith('space'));
}

/** Children lie on one another, in one cell as large as the content box. */
const PILE = 'display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);&>*{grid-area:1/1;z-index:0}';

export const Stack: Component = {
  css: `place-items:center;${PILE}${CONTAINED}${CAPPED}`,
  classes: WRAPS,
  attributes: {
    args(element, options?: Options) {
      element.style.placeItems = placement(options?.alignContent);
    },
    alignContent: /* @__PURE__ */ style('place-items', placement),
  },
};

/** The box that takes a struct's attributes. */
export const __Common__: Component = { css: `place-items:start;${PILE}${CONTAINED}${CAPPED}`, classes: WRAPS };

export const WithTheme: Component = {
  css: `place-items:start;${PILE}${CONTAINED}${CAPPED}`,
  classes: WRAPS,
  attributes: {
    args(element, options?: Options) {
      // By ThemeColorMode.
      element.style.colorScheme = keyword(' light dark', options?.colorMode);
      if (options?.theme) unsupported('WithThemeOptions.theme');
    },
  },
};

export const Flex: Component = {
  // It fills its main axis, and unlike Row and Column it shrinks its children.
  css:
    `display:flex;align-items:start;align-content:start;width:${FULL_WIDTH};&.ark-Flex>*{flex-shrink:1}` +
    `&.down{width:auto;height:var(--full-y,100%)}&.wrapping>*{flex-shrink:0}&.down.wrapping{width:${FULL_WIDTH}}${CONTAINED}`,
  classes: 'wrap-x wrap-y rel-x',
  attributes: {
    args(element, options?: Options) {
      const { style: own, classList } = element;
      const direction = keyword('row column row-reverse column-reverse', options?.direction);
      const down = direction.startsWith('column');
      const space = options?.space as Options | undefined;
      const gaps = [extent(space?.cross) || 0, extent(space?.main) || 0];
      own.flexDirection = direction;
      own.flexWrap = keyword('nowrap wrap wrap-reverse', options?.wrap);
      own.justifyContent = distribution(options?.justifyContent);
      own.alignItems = keyword(ITEM_ALIGN, options?.alignItems);
      own.alignContent = distribution(options?.alignContent);
      own.gap = space ? (down ? gaps.reverse() : gaps).join(' ') : '';
      classList.toggle('down', down);
      classList.toggle('rel-y', down);
      classList.toggle('wrapping', !!options?.wrap);
    },
  },
};

export const Blank: Component = {
  css:
    'flex:1 0 var(--least,0px);align-self:stretch;.ark-Row>&.sized-x,.ark-Column>&.sized-y{flex:none}' +
    '.ark-Row>&.sized-y,.ark-Column>&.sized-x{align-self:auto}',
  attributes: {
    args: /* @__PURE__ */ style('--least', (least) => extent(least, '0px')),
    color: /* @__PURE__ */ style('background-color', color),
  },
};

export const Divider: Component = {
  // The line is drawn along the middle, whatever size the box is given.
  css:
    `--line:.34px;--ink:light-dark(#0003,#fff3);display:grid;align-items:center;width:${FULL_WIDTH};` +
    '&:not(.sized-x){flex-shrink:1;max-width:100%}.ark-Column>&{flex-shrink:0}' +
    '&:before{content:"";height:max(var(--line),.5px);background:var(--ink);border-radius:var(--cap)}' +
    '&[aria-orientation]{width:auto;flex-shrink:0;height:var(--full-y,100%);place-items:stretch center;' +
    '&:before{height:auto;width:max(var(--line),.5px)}}',
  classes: 'rel-x',
  build: (element) => void (element.role = 'separator'),
  attributes: {
    vertical(element, on: unknown) {
      element.ariaOrientation = on ? 'vertical' : null;
      mark(element, 'rel-y', on);
    },
    color: /* @__PURE__ */ style('--ink', color),
    strokeWidth: /* @__PURE__ */ style('--line', (value) => extent(value, '0px')),
    lineCap: /* @__PURE__ */ choice('--cap', '0 99px 0'),
  },
};
