import type { Message } from './message.js';

export const bundlingFailed: Message = {
  code: 'bundling-failed',
  text: 'The site cannot be bundled: {0}',
};

export const notInBrowser: Message = {
  code: 'not-in-browser',
  text: '`{0}` is part of Node, and a browser does not have it.',
  fix: 'Remove the import, or replace the module under `modules` in arkgrain.config.json5.',
};
