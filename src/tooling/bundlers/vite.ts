import type { Plugin } from 'vite';
import { createVitePlugin } from 'unplugin';
import type { Options } from './options.js';
import { createPlugin } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): Plugin {
  return createVitePlugin(() => createPlugin('vite', options))() as Plugin;
}
