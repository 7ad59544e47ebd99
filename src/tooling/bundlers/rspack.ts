import type { RspackPluginInstance } from '@rspack/core';
import { createRspackPlugin } from 'unplugin';
import type { Options } from './options.js';
import { createPlugins } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): RspackPluginInstance {
  return createRspackPlugin((_, { framework }) => createPlugins(framework, options))();
}
