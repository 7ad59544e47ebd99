import { classInfoOf } from '../reactive/class-info.js';
import { TRACED } from '../reactive/graph.js';
import { keyedProxy } from '../reactive/keyed-proxy.js';
import { isObject, observationOf, rawOf } from '../reactive/observation.js';
import { isCollection, isProgramObject, observe, observeTraced } from '../reactive/observe.js';
import { shareWithV2 } from './compatibility.js';
import { statePolicy } from './policy.js';

const proxies = /* @__PURE__ */ new WeakMap<object, object>();

function makeObserved<T>(value: T): T {
  if (!isObject(value) || !Object.isExtensible(value)) return value;
  const info = classInfoOf(value);
  const isProxyOnDevice = rawOf(value) !== value || observationOf(value)?.lent;
  if (isProxyOnDevice || (info && info.marks !== 'track')) return value;
  if (isCollection(value)) {
    const fresh = !observationOf(value);
    const observed = observeTraced(value);
    Object.assign(observationOf(value)!, { nested: makeObserved }, fresh && { v2: true });
    return observed;
  }
  if (!isProgramObject(value)) return value;
  if (!proxies.has(value)) {
    proxies.set(value, keyedProxy(value, TRACED, makeObserved));
    observationOf(proxies.get(value)!)!.v2 = true;
  }
  return proxies.get(value) as T;
}

/** A value that a builder reads through `.value`, and with a setter also writes. */
export interface Binding<T> {
  value: T;
}

export const UIUtils = {
  makeObserved,
  getTarget: <T>(value: T): T => (statePolicy.target ?? rawOf)(value),
  makeV1Observed: <T>(value: T): T => (statePolicy.observeV1 ?? observe)(value),
  enableV2Compatibility: <T>(value: T): T => shareWithV2((statePolicy.originOf ?? observe)(value)),
  makeBinding: <T>(get: () => T, set?: (value: T) => void): Binding<T> =>
    Object.freeze(Object.defineProperty({} as Binding<T>, 'value', { get, set, enumerable: true })),
};
