import { partial } from '../missing.js';
import router from './router.js';

/** This module calls the page's path `uri`. */
type Options = { uri?: string; params?: unknown };

export default partial('@system.router', {
  ...router,
  push: ({ uri, params }: Options): void => router.push({ url: uri, params }),
  replace: ({ uri, params }: Options): void => router.replace({ url: uri, params }),
  back: (options?: Options): void => router.back({ url: options?.uri, params: options?.params }),
});
