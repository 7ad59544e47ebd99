import type { Plugin } from 'rollup';
import { createRollupPlugin } from 'unplugin';
import type { Options } from './options.js';
import { createPlugins } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): Plugin {
  return createRollupPlugin((_, { framework }) => createPlugins(framework, options))();
}
