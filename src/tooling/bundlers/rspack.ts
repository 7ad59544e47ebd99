import type { RspackPluginInstance } from '@rspack/core';
import { createRspackPlugin } from 'unplugin';
import { loaderLastResort } from './last-resort.js';
import type { Options } from './options.js';
import { createPlugin } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): RspackPluginInstance {
  return createRspackPlugin(() => [createPlugin('rspack', options), { ...loaderLastResort }])();
}

// So that `require` gives the function, as a CommonJS config expects.
export { arkgrain as 'module.exports' };
arkgrain.default = arkgrain;
