import { dependenciesOf, Subscribers } from '../reactive/graph.js';
import { createNamer, kindOf, type StateKind } from './names.js';
import type { Recorder } from './recorder.js';

export interface Dependent {
  readonly binding: string;
  readonly component: string;
  readonly place?: string;
  /** How many live bindings come from this place: one for each row or instance. */
  instances: number;
  /** Their evaluations together, the first included. */
  runs: number;
}

export interface InspectedState {
  readonly name: string;
  readonly kind: StateKind;
  readonly dependents: Dependent[];
}

/** Each state variable, and each property that something reads, with the bindings that depend on it now. */
export function inspect(recorder: Recorder): InspectedState[] {
  recorder.prune();
  const nameOf = createNamer(recorder.views.keys());
  const states = new Map<string, InspectedState>();
  const stateOf = (list: Subscribers): InspectedState => {
    const name = nameOf(list);
    if (!states.has(name)) states.set(name, { name, kind: kindOf(list), dependents: [] });
    return states.get(name)!;
  };
  for (const view of recorder.views.keys()) {
    // A link is no list: its readers show under the variable that it stands for.
    for (const field of view.fields.values()) if (field instanceof Subscribers) stateOf(field);
  }
  for (const [binding, { reader, runs }] of recorder.bindings) {
    const described = recorder.describe(binding);
    const read = [...dependenciesOf(reader)].filter((list) => list.owner !== undefined);
    for (const { dependents } of new Set(read.map(stateOf))) {
      const known = dependents.find(
        ({ place, binding: label }) => place === described.place && label === described.binding,
      );
      if (!known) dependents.push({ ...described, instances: 1, runs });
      else Object.assign(known, { instances: known.instances + 1, runs: known.runs + runs });
    }
  }
  return [...states.values()];
}
