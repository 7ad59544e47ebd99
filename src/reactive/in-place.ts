// An object of an undecorated class, or a literal, is observed without changing its identity: each data
// property becomes an accessor, and a proxy at the end of its prototype chain catches keys that it lacks so far.
import { classInfoOf, spliceAbove } from './class-info.js';
import { PROPERTY, TRACED, TRACKED, tracking } from './graph.js';
import { fieldCameOrWent, listed } from './keys.js';
import { attach, isObject, Observation, observationOf, replaces } from './observation.js';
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
  if (key === 'toJSON' || key === 'hasOwnProperty') listed(receiver);
  else if (tracking()) inPlaceObservation(receiver)?.read(key);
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

const absentKeyTraps: ProxyHandler<object> = {
  getPrototypeOf: (target) => (target === Object.prototype ? target : null),
  get(target, key, receiver) {
    if (typeof key === 'string' && key !== 'constructor') readAbsent(receiver, key);
    return Reflect.get(target, key, receiver);
  },
  set: (target, key, value, receiver) =>
    key === '__proto__' && key in target
      ? Reflect.set(target, key, value, receiver)
      : writeAbsent(receiver, key, value),
};
const absentKeys = /* @__PURE__ */ new Proxy(Object.prototype, absentKeyTraps);
/** For an object without a prototype. */
const absentKeysAlone = /* @__PURE__ */ new Proxy(/* @__PURE__ */ Object.create(null), absentKeyTraps);

export function catchAbsentKeys(object: object): void {
  if (Object.getPrototypeOf(object) === null) Reflect.setPrototypeOf(object, absentKeysAlone);
  else spliceAbove(object, Object.prototype, absentKeys);
}

/** A literal or parsed object, as opposed to an instance of a class. */
export function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  return (
    prototype === absentKeys || prototype === Object.prototype || prototype === null || prototype === absentKeysAlone
  );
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
  catchAbsentKeys(object);
  return observation;
}

/** `delete object[key]`, which an object observed in place cannot notice by itself. */
export function remove(object: Record<PropertyKey, unknown>, key: PropertyKey): boolean {
  const had = Object.hasOwn(object, key);
  const isField = had && classInfoOf(object)?.fields.includes(key as string);
  // A compiled field's value would outlive its key.
  if (isField) object[key] = undefined;
  delete object[key];
  if (isField) fieldCameOrWent(object);
  if (had) inPlaceObservation(object)?.wrote(String(key), true);
  return true;
}
