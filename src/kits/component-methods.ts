import { scopeIfAny } from '../state/scope.js';
import { Component } from '../view/index.js';
import { navigationPlaces, type NavigationPlace } from '../view/routes.js';
import { topDialogController } from './dialogs/prompt.js';
import { pageInfo, pageStack } from './page-stack.js';
import { uiContext } from './ui-context.js';

/** The nearest one around a component, or with `isInner`, the one that it draws itself. */
function infoAround(instance: object, kind: NavigationPlace['kind'], isInner = false): object | undefined {
  const places = [...navigationPlaces].filter((place) => place.kind === kind);
  const own = scopeIfAny(instance);
  for (let component = isInner ? own : own?.parent; component; component = isInner ? undefined : component.parent) {
    const found = places.findLast((place) => place.encloses(component));
    if (found) return found.info();
  }
  return undefined;
}

function queryRouterPageInfo(this: object): object | undefined {
  let root = scopeIfAny(this);
  while (root?.parent) root = root.parent;
  const stack = pageStack();
  // A page is not mounted yet during its aboutToAppear, and is the top one then.
  const page = stack?.pages.find(({ mounted }) => scopeIfAny(mounted?.instance) === root) ?? stack?.top;
  return page && pageInfo(page);
}

/** Gives every struct the methods that need the kits. They are added late, so that a plain page does not carry them. */
export function installComponentMethods(): void {
  const methods = {
    getUIContext: uiContext,
    getDialogController: topDialogController,
    queryRouterPageInfo,
    queryNavigationInfo(): object | undefined {
      return infoAround(this, 'navigation');
    },
    queryNavDestinationInfo(isInner?: boolean): object | undefined {
      return infoAround(this, 'destination', isInner);
    },
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(Component.prototype, name, { value, writable: true, configurable: true });
  }
}
