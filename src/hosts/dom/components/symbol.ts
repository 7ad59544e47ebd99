import { unsupported } from '../../../reactive/index.js';
import { isResource } from '../../../state/resources.js';
import type { Component } from '../definition.js';
import { glyphUrl, systemGlyphName } from '../glyphs.js';
import { style } from '../style.js';
import { color, url } from '../values.js';

export const SymbolGlyph: Component = {
  tag: 'span',
  css:
    'display:inline-grid;place-items:center;vertical-align:-.15em;' +
    '&:before{content:"";width:1em;height:1em;background:currentColor;mask:var(--glyph) center/contain}',
  attributes: {
    args(element, symbol: unknown) {
      const [source, known] = glyphUrl(systemGlyphName(symbol) ?? '');
      if (!known && isResource(symbol)) unsupported(String(symbol.params[0]));
      element.style.setProperty('--glyph', url(source));
    },
    fontColor: /* @__PURE__ */ style('color', (colors: unknown) => color([colors].flat()[0])),
  },
};

export { SymbolGlyph as SymbolSpan };
