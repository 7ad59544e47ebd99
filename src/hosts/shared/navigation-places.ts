// What `queryNavigationInfo`, `queryNavDestinationInfo` and the UI observer learn of the navigation components.
import type { ComponentScope } from '../../state/scope.js';
import type { Block } from '../../view/block.js';
import { destinationWatchers, navigationPlaces, type NavigationPlace } from '../../view/routes.js';
import type { Model } from './model.js';
import type { NavPathStack, PathEntry } from './nav-path-stack.js';

type Navigation = Model & { readonly stack: NavPathStack };

/** The members of `NavDestinationState` that follow each event. */
const STATES: Readonly<Record<string, readonly number[]>> = {
  onShown: [0],
  onHidden: [1],
  onWillShow: [4],
  onWillHide: [5],
  onWillAppear: [6, 2],
  onWillDisappear: [7],
  onActive: [8],
  onInactive: [9],
  onBackPressed: [100],
};
const DISAPPEARED = 3;

const componentOf = (model: Model): ComponentScope => (model.scope as Block).view;
const idOf = (navigation: Model): string => String(navigation.get('id') ?? '');

function register(model: Model, place: NavigationPlace): void {
  navigationPlaces.add(place);
  model.scope.onDispose(() => navigationPlaces.delete(place));
}

export function registerNavigation(model: Navigation): void {
  register(model, {
    kind: 'navigation',
    encloses: (component) => component === componentOf(model),
    info: () => ({ navigationId: idOf(model), pathStack: model.stack }),
  });
}

/** Returns the function that takes each event of the destination. */
export function registerDestination(
  model: Model,
  navigation: Navigation,
  { info: path }: PathEntry,
): (event: string) => void {
  let state = STATES.onWillAppear[0];
  const info = (): object => ({
    navigationId: idOf(navigation),
    navDestinationId: path.navDestinationId,
    name: path.name,
    param: path.param,
    index: navigation.stack.getPathStack().indexOf(path),
    mode: model.get('mode') ?? 0,
    state,
  });
  const enter = (next: number): void => {
    state = next;
    for (const watcher of Array.from(destinationWatchers)) watcher(info());
  };
  // A wrapper may draw the NavDestination, so each component between it and the Navigation counts.
  const holders = new Set([componentOf(model)]);
  for (const { parent } of holders)
    if (parent && !holders.has(componentOf(navigation)) && parent !== componentOf(navigation)) holders.add(parent);
  register(model, { kind: 'destination', encloses: (component) => holders.has(component), info });
  model.scope.onDispose(() => enter(DISAPPEARED));
  return (event) => STATES[event]?.forEach(enter);
}
