// What V2 can see of V1's data.
import { classInfoOf } from '../reactive/class-info.js';
import { TRACED, untracked, type Subscribers } from '../reactive/graph.js';
import { isObject, observationOf, rawOf } from '../reactive/observation.js';

const shared = /* @__PURE__ */ new WeakSet<object>();

/** Whether a device would tell V2's elements, getters and monitors of a change to this list. */
export function isSeenByV2({ flags, owner }: Subscribers): boolean {
  return flags === TRACED || shared.has(owner!);
}

/** Lets V2 see the changes to a value that V1 observes, and to all that it holds now. */
export function shareWithV2<T>(value: T): T {
  const found = new Set<unknown>([value]);
  for (const each of found) {
    if (!isObject(each) || classInfoOf(each)?.opaque) continue;
    shared.add(rawOf(each));
    observationOf(each)?.setKind(TRACED);
    for (const nested of untracked(() => Object.values(each))) found.add(nested);
  }
  return value;
}
