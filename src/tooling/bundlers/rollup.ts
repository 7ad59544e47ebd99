import type { Plugin } from 'rollup';
import { createRollupPlugin } from 'unplugin';
import type { Options } from './options.js';
import { createPlugin } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): Plugin {
  return createRollupPlugin(() => createPlugin('rollup', options))() as Plugin;
}
