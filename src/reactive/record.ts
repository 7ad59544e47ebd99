import { createProxy } from './clone.js';
import { isPlain, remove, writeAbsent } from './in-place.js';
import { isObject, KEYS, observationOf } from './observation.js';
import { observe } from './observe.js';

type Dictionary = Record<PropertyKey, unknown>;

const traps: ProxyHandler<Dictionary> = {
  get(target, key) {
    if (!(key in target)) observationOf(target)!.read(key);
    return target[key];
  },
  set: (target, key, value) => (key in target ? Reflect.set(target, key, value) : writeAbsent(target, key, value)),
  has(target, key) {
    observationOf(target)!.read(key);
    return key in target;
  },
  ownKeys(target) {
    observationOf(target)!.read(KEYS);
    return Reflect.ownKeys(target);
  },
  deleteProperty: remove,
};

/**
 * Observes the value of a V1 variable. A device wraps that in a proxy too, so a literal can have one here,
 * and with it exact tracking of its keys.
 */
export function observeHeld<T>(value: T): T {
  const observed = observe(value);
  if (!isObject(observed) || !isPlain(observed)) return observed;
  const observation = observationOf<object>(observed);
  if (observation?.raw !== observed) return observed;
  return (observation.proxy ?? createProxy(observation, traps as ProxyHandler<object>)) as T;
}
