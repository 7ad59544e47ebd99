import { copied, pageRouterFunctions, setLonePage, type RouterCall } from '../kits/router.js';
import { setPageRouter } from '../view/routes.js';

export interface NavigationLog {
  readonly navigations: readonly RouterCall[];
  stop(): void;
}

let newest: NavigationLog | undefined;

/** Stands in for the router of a page under test, which has no other page to go to. */
export function logNavigations(params: unknown): NavigationLog {
  const navigations: RouterCall[] = [];
  setLonePage({ params: copied(params), leave: (navigation) => navigations.push(navigation) });
  setPageRouter(pageRouterFunctions());
  const log: NavigationLog = {
    navigations,
    stop() {
      if (newest !== log) return;
      setLonePage(undefined);
      setPageRouter(undefined);
    },
  };
  return (newest = log);
}
