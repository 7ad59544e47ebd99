import { noRouteBuilder } from '../../../catalogue/messages/widgets.js';
import { failure, reportFault } from '../../reactive/index.js';
import type { Builder } from '../../view/index.js';
import type { RouteMapEntry } from '../../view/routes.js';

const routeBuilders = /* @__PURE__ */ new WeakMap<RouteMapEntry, Builder | Promise<void> | undefined>();

/** The route's builder, or a promise while its module loads. */
export function builderOfRoute(route: RouteMapEntry): Builder | Promise<void> | undefined {
  const take = (module: Readonly<Record<string, unknown>>): void => {
    const builder = module[route.buildFunction];
    if (typeof builder === 'function') routeBuilders.set(route, builder as Builder);
    else throw failure(noRouteBuilder, route.buildFunction, route.name, route.pageSourceFile);
  };
  const fail = (error: unknown): void => {
    routeBuilders.set(route, undefined);
    reportFault(error);
  };
  if (!routeBuilders.has(route)) {
    try {
      const module = route.load();
      if (module instanceof Promise) routeBuilders.set(route, module.then(take).catch(fail));
      else take(module);
    } catch (error) {
      fail(error);
    }
  }
  return routeBuilders.get(route);
}
