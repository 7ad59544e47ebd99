import { appInfo } from '../app-info.js';
import { bothForms } from '../async.js';
import { applicationInfo } from '../context.js';
import { BusinessError } from '../errors.js';
import { partial } from '../missing.js';

const FLAGS = 'APPLICATION HAP_MODULE ABILITY EXTENSION_ABILITY REQUESTED_PERMISSION METADATA DISABLE SIGNATURE_INFO';

const NO_SUCH_BUNDLE = 17700001;

function getBundleInfoForSelf(): object {
  const { bundleName, versionName, versionCode } = appInfo();
  return { name: bundleName, versionName, versionCode, appInfo: applicationInfo() };
}

/** The app is the only one that is installed. */
const forOwnBundle =
  (describe: () => object) =>
  (name: string): object => {
    if (name === appInfo().bundleName) return describe();
    throw new BusinessError(NO_SUCH_BUNDLE, `The specified bundle is not found: ${name}`);
  };

export default partial('@ohos.bundle.bundleManager', {
  BundleFlag: {
    GET_BUNDLE_INFO_DEFAULT: 0,
    ...Object.fromEntries(FLAGS.split(' ').map((name, bit) => [`GET_BUNDLE_INFO_WITH_${name}`, 1 << bit])),
  },
  ...bothForms({
    getBundleInfoForSelf,
    getBundleInfo: forOwnBundle(getBundleInfoForSelf),
    getApplicationInfo: forOwnBundle(applicationInfo),
  }),
});
