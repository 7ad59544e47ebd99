import { classInfoOf } from '../reactive/class-info.js';
import { TRACED } from '../reactive/graph.js';
import { keyedProxy } from '../reactive/keyed-proxy.js';
import { isObject, observationOf, rawOf } from '../reactive/observation.js';
import { isCollection, isProgramObject, observe, observeTraced } from '../reactive/observe.js';
import { statePolicy } from './policy.js';

const proxies = /* @__PURE__ */ new WeakMap<object, object>();

function makeObserved<T>(value: T): T {
  if (!isObject(value) || !Object.isExtensible(value) || observationOf(value)?.v2) return value;
  if (classInfoOf(value) && classInfoOf(value)!.marks !== 'track') return value;
  let observed: object | undefined = isCollection(value) ? observeTraced(value) : proxies.get(rawOf(value));
  if (!observed) {
    if (!isProgramObject(value)) return value;
    proxies.set(rawOf(value), (observed = keyedProxy(rawOf(value), TRACED, makeObserved)));
  }
  Object.assign(observationOf(observed)!, { nested: makeObserved, v2: true });
  return observed as T;
}

/** A value that a builder reads through `.value`, and with a setter also writes. */
export interface Binding<T> {
  value: T;
}

export const UIUtils = {
  makeObserved,
  getTarget: <T>(value: T): T => (statePolicy.target ?? rawOf)(value),
  makeV1Observed: <T>(value: T): T => (statePolicy.observeV1 ?? observe)(value),
  enableV2Compatibility: <T>(value: T): T => (statePolicy.shareWithV2 ?? observe)(value),
  makeBinding: <T>(get: () => T, set?: (value: T) => void): Binding<T> =>
    Object.freeze(Object.defineProperty({} as Binding<T>, 'value', { get, set, enumerable: true })),
};
