import { encode } from 'uqr';
import type { Component } from '../definition.js';
import { style } from '../style.js';
import { color, numeric, text, url } from '../values.js';

/** A device cuts the text here too. */
const LONGEST = 512;

function pictureOf(content: string): string {
  const { size, data } = encode(content, { border: 0 });
  const dots = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}"><path shape-rendering="crispEdges" d="${dots.join('')}"/></svg>`;
  return url(`data:image/svg+xml,${encodeURIComponent(svg)}`);
}

export const QRCode: Component = {
  css:
    'display:grid;aspect-ratio:1;background-color:#fff;&:not(.sized-x,.sized-y){width:240px;max-width:100%}' +
    '&:before{content:"";background:var(--ink,#000);opacity:var(--strength,1);mask:var(--code,linear-gradient(#0000 0 0)) center/contain no-repeat}',
  build: (element) => void (element.role = 'img'),
  attributes: {
    args(element, value: unknown) {
      const content = text(value).slice(0, LONGEST);
      element.ariaLabel = content;
      element.style.setProperty('--code', content && pictureOf(content));
    },
    color: /* @__PURE__ */ style('--ink', color),
    contentOpacity: /* @__PURE__ */ style('--strength', numeric),
  },
};
