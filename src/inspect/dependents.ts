import { dependenciesOf, Subscribers, type Subscriber } from '../reactive/graph.js';
import { MemberJob } from '../state/member-job.js';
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

/** Each state variable, and each property that something reads, with the bindings, getters and monitors that depend on it now. */
export function inspect(recorder: Recorder): InspectedState[] {
  recorder.prune();
  const nameOf = createNamer(recorder.views.keys());
  const states = new Map<string, InspectedState>();
  const lists = new Set<Subscribers>();
  const stateOf = (list: Subscribers): InspectedState => {
    lists.add(list);
    const name = nameOf(list);
    if (!states.has(name)) states.set(name, { name, kind: kindOf(list), dependents: [] });
    return states.get(name)!;
  };
  const add = (reader: Subscriber, described: Omit<Dependent, 'instances' | 'runs'>, runs: number): void => {
    const read = [...dependenciesOf(reader)].filter((list) => list.owner !== undefined);
    for (const { dependents } of new Set(read.map(stateOf))) {
      const known = dependents.find(({ place, binding }) => place === described.place && binding === described.binding);
      if (!known) dependents.push({ ...described, instances: 1, runs });
      else Object.assign(known, { instances: known.instances + 1, runs: known.runs + runs });
    }
  };
  for (const view of recorder.views.keys()) {
    // A link is no list: its readers show under the variable that it stands for.
    for (const field of view.fields.values()) if (field instanceof Subscribers) stateOf(field);
  }
  for (const [binding, { reader, runs }] of recorder.bindings) add(reader, recorder.describe(binding), runs);
  const members = new Set<MemberJob>();
  for (const list of lists) {
    for (let edge = list.first; edge; edge = edge.next) {
      const { reader } = edge;
      if (!(reader instanceof MemberJob) || members.has(reader)) continue;
      members.add(reader);
      add(reader, { binding: reader.label(), component: reader.ownerName }, reader.runs);
    }
  }
  return [...states.values()];
}
