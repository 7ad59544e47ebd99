import { unsupported } from '../reactive/index.js';
import { destinationWatchers } from '../view/routes.js';
import { guarded } from './async.js';
import { pageWatchers } from './page-stack.js';

type Callback = (info: object) => void;

interface Subscription {
  readonly type: string;
  readonly callback: unknown;
  readonly watcher: Callback;
}

const subscriptions = /* @__PURE__ */ new Set<Subscription>();

const watchersOf = (type: string): Set<Callback> | undefined =>
  type === 'navDestinationUpdate' ? destinationWatchers : type === 'routerPageUpdate' ? pageWatchers : undefined;

/** `on(type, callback)`, or with a context or `{ navigationId }` between the two. */
function on(type: string, ...rest: unknown[]): void {
  const watchers = watchersOf(type);
  if (!watchers) return unsupported(`UIObserver.on('${type}')`);
  const callback = rest.at(-1) as Callback;
  const idOf = (holder: unknown): unknown => Object.getOwnPropertyDescriptor(holder, 'navigationId')?.value;
  const wanted = idOf(rest[0]);
  const watcher: Callback = (info) => (wanted === undefined || wanted === idOf(info)) && guarded(() => callback(info));
  watchers.add(watcher);
  subscriptions.add({ type, callback, watcher });
}

function off(type: string, ...rest: unknown[]): void {
  const callback = rest.find((each) => typeof each === 'function');
  for (const each of subscriptions) {
    if (each.type !== type || (callback && callback !== each.callback)) continue;
    watchersOf(type)!.delete(each.watcher);
    subscriptions.delete(each);
  }
}

/** What `@ohos.arkui.observer` and `UIContext.getUIObserver()` both offer. */
export const observerFunctions = (): object => ({ on, off });

export function stopObserving(): void {
  for (const { type } of subscriptions) off(type);
}
