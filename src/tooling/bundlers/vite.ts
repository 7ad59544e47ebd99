import type { Plugin } from 'vite';
import { createVitePlugin } from 'unplugin';
import type { Options } from './options.js';
import { createPlugins } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): Plugin {
  return createVitePlugin((_, { framework }) => createPlugins(framework, options))();
}
