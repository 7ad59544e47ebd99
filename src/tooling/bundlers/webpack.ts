import type { WebpackPluginInstance } from 'webpack';
import { createWebpackPlugin } from 'unplugin';
import type { Options } from './options.js';
import { createPlugins } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): WebpackPluginInstance {
  return createWebpackPlugin((_, { framework }) => createPlugins(framework, options))();
}
