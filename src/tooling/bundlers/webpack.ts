import type { WebpackPluginInstance } from 'webpack';
import { createWebpackPlugin } from 'unplugin';
import { loaderLastResort } from './last-resort.js';
import type { Options } from './options.js';
import { createPlugin } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): WebpackPluginInstance {
  return createWebpackPlugin(() => [createPlugin('webpack', options), { ...loaderLastResort }])();
}

// So that `require` gives the function, as a CommonJS config expects.
export { arkgrain as 'module.exports' };
arkgrain.default = arkgrain;
