import { type TextController, textControllerMade } from '../../shared/styled-string.js';
import type { Component } from '../definition.js';
import { CONTAINED } from '../sizing.js';
import { style } from '../style.js';
import { color, corners, lengths, type Options, text } from '../values.js';

/** Writes to the one text node that leads the element. Making it from a string spares it a JavaScript object. */
function setText(element: HTMLElement, content: unknown): void {
  const node = element.firstChild;
  const words = text(content);
  if (node?.nodeType === Node.TEXT_NODE) node.nodeValue = words;
  else if (node || !words) element.prepend(words);
  else element.textContent = words;
}

export const Text: Component = {
  css:
    'align-content:center;white-space:pre-wrap;overflow-wrap:break-word;' +
    `${CONTAINED}&:not(.sized-y){min-height:1lh}`,
  attributes: {
    args(element, content: unknown, options?: { controller?: TextController }) {
      setText(element, content);
      if (textControllerMade)
        options?.controller?.attachText(element, () => (setText(element, ''), element.appendChild(new Comment())));
    },
  },
};

function textBackgroundStyle(element: HTMLElement, look?: Options): void {
  element.style.backgroundColor = color(look?.color);
  element.style.borderRadius = lengths(corners(look?.radius));
}

export const Span: Component = { tag: 'span', attributes: { args: setText, textBackgroundStyle } };

export const ContainerSpan: Component = { tag: 'span', attributes: { textBackgroundStyle } };

export const Hyperlink: Component = {
  tag: 'a',
  css: 'color:var(--accent);text-decoration:none;max-width:100%;&:hover{text-decoration:underline}',
  build(element) {
    Object.assign(element, { target: '_blank', rel: 'noopener noreferrer' });
  },
  attributes: {
    args(element, address: unknown, content: unknown) {
      // A `javascript:` or `data:` address would run as the page's own code.
      if (/^(https?|mailto|tel):/i.test(text(address))) element.setAttribute('href', text(address));
      else element.removeAttribute('href');
      setText(element, content ?? (element.firstElementChild ? '' : address));
    },
    color: /* @__PURE__ */ style('color', color),
  },
};
