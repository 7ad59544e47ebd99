import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';
import { navigateOrReport, routerFunctions, setBackAlert, type RouterOptions } from '../router.js';

export default partial('@ohos.router', {
  ...routerFunctions(),
  RouterMode: enumeration('Standard Single'),
  push: (options: RouterOptions): void => navigateOrReport('push', options),
  replace: (options: RouterOptions): void => navigateOrReport('replace', options),
  enableAlertBeforeBackPage: setBackAlert,
  disableAlertBeforeBackPage: (): void => setBackAlert(),
});
