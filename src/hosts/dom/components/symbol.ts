import { glyphUrl } from '../../../../catalogue/glyphs.js';
import type { Component } from '../definition.js';
import { style } from '../style.js';
import { color, text, url } from '../values.js';

export const SymbolGlyph: Component = {
  tag: 'span',
  css:
    'display:inline-grid;place-items:center;vertical-align:-.15em;' +
    '&:before{content:"";width:1em;height:1em;background:currentColor;mask:var(--glyph) center/contain}',
  attributes: {
    args(element, symbol: unknown) {
      element.style.setProperty('--glyph', url(text(symbol) || glyphUrl('')));
    },
    // Our glyphs have one layer, which every strategy draws in the first colour.
    renderingStrategy() {},
    fontColor: /* @__PURE__ */ style('color', (colors: unknown) => color([colors].flat()[0])),
  },
};

export { SymbolGlyph as SymbolSpan };
