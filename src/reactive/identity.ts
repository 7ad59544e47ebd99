import { differs, isObject, observationOf } from './observation.js';

/** `a === b`, where an observed array is also itself. */
export function same(a: unknown, b: unknown): boolean {
  return !differs(a, b);
}

/** `a == b`, likewise. */
export function alike(a: unknown, b: unknown): boolean {
  // oxlint-disable-next-line eqeqeq -- this is the program's own operator
  return isObject(a) && isObject(b) ? !differs(a, b) : a == b;
}

type Search = (this: unknown[], ...args: unknown[]) => unknown;

/** Calls `indexOf` or the like, and again if it missed something that the list may hold as its proxy, or raw. */
export function searchForBoth(list: unknown[], method: Search, args: unknown[]): unknown {
  const found = method.apply(list, args);
  const [wanted] = args;
  const observation = (found === -1 || found === false) && isObject(wanted) && observationOf(wanted);
  if (!observation || !observation.proxy) return found;
  return method.apply(list, args.with(0, wanted === observation.raw ? observation.proxy : observation.raw));
}

/** `list.indexOf(...args)` and its kin, where an observed array is also itself. */
export function search(list: unknown[], name: 'indexOf', ...args: unknown[]): unknown {
  if (Array.isArray(list)) return searchForBoth(list, list[name] as Search, args);
  return (list as Record<string, (...args: unknown[]) => unknown>)[name](...args);
}
