import { missing, partial } from '../missing.js';

const Controller = missing('@ohos.web.webview.WebviewController') as object;

/** They only prepare the engine for a `Web` component, which is named where it is used. */
const PREPARATIONS = ['initializeWebEngine', 'setWebDebuggingAccess', 'prepareForPageLoad', 'prefetchResource'];

const doNothing = (): void => {};

export default partial('@ohos.web.webview', {
  WebviewController: new Proxy(Controller, {
    get: (target, key) => (PREPARATIONS.includes(key as string) ? doNothing : Reflect.get(target, key)),
    construct: (target, args) => Reflect.construct(target as new () => object, args),
  }),
});
