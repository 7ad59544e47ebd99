import { createProxy } from './clone.js';
import { PROPERTY, runVersion, tracking, untracked } from './graph.js';
import { searchForBoth } from './identity.js';
import { CONTENTS, differs, HOLDERS, isObject, Observation, observationOf, rawOf } from './observation.js';
import { reachFrom } from './observe.js';
import { observationPolicy } from './policy.js';

type Method = (this: unknown[], ...args: unknown[]) => unknown;

/** Observes one array, and is its proxy's handler. Indices are tracked as the strings that traps receive. */
class ArrayObservation extends Observation<unknown[]> implements ProxyHandler<unknown[]> {
  /** Its constructor returned the proxy, so private fields are on that and not on the array. */
  constructed = false;
  #wholeVersion = -1;

  /** One subscription stands for all indices, for the rest of this run. */
  readWhole(): void {
    this.read(CONTENTS);
    this.#wholeVersion = runVersion();
  }

  #readKey(key: string | symbol): void {
    if (!tracking() || typeof key === 'symbol') return;
    if (this.#wholeVersion !== runVersion()) this.read(key);
  }

  #receiver(target: unknown[], key: string | symbol, proxy: unknown): unknown {
    return this.constructed || !Object.hasOwn(target, key) ? proxy : target;
  }

  get(target: unknown[], key: string | symbol, proxy: unknown): unknown {
    const value = isIndex(key) ? target[key] : Reflect.get(target, key, this.#receiver(target, key, proxy));
    if (typeof value === 'function' && !isIndex(key)) return observedMethod(value as Method);
    this.#readKey(key);
    // A proxy must give out a frozen target's values as they are.
    return isObject(value) && typeof key === 'string' && !Object.isFrozen(target) ? reachFrom(this, value) : value;
  }

  has(target: unknown[], key: string | symbol): boolean {
    this.#readKey(key);
    return key in target;
  }

  ownKeys(target: unknown[]): (string | symbol)[] {
    this.read(CONTENTS);
    return Reflect.ownKeys(target);
  }

  set(target: unknown[], key: string | symbol, value: unknown, proxy: unknown): boolean {
    const { length } = target;
    const own = isIndex(key) || key === 'length' ? undefined : Reflect.getOwnPropertyDescriptor(target, key);
    if (own ? own.set : !Object.hasOwn(target, key) && key in target) {
      return Reflect.set(target, key, value, this.#receiver(target, key, proxy));
    }
    if (Object.hasOwn(target, key) && !differs(Reflect.get(target, key), value)) return Reflect.set(target, key, value);
    if (!Reflect.set(target, key, value)) return false;
    if (target.length !== length) this.#markResize(length);
    this.wrote(key, false);
    return true;
  }

  deleteProperty(target: unknown[], key: string | symbol): boolean {
    // Holders hear nothing: shift() deletes a slot, and a device counts only its writes.
    if (Object.hasOwn(target, key)) {
      this.mark(key);
      this.mark(CONTENTS);
    }
    return Reflect.deleteProperty(target, key);
  }

  #markResize(oldLength: number): void {
    const { length } = this.raw;
    this.mark('length');
    if (length < oldLength) {
      for (const key of this.lists.keys()) if (isIndex(key) && key >= length && key < oldLength) this.mark(key);
    }
    observationPolicy.restructured?.(this);
  }

  /** Runs a mutating method on the array itself, and then tells the readers of what differs. */
  mutate(method: Method, args: unknown[]): unknown {
    const { raw } = this;
    const apply = (): unknown => untracked(() => method.apply(raw, args));
    if (this.lists.size === 0) return apply();
    const { length } = raw;
    const from = method.name === 'push' ? length : method.name === 'pop' ? Math.max(0, length - 1) : 0;
    // A subclass's slice would run its constructor.
    const before =
      raw.constructor === Array ? raw.slice(from) : Array.from({ length: length - from }, (_, at) => raw[from + at]);
    try {
      return apply();
    } finally {
      let changed = raw.length !== length;
      if (changed) this.mark('length');
      const byIndex = this.lists.size > Number(this.lists.has(CONTENTS)) + Number(this.lists.has('length'));
      for (let index = from, end = Math.max(length, raw.length); index < end && (byIndex || !changed); index++) {
        if (index < length === index < raw.length && !differs(before[index - from], raw[index])) continue;
        changed = true;
        this.mark(`${index}`);
      }
      // Splicing an item over itself is how a device's loop is made to compute its keys again.
      if (changed || (method.name === 'splice' && args.length > 2)) this.mark(CONTENTS);
      observationPolicy.restructured?.(this);
      this.finish();
    }
  }
}

function isIndex(key: unknown): key is number {
  return typeof key === 'string' && key.charCodeAt(0) <= 57 && key.charCodeAt(0) >= 48;
}

function mutating(method: Method): Method {
  const slotBySlot = /push|shift/.test(method.name);
  return function (...args) {
    const observation = observationOf(this);
    if (!(observation instanceof ArrayObservation)) return method.apply(this, args);
    // On a device, @Watch sees each slot that these write.
    if (slotBySlot && observation.lists.has(HOLDERS)) return untracked(() => method.apply(this, args));
    const result = observation.mutate(method, args);
    if (result === observation.raw) return this;
    return /pop|shift/.test(method.name) ? reachFrom(observation, result) : result;
  };
}

function searching(method: Method): Method {
  return function (...args) {
    return searchForBoth(tracking() ? this : rawOf(this), method, args);
  };
}

function readingWhole(method: Method): Method {
  return function (...args) {
    const observation = tracking() && observationOf(this);
    if (observation instanceof ArrayObservation) observation.readWhole();
    return method.apply(this, args);
  };
}

let methods: Map<unknown, Method> | undefined;

function observedMethod(method: Method): Method {
  if (!methods) {
    methods = new Map();
    const wrap = (names: string, wrapper: (method: Method) => Method): void => {
      for (const name of names.split(' ')) {
        const native = Reflect.get(Array.prototype, name);
        methods!.set(native, wrapper(native));
      }
    };
    wrap('push pop shift unshift splice sort reverse fill copyWithin', mutating);
    wrap('indexOf lastIndexOf includes', searching);
    wrap('forEach map filter reduce reduceRight join concat flat flatMap values entries', readingWhole);
  }
  return methods.get(method) ?? method;
}

export function observeArray(array: unknown[], kind: number): Observation<unknown[]> {
  const observation = new ArrayObservation(array, kind);
  createProxy(observation, observation);
  return observation;
}

/** The base of an `@Observed` subclass of Array. */
export class ObservedArray<T> extends Array<T> {
  constructor(...items: T[]) {
    super(...items);
    const observation = observeArray(this, PROPERTY) as ArrayObservation;
    observation.constructed = true;
    return observation.proxy as T[];
  }
}
