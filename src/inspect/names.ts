import { classInfoOf } from '../reactive/class-info.js';
import { CELL, nameOf, TRACED, TRACKED, untracked, VARIABLE, type Subscribers } from '../reactive/graph.js';
import { isPlain } from '../reactive/in-place.js';
import { isObject, observationOf, rawOf } from '../reactive/observation.js';
import { isCollection } from '../reactive/observe.js';
import { scopeIfAny } from '../state/scope.js';
import type { View } from '../view/view.js';

export type StateKind = 'variable' | 'property' | 'marked property' | 'collection' | 'loop item' | 'builder argument';

export function kindOf({ flags, owner, key }: Subscribers): StateKind {
  if (flags === VARIABLE || scopeIfAny(owner)) return 'variable';
  if (!owner) return flags === CELL && key === 'argument' ? 'builder argument' : 'loop item';
  if (isCollection(owner)) return 'collection';
  return flags & (TRACED | TRACKED) ? 'marked property' : 'property';
}

// Enough to name what a person would; a longer path would not help anyway.
const MAX_PATHS = 5000;

function step(path: string, owner: object, key: unknown): string {
  if (typeof key === 'symbol') return `${path} (${key.description})`;
  if (!isCollection(owner) || key === 'length') return `${path}.${String(key)}`;
  return `${path}[${Array.isArray(owner) ? key : isObject(key) ? 'an object' : JSON.stringify(key)}]`;
}

/** Names subscriber lists. An instance goes by its class; an array or a literal by the path that leads to it. */
export function createNamer(views: Iterable<View>): (list: Subscribers) => string {
  let paths: Map<object, string> | undefined;
  const findPaths = (): Map<object, string> => {
    const found = new Map<object, string>();
    const visit = (value: unknown, path: string): void => {
      if (!isObject(value) || found.has(rawOf(value)) || found.size > MAX_PATHS || classInfoOf(value)?.opaque) return;
      // What nothing observes has no lists to name, and reading it could run the program's getters.
      if (observationOf(value) || classInfoOf(value))
        found.set(rawOf(value), isAnonymous(value) ? path : value.constructor.name);
    };
    for (const view of views) for (const [name, field] of view.fields) visit(field.peek(), `${view.name}.${name}`);
    for (const [object, path] of found) {
      for (const [key, value] of Object.entries(object)) visit(value, step(path, object, key));
    }
    return found;
  };
  return (list) => {
    const { owner, key } = list;
    const scope = scopeIfAny(owner);
    if (scope) return `${scope.name}.${String(key)}`;
    if (!owner || list.flags === VARIABLE || !isAnonymous(owner)) return nameOf(list);
    return step((paths ??= untracked(findPaths)).get(rawOf(owner)) ?? owner.constructor?.name ?? 'Object', owner, key);
  };
}

function isAnonymous(object: object): boolean {
  return isCollection(object) || isPlain(rawOf(object));
}
