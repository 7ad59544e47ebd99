import { observeArray } from './array.js';
import { classInfoOf } from './class-info.js';
import { isBuiltInCollection, observeCollection } from './collections.js';
import { PROPERTY, TRACED, tracking } from './graph.js';
import { isPlain, observeInPlace } from './in-place.js';
import { attach, isObject, KEYS, observationOf, type Observation } from './observation.js';
import { observationPolicy } from './policy.js';

export function isCollection(object: object): boolean {
  return Array.isArray(object) || isBuiltInCollection(object);
}

/** An ordinary object that belongs to the program: no promise, typed array, DOM node or controller. */
export function isProgramObject(object: object): boolean {
  return Object.prototype.toString.call(object) === '[object Object]' && !classInfoOf(object)?.opaque;
}

function startObserving(object: object, kind: number): Observation | undefined {
  const info = classInfoOf(object);
  if (!Object.isExtensible(object)) return undefined;
  if (Array.isArray(object)) return attach(object, observeArray(object, kind));
  if (info !== undefined && (info.marks || info.prototype === Object.getPrototypeOf(object))) return undefined;
  if (isBuiltInCollection(object)) return observeCollection(object, kind);
  return isProgramObject(object) ? observeInPlace(object) : undefined;
}

/** Makes a value observable that was read from an observed slot of the given kind. Only an array changes identity. */
export function reach<T>(value: T, kind: number): T {
  if (!isObject(value) || observationPolicy.reaches?.(value, kind) === false) return value;
  const observation = observationOf<object>(value) ?? startObserving(value, kind);
  if (observation === undefined) return value;
  if (kind === TRACED && observation.kind !== TRACED && isCollection(value)) observation.setKind(TRACED);
  if (Array.isArray(value)) return observation.proxy as T;
  // Nothing tells us when an object's keys are listed, so whoever gets hold of a record may have done so.
  if (tracking() && observation.raw === value && isPlain(value)) observation.read(KEYS);
  return value;
}

/** What a collection gives out for a value that it holds. */
export function reachFrom<T>(observation: Observation, value: T): T {
  return observation.nested ? (observation.nested(value) as T) : reach(value, observation.kind);
}

export function observe<T>(value: T): T {
  return reach(value, PROPERTY);
}

export function observeTraced<T>(value: T): T {
  return reach(value, TRACED);
}
