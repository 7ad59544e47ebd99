import { Subscribers, track, tracking } from './graph.js';
import { mark, react } from './notify.js';

/** Read by whoever goes through all of a collection or a date. */
export const CONTENTS = /* @__PURE__ */ Symbol('contents');
/** Read by whoever lists an object's keys or asks for a collection's size. */
export const KEYS = /* @__PURE__ */ Symbol('keys');
/** Read by the state variables that hold the object and must hear of each first-level change. */
export const HOLDERS = /* @__PURE__ */ Symbol('contents');

class KeySubscribers extends Subscribers {
  constructor(
    readonly observation: Observation,
    key: unknown,
  ) {
    super(observation.kind, observation.raw, key);
  }

  override release(): void {
    this.observation.lists.delete(this.key);
  }
}

/** The subscriber lists of an object that the compiler did not prepare. A list exists while it has readers. */
export class Observation<T extends object = object> {
  readonly lists = new Map<unknown, Subscribers>();
  /** What programs hold instead of `raw`, if it cannot be observed in place. */
  proxy: T | undefined = undefined;
  /** Makes what is read from it observable in turn, if that is not left to the semantics. */
  nested: ((value: unknown) => unknown) | undefined = undefined;
  /** It came from `UIUtils.makeObserved`, which a V1 variable may not hold. */
  v2 = false;
  /** It has just been read from a V1 variable, where a device gives out a proxy. */
  lent = false;

  constructor(
    readonly raw: T,
    public kind: number,
  ) {}

  read(key: unknown): void {
    if (!tracking()) return;
    const list = this.lists.get(key) ?? new KeySubscribers(this, key);
    const fresh = list.first === undefined;
    track(list);
    if (fresh && list.first !== undefined) this.lists.set(key, list);
  }

  mark(key: unknown): void {
    mark(this.lists.get(key));
  }

  /** Ends a change. Holders hear of it even if no value differs, as on a device. */
  finish(): void {
    this.mark(HOLDERS);
    react();
  }

  /** One key has a new value, or has come or gone. */
  wrote(key: unknown, keysChanged: boolean): void {
    this.mark(key);
    this.mark(CONTENTS);
    if (keysChanged) this.mark(KEYS);
    this.finish();
  }

  setKind(kind: number): void {
    this.kind = kind;
    for (const list of this.lists.values()) list.flags = kind;
  }
}

// A constructor that returns its argument lets a subclass put a private field on any object:
// invisible like a WeakMap entry, but as quick as a property.
class Identity {
  constructor(object: object) {
    return object;
  }
}

class Stamp extends Identity {
  #observation: Observation;

  constructor(object: object, observation: Observation) {
    super(object);
    this.#observation = observation;
  }

  static read(object: object): Observation | undefined {
    return #observation in object ? object.#observation : undefined;
  }
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function observationOf<T extends object>(object: T): Observation<T> | undefined {
  return Stamp.read(object) as Observation<T> | undefined;
}

export function attach<O extends Observation>(object: object, observation: O): O {
  new Stamp(object, observation);
  return observation;
}

/** What a proxy of ours stands for; anything else as it is. */
export function rawOf<T>(value: T): T {
  return isObject(value) ? (observationOf(value)?.raw ?? value) : value;
}

export function differs(a: unknown, b: unknown): boolean {
  return a !== b && !(isObject(a) && isObject(b) && rawOf(a) === rawOf(b));
}

/**
 * Whether assigning `value` changes a slot that holds `current`. Writes to a raw array go unseen, so assigning one
 * over itself, as programs do to show them, wakes whoever reads its contents.
 */
export function replaces(value: unknown, current: unknown): boolean {
  if (differs(value, current)) return true;
  const observation = Array.isArray(value) ? observationOf(value) : undefined;
  if (observation !== undefined && observation.raw === value) {
    for (const key of observation.lists.keys()) if (key !== HOLDERS) observation.mark(key);
  }
  return false;
}
