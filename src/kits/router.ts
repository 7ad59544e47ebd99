import { reportFault } from '../reactive/index.js';
import type { PageRouter } from '../view/routes.js';
import { asynchronous } from './async.js';
import { showSystemDialog } from './dialogs/system-dialog.js';
import { parameterError } from './errors.js';
import { notSupported } from './missing.js';
import { pagePath, pageStack, type Page } from './page-stack.js';

export interface RouterOptions {
  readonly url?: string;
  readonly name?: string;
  readonly params?: unknown;
}

/** A request to leave a page. */
export interface RouterCall extends RouterOptions {
  readonly action: 'push' | 'replace' | 'back';
  /** The page to go back to, counted from 1. */
  readonly index?: number;
}

/** A page that is shown outside an app, as in a test. It stays, and is told where it asked to go. */
interface LonePage {
  readonly params: unknown;
  leave(navigation: RouterCall): void;
}

const SINGLE = 1;

let lonePage: LonePage | undefined;

export function setLonePage(page: LonePage | undefined): void {
  lonePage = page;
}

/** Parameters cross to the other page as JSON, as on a device: methods are lost, and nothing is shared. */
export function copied<Params>(params: Params): Params {
  return params === undefined || params === null ? (undefined as Params) : JSON.parse(JSON.stringify(params));
}

export async function navigate(
  how: 'push' | 'replace',
  key: 'url' | 'name',
  options: RouterOptions,
  mode?: number,
): Promise<void> {
  const target = options?.[key];
  if (typeof target !== 'string') throw parameterError(`The route needs a ${key}.`);
  const stack = pageStack();
  if (!stack && lonePage) return lonePage.leave(copied({ action: how, [key]: target, params: options.params }));
  if (!stack) throw notSupported('@ohos.router outside an app');
  const route = {
    url: key === 'url' ? pagePath(target) : target,
    named: key === 'name',
    params: copied(options.params),
  };
  const { stack: caller = '' } = new Error();
  await stack.open(route, how, mode === SINGLE).catch((error: unknown) => {
    // The page opens later, so the error's own stack does not reach the code that asked for it.
    if (error instanceof Error) error.stack += caller.slice(caller.indexOf('\n'));
    throw error;
  });
}

/** For the forms that give the caller no way to learn of a failure. */
export function navigateOrReport(how: 'push' | 'replace', options: RouterOptions): void {
  navigate(how, 'url', options).catch((error: unknown) => reportFault(error));
}

/** `back()`, `back({ url, params })` or `back(index, params)`. With nowhere to go, it does nothing. */
export function back(target?: RouterOptions | number, indexParams?: unknown): void {
  const stack = pageStack();
  const from = stack?.top;
  const byIndex = typeof target === 'number';
  const url = byIndex ? undefined : target?.url;
  const params = copied(byIndex ? indexParams : target?.params);
  if (!stack) lonePage?.leave(copied({ action: 'back', url, index: byIndex ? target : undefined, params }));
  if (!stack || !from) return;
  const below = stack.pages.slice(0, -1);
  const page = byIndex
    ? below[target - 1]
    : url
      ? below.findLast((candidate) => candidate.url === pagePath(url))
      : below.at(-1);
  // After the handler, as on a device: the code that follows the call still runs on a live page.
  const go = (): void => void Promise.resolve().then(() => stack.backTo(page, params));
  if (from.confirmBack) from.confirmBack(go);
  else go();
}

function stateOf(page: Page | undefined): object | undefined {
  if (!page) return undefined;
  const cut = page.url.lastIndexOf('/') + 1;
  return {
    index: pageStack()!.pages.indexOf(page) + 1,
    name: page.url.slice(cut),
    path: page.url.slice(0, cut),
    params: page.params ?? {},
  };
}

export function setBackAlert(options?: { message: unknown }): void {
  const top = pageStack()?.top;
  if (top)
    top.confirmBack =
      options && ((go) => showSystemDialog(options, { buttons: [{ label: 'Cancel' }, { label: 'OK', action: go }] }));
}

/** What `Navigator` and the back button of `Navigation` call. */
export function pageRouterFunctions(): PageRouter {
  return {
    push: (url, params) => navigateOrReport('push', { url, params }),
    replace: (url, params) => navigateOrReport('replace', { url, params }),
    back: (url, params) => back({ url, params }),
  };
}

/** What `@ohos.router` and `UIContext.getRouter()` both offer. */
export function routerFunctions() {
  const opener = (how: 'push' | 'replace', key: 'url' | 'name') =>
    asynchronous((options: RouterOptions, mode?: number) => navigate(how, key, options, mode));
  const pages = (): Page[] => pageStack()?.pages ?? [];
  return {
    pushUrl: opener('push', 'url'),
    replaceUrl: opener('replace', 'url'),
    pushNamedRoute: opener('push', 'name'),
    replaceNamedRoute: opener('replace', 'name'),
    back,
    clear: (): void => pageStack()?.clearHistory(),
    getParams: (): unknown => (pageStack()?.loading ?? pageStack()?.top ?? lonePage)?.params,
    getLength: (): string => String(pages().length),
    getStackSize: (): number => pages().length,
    getState: (): object => stateOf(pages().at(-1)) ?? { index: 0, name: '', path: '', params: {} },
    getStateByIndex: (index: number): object | undefined => stateOf(pages()[index - 1]),
    getStateByUrl: (url: string): unknown[] =>
      pages()
        .filter((page) => page.url === pagePath(url))
        .map(stateOf),
    showAlertBeforeBackPage: setBackAlert,
    hideAlertBeforeBackPage: (): void => setBackAlert(),
  };
}
