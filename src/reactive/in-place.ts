// An object of an undecorated class, or a literal, is observed without changing its identity: each data
// property becomes an accessor, and a proxy at the end of its prototype chain catches keys that it lacks so far.
import { classInfoOf, spliceAbove } from './class-info.js';
import { PROPERTY, TRACED, TRACKED, tracking } from './graph.js';
import { attach, isObject, KEYS, Observation, observationOf, replaces } from './observation.js';
import { reach } from './observe.js';

function defineObserved(observation: Observation, key: string, value: unknown): void {
  Object.defineProperty(observation.raw, key, {
    enumerable: true,
    configurable: true,
    get() {
      observation.read(key);
      return reach(value, observation.kind);
    },
    set(next) {
      if (!replaces(next, value)) return;
      value = next;
      observation.wrote(key, false);
    },
  });
}

function isObservedField(object: object, key: string): boolean {
  const info = classInfoOf(object);
  return !info?.marks || info.fields.includes(key);
}

function inPlaceObservation(receiver: unknown): Observation | undefined {
  const observation = isObject(receiver) ? observationOf(receiver) : undefined;
  return observation?.raw === receiver ? observation : undefined;
}

export function readAbsent(receiver: unknown, key: string): void {
  // JSON.stringify asks for toJSON just before it lists the keys.
  if (tracking()) inPlaceObservation(receiver)?.read(key === 'toJSON' || key === 'hasOwnProperty' ? KEYS : key);
}

/** Gives an object a new property, which is observed if the object is. */
export function writeAbsent(receiver: object, key: string | symbol, value: unknown): boolean {
  const observation = inPlaceObservation(receiver);
  if (!observation || typeof key === 'symbol' || !Object.isExtensible(receiver) || !isObservedField(receiver, key)) {
    return Reflect.set(Object.create(null), key, value, receiver);
  }
  defineObserved(observation, key, value);
  observation.wrote(key, true);
  return true;
}

const absentKeys: object = /* @__PURE__ */ new Proxy(Object.prototype, {
  getPrototypeOf: (target) => target,
  get(target, key, receiver) {
    if (typeof key === 'string' && key !== 'constructor') readAbsent(receiver, key);
    return Reflect.get(target, key, receiver);
  },
  set: (target, key, value, receiver) =>
    key === '__proto__' ? Reflect.set(target, key, value, receiver) : writeAbsent(receiver, key, value),
});

/** A literal or parsed object, as opposed to an instance of a class. */
export function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  return prototype === absentKeys || prototype === Object.prototype || prototype === null;
}

export function observeFields(observation: Observation): void {
  const { raw } = observation;
  for (const key of Object.keys(raw)) {
    const { value, writable, configurable } = Object.getOwnPropertyDescriptor(raw, key)!;
    if (writable && configurable && isObservedField(raw, key)) defineObserved(observation, key, value);
  }
}

export function observeInPlace(object: object): Observation {
  const marks = classInfoOf(object)?.marks;
  const kind = marks === 'trace' ? TRACED : marks ? TRACKED : PROPERTY;
  const observation = attach(object, new Observation(object, kind));
  observeFields(observation);
  spliceAbove(object, Object.prototype, absentKeys);
  return observation;
}

/** `delete object[key]`, which an object observed in place cannot notice by itself. */
export function remove(object: Record<PropertyKey, unknown>, key: PropertyKey): boolean {
  const had = Object.hasOwn(object, key);
  delete object[key];
  if (had) inPlaceObservation(object)?.wrote(String(key), true);
  return true;
}
