import { classInfoOf } from './class-info.js';
import { isPlain, observeInPlace } from './in-place.js';
import { attach, isObject, rawOf, type Observation } from './observation.js';
import { isProgramObject } from './observe.js';

function emptyLike(source: object): object | undefined {
  if (Array.isArray(source)) return Object.assign([], { length: source.length });
  if (source instanceof Map) return new Map();
  if (source instanceof Set) return new Set();
  if (source instanceof Date) return new Date(source.getTime());
  return isProgramObject(source) ? {} : undefined;
}

/** Copies data at any depth, cycles included, without recursion. Functions and host objects are shared. */
function copyGraph<T>(root: T, finish?: (copy: object, source: object) => void): T {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value) || (finish && Object.isFrozen(value) && 'params' in value)) return value;
    const copy = copies.get(rawOf(value)) ?? emptyLike(value);
    if (copy) copies.set(rawOf(value), copy);
    return copy ?? value;
  };
  const result = copyOf(root);
  // A Map's iterator also visits what is added on the way.
  for (const [raw, copy] of copies) {
    const source = raw as Record<string, unknown>;
    if (copy instanceof Map) (raw as typeof copy).forEach((value, key) => copy.set(key, copyOf(value)));
    if (copy instanceof Set) (raw as typeof copy).forEach((value) => copy.add(copyOf(value)));
    for (const key of Object.keys(source)) {
      const value = copyOf(source[key]);
      if (key in copy)
        Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
      else (copy as typeof source)[key] = value;
    }
    finish?.(copy, source);
  }
  return result as T;
}

/** The copy that a @Prop takes: it keeps prototypes, and shares resources, which are frozen. */
export function deepCopy<T>(value: T): T {
  if (!isObject(value)) return value;
  return copyGraph(value, (copy, source) => {
    if (isPlain(source)) return;
    Object.setPrototypeOf(copy, Object.getPrototypeOf(source));
    // No constructor ran, so the copy of a decorated class lacks its compiled accessors.
    if (classInfoOf(copy) && !Array.isArray(copy)) observeInPlace(copy);
  });
}

let cloneAcceptsProxies = false;

// structuredClone refuses any Proxy, which would give away every object that holds an observed array.
function teachStructuredClone(): void {
  cloneAcceptsProxies = true;
  const native = globalThis.structuredClone;
  if (!native) return;
  globalThis.structuredClone = function structuredClone(value, options) {
    try {
      return native(value, options);
    } catch {
      return native(copyGraph(value), options);
    }
  };
}

export function createProxy<T extends object>(observation: Observation<T>, traps: ProxyHandler<T>): T {
  if (!cloneAcceptsProxies) teachStructuredClone();
  const proxy = new Proxy(observation.raw, traps);
  attach(proxy, observation);
  return (observation.proxy = proxy);
}
