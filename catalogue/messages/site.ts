import type { Message } from './message.js';

export const bundlingFailed: Message = {
  code: 'bundling-failed',
  text: 'The site cannot be bundled: {0}',
};
