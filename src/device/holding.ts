// V1 on a device: a variable wraps its value in a proxy, and a first-level change counts as a change of the variable.
import { observeArray } from '../reactive/array.js';
import { classInfoOf } from '../reactive/class-info.js';
import { adopt } from '../reactive/classes.js';
import { isBuiltInCollection } from '../reactive/collections.js';
import { FirstLevelWatcher } from '../reactive/first-level.js';
import { PROPERTY, TRACKED, untracked, type Subscribers } from '../reactive/graph.js';
import { keyedProxy } from '../reactive/keyed-proxy.js';
import { mark, silently } from '../reactive/notify.js';
import { isObject, rawOf } from '../reactive/observation.js';
import { isProgramObject } from '../reactive/observe.js';
import type { Variable } from '../state/variable.js';

class Holder extends FirstLevelWatcher {
  constructor(readonly variable: Variable) {
    super(() => {});
  }

  override invalidate(list: Subscribers): void {
    // A @Track field has readers of its own.
    if (list.flags !== TRACKED) mark(this.variable);
  }
}

const holders = /* @__PURE__ */ new WeakMap<Variable, Holder>();

/** Each call makes a new proxy, so two variables that were given one plain object do not hear of each other. */
export function wrap<T>(value: T): T {
  if (!isObject(value) || !Object.isExtensible(value) || rawOf(value) !== value) return value;
  if (Array.isArray(value)) return observeArray(value, PROPERTY).proxy as T;
  const info = classInfoOf(value);
  if (isBuiltInCollection(value) || (info && !info.marks && !info.opaque)) adopt(value);
  else if (!info && isProgramObject(value)) return keyedProxy(value, PROPERTY, (nested) => nested);
  return value;
}

export function hold(variable: Variable, value: unknown, wraps: boolean): unknown {
  const held = wraps ? wrap(value) : value;
  if (isObject(held) && !holders.has(variable)) holders.set(variable, new Holder(variable));
  holders.get(variable)?.watch(held);
  return held;
}

const silentViews = /* @__PURE__ */ new WeakMap<object, object>();

const origins = /* @__PURE__ */ new WeakMap<object, object>();

/** The raw object behind an observed one. */
export function unobserved<T>(value: T): T {
  if (!isObject(value)) return value;
  const raw = rawOrSilent(value);
  origins.set(raw, value);
  return raw;
}

/** A compiled instance has no raw object, so it gets a view whose writes are silent. */
function rawOrSilent<T extends object>(value: T): T {
  const info = classInfoOf(value);
  if (rawOf(value) !== value || !info || info.opaque || info.marks === 'trace') return rawOf(value);
  if (!silentViews.has(value)) {
    const receiver = (key: string | symbol, view: unknown): unknown =>
      Object.hasOwn(value, key) || info.fields.includes(key as string) ? value : view;
    const traps: ProxyHandler<object> = {
      get: (target, key, view) => untracked(() => Reflect.get(target, key, receiver(key, view))),
      set: (target, key, next) => silently(() => Reflect.set(target, key, next)),
    };
    silentViews.set(value, isBuiltInCollection(value) ? value : new Proxy(value, traps));
  }
  return silentViews.get(value) as T;
}

/** What {@link unobserved} was given for a value, as `build()` passes a method's argument raw. */
export function originOf<T>(value: T): T {
  return (origins.get(value as object) ?? value) as T;
}
