import { differs, isObject } from './observation.js';

/** `a === b`, where an observed array is also itself. */
export function same(a: unknown, b: unknown): boolean {
  return !differs(a, b);
}

/** `a == b`, likewise. */
export function alike(a: unknown, b: unknown): boolean {
  // oxlint-disable-next-line eqeqeq -- this is the program's own operator
  return isObject(a) && isObject(b) ? !differs(a, b) : a == b;
}
