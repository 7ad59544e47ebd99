// What code compiled with device semantics imports: the same helpers under the device's policy.
import { classInfoOf, type Constructor } from '../reactive/class-info.js';
import { observed as describeClass, type ClassDescription } from '../reactive/classes.js';
import { untracked } from '../reactive/graph.js';
import { describeStruct, requireSemantics } from '../view/component.js';
import { useDeviceSemantics } from './policy.js';

export * from '../internal.js';
export { unobserved } from './holding.js';

requireSemantics('device');
useDeviceSemantics(true);

export const component = describeStruct;

// A device's proxies are not their raw objects.
export function same(a: unknown, b: unknown): boolean {
  return a === b;
}

export function alike(a: unknown, b: unknown): boolean {
  // oxlint-disable-next-line eqeqeq -- this is the program's own operator
  return a == b;
}

export function search(
  list: Record<string, (...args: unknown[]) => unknown>,
  name: string,
  ...args: unknown[]
): unknown {
  return list[name](...args);
}

/** A device keeps a @Trace field under another name, which JSON shows, and reads without depending on it. */
function toJSON(this: object): object {
  const { fields } = classInfoOf(this)!;
  return Object.fromEntries(
    untracked(() => Object.entries(this)).map(([key, value]) => [fields.includes(key) ? `__ob_${key}` : key, value]),
  );
}

export function observed(type: Constructor, description: ClassDescription): void {
  describeClass(type, description);
  if (description.marks !== 'trace' || 'toJSON' in type.prototype) return;
  Object.defineProperty(type.prototype, 'toJSON', { value: toJSON, writable: true, configurable: true });
}
