import type { Plugin } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import type { Options } from './options.js';
import { createPlugin } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): Plugin {
  return createEsbuildPlugin(() => createPlugin('esbuild', options))();
}
