import { NO_CONTENT_LOADED } from '../../catalogue/messages/kits.js';
import { warn } from '../reactive/index.js';
import { setResources, type ResourceTable } from '../state/resources.js';
import { setSharedStorage, type LocalStorage } from '../state/storage/local-storage.js';
import type { Host, Struct } from '../view/index.js';
import { pressBack, setPageRouter, setRouteMap, type RouteMapEntry } from '../view/routes.js';
import { RunningAbility } from './ability.js';
import { setAppInfo, type AppInfo } from './app-info.js';
import { installComponentMethods } from './component-methods.js';
import { resetContext } from './context.js';
import { removeOverlays } from './dialogs/overlay-manager.js';
import { closeToast } from './dialogs/toast.js';
import { isNotSupported } from './errors.js';
import { duringStartUp } from './inert.js';
import { pagePath, PageStack, setPageStack, tellPage, type Loader, type Route } from './page-stack.js';
import { settled, whilePending } from './pending.js';
import { back, pageRouterFunctions } from './router.js';
import { stopObserving } from './ui-observer.js';
import type { LoadContent } from './window.js';

export interface AppDescription extends Partial<AppInfo> {
  /** By path, in the order of main_pages.json. A page's module exports its struct as `$entry`. */
  readonly pages: Readonly<Record<string, Loader>>;
  readonly ability?: Loader;
  readonly abilityStage?: Loader;
  /** Shown in place of the page that the ability loads. */
  readonly firstPage?: string;
  /** The same for a whole stack of pages, as `RunningApp.stack` gave it. */
  readonly stack?: readonly Route[];
  readonly routeMap?: readonly RouteMapEntry[];
  readonly resources?: ResourceTable;
  /** Called when another page has come to the top. */
  readonly onPage?: (url: string, struct: Struct) => void;
}

export interface RunningApp {
  /** The system's Back key. False if there was nothing to go back to, where a device would leave the app. */
  back(): boolean;
  currentPage(): string | undefined;
  stack(): Route[];
  dispose(): void;
}

/** Runs the ability and resolves once the first page is drawn. It never waits for a timer or the network. */
export async function startApp(host: Host, description: AppDescription): Promise<RunningApp> {
  const stack = install(host, description);
  const ability = new RunningAbility();
  const stopFollowing = followBrowser((visible) => {
    ability.setForeground(visible);
    tellPage(stack.top, visible ? 'onPageShow' : 'onPageHide');
  });
  const app: RunningApp = {
    back() {
      if (pressBack() || tellPage(stack.top, 'onBackPress') === true) return true;
      if (stack.pages.length > 1) back();
      return stack.pages.length > 1;
    },
    currentPage: () => stack.top?.url,
    stack: () => stack.pages.map(({ url, params, named }) => ({ url, params, named })),
    dispose() {
      if (stack.ended) return;
      stopFollowing();
      closeToast();
      removeOverlays();
      stack.dispose();
      ability.end();
      stopObserving();
      setPageStack(undefined);
      setPageRouter(undefined);
    },
  };
  try {
    await showFirstPage(stack, ability, description);
  } catch (error) {
    app.dispose();
    throw error;
  }
  return app;
}

function install(host: Host, description: AppDescription): PageStack {
  const { pages, onPage, resources, routeMap = [] } = description;
  const stack = new PageStack(host, pages, onPage);
  if (resources) setResources(resources);
  setAppInfo(description);
  resetContext();
  installComponentMethods();
  setSharedStorage(undefined);
  setPageStack(stack);
  setRouteMap(routeMap.map((entry) => ({ ...entry, load: () => whilePending(duringStartUp(() => entry.load())) })));
  setPageRouter(pageRouterFunctions());
  return stack;
}

async function showFirstPage(stack: PageStack, ability: RunningAbility, description: AppDescription): Promise<void> {
  const { firstPage, pages } = description;
  const chosen = description.stack?.length
    ? description.stack
    : firstPage === undefined
      ? undefined
      : [{ url: pagePath(firstPage) }];
  let asked: Route | undefined;
  let starting = true;
  let onShown = (): void => {};
  const shown = new Promise<void>((resolve) => (onShown = resolve));

  const loadContent: LoadContent = (url, storage, named) => {
    stack.storage = storage;
    setSharedStorage(storage as LocalStorage | undefined);
    asked = { url: named ? url : pagePath(url), named };
    return starting || chosen ? shown : stack.open(asked, 'restart');
  };
  await duringStartUp(async () => {
    await ability.start(description.abilityStage, description.ability, loadContent);
    // The ability may be opening its preferences or its database, which the page will expect to find open.
    if (description.ability) await settled({ network: false });
  });
  starting = false;

  const fallback = { url: Object.keys(pages)[0] };
  if (description.ability && !asked && !chosen) warn(NO_CONTENT_LOADED, fallback.url);
  for (const route of chosen ?? [asked ?? fallback]) await stack.open(route, 'push');
  onShown();
}

/** In a browser: follows the tab's visibility, and keeps an uncaught 801, which has been named, out of the console. */
function followBrowser(onVisibility: (visible: boolean) => void): () => void {
  if (typeof document !== 'object') return () => {};
  const listening = new AbortController();
  const { signal } = listening;
  document.addEventListener('visibilitychange', () => onVisibility(!document.hidden), { signal });
  addEventListener('error', (event) => isNotSupported(event.error) && event.preventDefault(), { signal });
  addEventListener('unhandledrejection', (event) => isNotSupported(event.reason) && event.preventDefault(), { signal });
  return () => listening.abort();
}
