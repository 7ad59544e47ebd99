import { createProxy } from './clone.js';
import { KEYS, Observation } from './observation.js';

/** Observes an object through a proxy alone: writes to the object itself stay silent. */
export function keyedProxy<T extends object>(raw: T, kind: number, nested: (value: unknown) => unknown): T {
  const observation = new Observation(raw, kind);
  observation.nested = nested;
  return createProxy(observation, {
    get(target, key, receiver) {
      if (typeof key === 'symbol') return Reflect.get(target, key, receiver);
      observation.read(key);
      const value = Reflect.get(target, key, receiver);
      return Object.isFrozen(target) ? value : nested(value);
    },
    set(target, key, value, receiver) {
      const had = Object.hasOwn(target, key);
      // An inherited setter reports the writes that it makes through the proxy.
      if (!had && key in target && typeof Reflect.get(target, key) !== 'function') {
        return Reflect.set(target, key, value, receiver);
      }
      const unchanged = had && Reflect.get(target, key) === value;
      if (!Reflect.set(target, key, value)) return false;
      if (!unchanged) observation.wrote(key, !had);
      return true;
    },
    has(target, key) {
      observation.read(key);
      return key in target;
    },
    ownKeys(target) {
      observation.read(KEYS);
      return Reflect.ownKeys(target);
    },
    deleteProperty(target, key) {
      const had = Object.hasOwn(target, key);
      if (!Reflect.deleteProperty(target, key)) return false;
      if (had) observation.wrote(key, true);
      return true;
    },
  });
}
