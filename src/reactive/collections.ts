// Map, Set and Date keep their identity: a layer of methods goes between them and the built-in prototype.
import { spliceAbove } from './class-info.js';
import { observeFields } from './in-place.js';
import { attach, CONTENTS, differs, isObject, KEYS, Observation, observationOf } from './observation.js';
import { reachFrom } from './observe.js';
import { observationPolicy } from './policy.js';

type Keyed = Map<unknown, unknown>;
type Method = (this: object, ...args: unknown[]) => unknown;
type Override = (observation: Observation, native: Method, args: unknown[], builtIn: Keyed) => unknown;

export function isBuiltInCollection(object: object): boolean {
  return object instanceof Map || object instanceof Set || object instanceof Date;
}

/** The key under which the collection holds `key`: an array may have gone in raw and come out as its proxy. */
function heldKey({ raw }: Observation, key: unknown, builtIn: Keyed): unknown {
  const other = isObject(key) && observationOf(key);
  if (!other || !other.proxy || builtIn.has.call(raw, key)) return key;
  const twin = key === other.raw ? other.proxy : other.raw;
  return builtIn.has.call(raw, twin) ? twin : key;
}

const lookUp: Override = (observation, native, [key], builtIn) => {
  observation.read((key = heldKey(observation, key, builtIn)));
  return reachFrom(observation, native.call(observation.raw, key));
};

const change: Override = (observation, native, [key, value], builtIn) => {
  const { raw } = observation;
  const had = builtIn.has.call(raw, (key = heldKey(observation, key, builtIn)));
  const before = builtIn.get?.call(raw, key);
  const result = native.call(raw, key, value);
  const resized = had !== builtIn.has.call(raw, key);
  if (resized) observationPolicy.restructured?.(observation);
  if (resized || differs(before, builtIn.get?.call(raw, key))) observation.wrote(key, resized);
  else observation.finish();
  return result;
};

const clear: Override = (observation, native, _, builtIn) => {
  const keys = [...builtIn.keys.call(observation.raw)];
  native.call(observation.raw);
  for (const key of keys) observation.mark(key);
  if (keys.length === 0) return observation.finish();
  observationPolicy.restructured?.(observation);
  observation.wrote(KEYS, false);
};

const iterate: Override = (observation, native, _, builtIn) => {
  observation.read(native === builtIn.keys ? KEYS : CONTENTS);
  const iterator = native.call(observation.raw) as Iterator<unknown>;
  const { next } = iterator;
  iterator.next = () => {
    const step = next.call(iterator);
    if (step.done) return step;
    const give = (value: unknown): unknown => reachFrom(observation, value);
    return { done: false, value: native === builtIn.entries ? (step.value as unknown[]).map(give) : give(step.value) };
  };
  return iterator;
};

const forEach: Override = (observation, native, [visit, self]) => {
  observation.read(CONTENTS);
  return native.call(observation.raw, (value: unknown, key: unknown) =>
    (visit as Method).call(self as object, reachFrom(observation, value), reachFrom(observation, key), observation.raw),
  );
};

const readAll: Override = (observation, native, args) => {
  observation.read(CONTENTS);
  return native.apply(observation.raw, args);
};

const readSize: Override = (observation, native) => {
  observation.read(KEYS);
  return native.call(observation.raw);
};

const setTime: Override = (observation, native, args) => {
  const before = Date.prototype.getTime.call(observation.raw);
  const after = native.apply(observation.raw, args);
  if (!Object.is(before, after)) observation.mark(CONTENTS);
  observation.finish();
  return after;
};

function overrideFor(name: string, builtIn: object): Override {
  if (builtIn === Date.prototype) return name.startsWith('set') ? setTime : readAll;
  if (/^(get|has)$/.test(name)) return lookUp;
  if (/^(set|add|delete)$/.test(name)) return change;
  if (/^(keys|values|entries)$/.test(name)) return iterate;
  return name === 'clear' ? clear : name === 'forEach' ? forEach : readAll;
}

function createLayer(builtIn: object): object {
  const layer = Object.create(builtIn);
  for (const key of Reflect.ownKeys(builtIn)) {
    const descriptor = Object.getOwnPropertyDescriptor(builtIn, key)!;
    const native: Method = descriptor.get ?? descriptor.value;
    if (typeof native === 'function' && key !== 'constructor') {
      const override = descriptor.get ? readSize : overrideFor(native.name, builtIn);
      descriptor[descriptor.get ? 'get' : 'value'] = function (this: object, ...args: unknown[]) {
        const observation = observationOf(this);
        return observation ? override(observation, native, args, builtIn as Keyed) : native.apply(this, args);
      };
    }
    Object.defineProperty(layer, key, descriptor);
  }
  return layer;
}

const layers = /* @__PURE__ */ new Map<object, object>();

export function observeCollection(collection: object, kind: number): Observation {
  const builtIn = (collection instanceof Map ? Map : collection instanceof Set ? Set : Date).prototype;
  if (!layers.has(builtIn)) layers.set(builtIn, createLayer(builtIn));
  spliceAbove(collection, builtIn, layers.get(builtIn)!);
  const observation = attach(collection, new Observation(collection, kind));
  observeFields(observation);
  return observation;
}
