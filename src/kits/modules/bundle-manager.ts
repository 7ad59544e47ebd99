import { appInfo } from '../app-info.js';
import { bothForms } from '../async.js';
import { applicationInfo } from '../context.js';
import { partial } from '../missing.js';

const FLAGS = 'APPLICATION HAP_MODULE ABILITY EXTENSION_ABILITY REQUESTED_PERMISSION METADATA DISABLE SIGNATURE_INFO';

export default partial('@ohos.bundle.bundleManager', {
  BundleFlag: {
    GET_BUNDLE_INFO_DEFAULT: 0,
    ...Object.fromEntries(FLAGS.split(' ').map((name, bit) => [`GET_BUNDLE_INFO_WITH_${name}`, 1 << bit])),
  },
  ...bothForms({
    getBundleInfoForSelf() {
      const { bundleName, versionName, versionCode } = appInfo();
      return { name: bundleName, versionName, versionCode, appInfo: applicationInfo() };
    },
  }),
});
