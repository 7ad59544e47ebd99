import type { Component } from '../definition.js';
import { text } from '../values.js';

export const Text: Component = {
  css: 'max-width:100%;white-space:pre-wrap',
  build: (element) => element.append(''),
  attributes: {
    args(element, content: unknown) {
      element.firstChild!.nodeValue = text(content);
    },
  },
};
