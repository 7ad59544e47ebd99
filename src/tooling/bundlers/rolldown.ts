import type { Plugin } from 'rolldown';
import { createRolldownPlugin } from 'unplugin';
import type { Options } from './options.js';
import { createPlugin } from './plugin.js';

export type { Options };

export default function arkgrain(options?: Options): Plugin {
  return createRolldownPlugin(() => createPlugin('rolldown', options))() as Plugin;
}
