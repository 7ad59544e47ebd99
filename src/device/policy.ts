import { TRACED } from '../reactive/graph.js';
import { HOLDERS, type Observation } from '../reactive/observation.js';
import { isCollection } from '../reactive/observe.js';
import { observationPolicy, type ObservationPolicy } from '../reactive/policy.js';
import { isSeenByV2 } from '../state/compatibility.js';
import { statePolicy, type StatePolicy } from '../state/policy.js';
import { viewPolicy, type ViewPolicy } from '../view/policy.js';
import { startInElement } from './element.js';
import { hold, originOf, unobserved, wrap } from './holding.js';

/** In V2, a mutating array method or a change of size reaches every reader of the collection. */
function restructured(observation: Observation): void {
  if (observation.kind !== TRACED) return;
  for (const key of observation.lists.keys()) if (key !== HOLDERS) observation.mark(key);
}

const observation: Required<ObservationPolicy> = {
  reaches: (object, kind) => kind === TRACED && isCollection(object),
  restructured,
};
const state: Required<StatePolicy> = { hold, computedSees: isSeenByV2, target: unobserved, observeV1: wrap, originOf };
const view: Required<ViewPolicy> = { start: startInElement, frozenArguments: true, trackedKeys: true };

/** Switches the runtime's semantics, for what is made from now on. Returns whether they were the device's. */
export function useDeviceSemantics(on: boolean): boolean {
  const before = viewPolicy.start !== undefined;
  for (const [policy, members] of [
    [observationPolicy, observation],
    [statePolicy, state],
    [viewPolicy, view],
  ]) {
    for (const [name, member] of Object.entries(members)) Reflect.set(policy, name, on ? member : undefined);
  }
  return before;
}
