import { bothForms } from '../async.js';
import { partial } from '../missing.js';
import preferences from './preferences.js';

const { getPreferencesSync, deletePreferencesSync, removePreferencesFromCacheSync } = preferences as unknown as Record<
  string,
  (context: undefined, name: string) => unknown
>;

// The forerunner of preferences, which names a store by a path.
export default partial(
  '@ohos.data.storage',
  bothForms({
    getStorage: (path: string) => getPreferencesSync(undefined, path),
    deleteStorage: (path: string) => deletePreferencesSync(undefined, path),
    removeStorageFromCache: (path: string) => removePreferencesFromCacheSync(undefined, path),
  }),
);
