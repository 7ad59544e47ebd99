import { findValue } from '../../state/resources/lookup.js';
import { appInfo } from '../app-info.js';
import { partial } from '../missing.js';

const hint = (): void => {};

export default partial('@system.app', {
  // The host caches pictures as it sees fit.
  setImageCacheCount: hint,
  setImageRawDataCacheSize: hint,
  setImageFileCacheSize: hint,
  getInfo(): object {
    const { bundleName, versionName, versionCode } = appInfo();
    return { appID: bundleName, appName: findValue('app.string.app_name', []) ?? bundleName, versionName, versionCode };
  },
});
