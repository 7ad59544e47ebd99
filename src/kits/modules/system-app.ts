import { findValue } from '../../state/resources/lookup.js';
import { appInfo } from '../app-info.js';
import { partial } from '../missing.js';

export default partial('@system.app', {
  getInfo(): object {
    const { bundleName, versionName, versionCode } = appInfo();
    return { appID: bundleName, appName: findValue('app.string.app_name', []) ?? bundleName, versionName, versionCode };
  },
});
