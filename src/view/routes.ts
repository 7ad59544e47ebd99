/** What the app's start-up and the hosts' navigation components know of each other. */

import type { ComponentScope } from '../state/scope.js';

type Module = Readonly<Record<string, unknown>>;

/** One entry of a module's route_map.json. */
export interface RouteMapEntry {
  readonly name: string;
  readonly pageSourceFile: string;
  /** The name under which the file exports the destination's builder. */
  readonly buildFunction: string;
  readonly data?: unknown;
  load(): Module | Promise<Module>;
}

export interface PageRouter {
  push(url: string, params?: object): void;
  replace(url: string, params?: object): void;
  back(url?: string, params?: object): void;
}

let routeMap: readonly RouteMapEntry[] = [];
let router: PageRouter | undefined;
const backHandlers: (() => boolean)[] = [];

export function setRouteMap(entries: readonly RouteMapEntry[]): void {
  routeMap = entries;
}

export function mappedRoute(name: string): RouteMapEntry | undefined {
  return routeMap.find((entry) => entry.name === name);
}

export function setPageRouter(next: PageRouter | undefined): void {
  router = next;
}

export function pageRouter(): PageRouter | undefined {
  return router;
}

/** Offers the Back key to `handler`, before all earlier ones, until the returned function is called. */
export function onBackKey(handler: () => boolean): () => void {
  backHandlers.push(handler);
  return () => {
    const index = backHandlers.indexOf(handler);
    if (index >= 0) backHandlers.splice(index, 1);
  };
}

/** Closes the topmost sheet, cover or destination. False if there was none, so that the page should go back. */
export function pressBack(): boolean {
  return backHandlers.toReversed().some((handler) => handler());
}

/** A Navigation or a NavDestination, as the app can ask about it. */
export interface NavigationPlace {
  readonly kind: 'navigation' | 'destination';
  /** Whether what this component draws lies inside it. */
  encloses(component: ComponentScope): boolean;
  info(): object;
}

/** Those that exist now, oldest first. */
export const navigationPlaces = /* @__PURE__ */ new Set<NavigationPlace>();

/** Each is called with a destination's info when its state changes. */
export const destinationWatchers = /* @__PURE__ */ new Set<(info: object) => void>();
