// The runtime half of a compiled class.
import { classInfoOf, setClassInfo, type ClassInfo, type Constructor } from './class-info.js';
import { isBuiltInCollection, observeCollection } from './collections.js';
import { PROPERTY } from './graph.js';
import { catchAbsentKeys, observeFields, observeInPlace, readAbsent, writeAbsent } from './in-place.js';
import { fieldCameOrWent } from './keys.js';
import { observationOf } from './observation.js';

export interface ClassDescription extends Pick<ClassInfo, 'fields' | 'marks' | 'types'> {
  /** Whether an object has the class's private fields. A copy, or an instance still in a base constructor, has not. */
  readonly owns?: (object: object) => boolean;
  /** An instance may gain or lose a field after its construction. */
  readonly optional?: boolean;
}

// The compiled pair becomes an own enumerable property at the field's first assignment, which is when a plain
// class would gain the key. All instances share the pair, so they share one hidden class.
function installOnAssignment(prototype: object, key: string, owns: (object: object) => boolean): void {
  const { get, set } = Object.getOwnPropertyDescriptor(prototype, key)!;
  const own: PropertyDescriptor = { get, set, enumerable: true, configurable: true };
  Object.defineProperty(prototype, key, {
    get(this: object) {
      return owns(this) ? get!.call(this) : readAbsent(this, key);
    },
    set(this: object, value: unknown) {
      if (owns(this)) {
        set!.call(Object.defineProperty(this, key, own), value);
        fieldCameOrWent(this);
      } else if (observationOf(this)) writeAbsent(this, key, value);
      else holdUntilOwned(this, key, value, own, owns);
    },
  });
}

/** A base's constructor assigns the field before the instance has the storage for it, which takes over later. */
function holdUntilOwned(
  object: object,
  key: string,
  early: unknown,
  own: PropertyDescriptor,
  owns: (object: object) => boolean,
): void {
  const set = (value: unknown): void => {
    if (owns(object)) own.set!.call(Object.defineProperty(object, key, own), value);
    else early = value;
  };
  const get = (): unknown => {
    if (!owns(object)) return early;
    set(early);
    return own.get!.call(object);
  };
  Object.defineProperty(object, key, { get, set, enumerable: true, configurable: true });
}

export function observed(type: Constructor, { fields, marks, types, owns, optional }: ClassDescription): void {
  const prototype: object = type.prototype;
  const base = classInfoOf(prototype);
  // A base that observes the field already keeps it, so that its constructor and the subclass share one value.
  const inherited = base && (!marks || marks === base.marks) ? base.fields : [];
  for (const key of fields) {
    if (inherited.includes(key)) Reflect.deleteProperty(prototype, key);
    else installOnAssignment(prototype, key, owns!);
  }
  if (optional) catchAbsentKeys(prototype);
  setClassInfo({
    prototype,
    fields: [...new Set([...(base?.fields ?? []), ...fields])],
    marks: marks ?? base?.marks,
    types: { ...base?.types, ...types },
  });
}

/** Observes what an undecorated base class has put on an instance. */
export function adopt(instance: object): void {
  if (Array.isArray(instance)) return;
  const observation = observationOf(instance);
  if (observation) observeFields(observation);
  else if (isBuiltInCollection(instance)) observeCollection(instance, PROPERTY);
  else if (hasUndecoratedBase(instance)) observeInPlace(instance);
}

function hasUndecoratedBase(instance: object): boolean {
  let prototype = Object.getPrototypeOf(instance);
  while (classInfoOf(prototype)?.prototype === prototype) prototype = Object.getPrototypeOf(prototype);
  return prototype.constructor !== Object;
}
