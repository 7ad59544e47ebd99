// Carries state across a hot reload: from the components that go to the ones that take their places.
import { Subscribers } from '../reactive/graph.js';
import { isObject } from '../reactive/observation.js';
import type { Field } from '../state/field.js';
import type { Probe } from '../view/probe.js';
import type { View } from '../view/view.js';
import { addProbe, removeProbe } from './probes.js';
import type { Recorder } from './recorder.js';

/** By a component's path and the shape of its fields: the values of each instance, oldest first. */
export type SavedState = Map<string, unknown[][]>;

/** An object of an edited class would keep its old methods, so the class's text is part of the shape. */
function shapeOf(value: unknown): string {
  return isObject(value) ? String(value.constructor) : String(value);
}

function keyOf(view: View, initial: readonly unknown[]): string {
  const path: string[] = [];
  for (let at: View | undefined = view; at; at = at.parent) path.push(at.name);
  const fields = [...view.fields].map(([name, field], index) => [name, isOwn(field) && shapeOf(initial[index])]);
  return JSON.stringify([path, fields]);
}

/** Links and followed parameters get their values from above again. */
function isOwn(field: Field): boolean {
  // A callback belongs to the parent that made it.
  return field instanceof Subscribers && !field.follows && typeof field.peek() !== 'function';
}

export function captureState(recorder: Recorder): SavedState {
  recorder.prune();
  const saved: SavedState = new Map();
  for (const [view, initial] of recorder.views) {
    const key = keyOf(view, initial);
    if (!saved.has(key)) saved.set(key, []);
    saved.get(key)!.push([...view.fields.values()].map((field) => field.peek()));
  }
  return saved;
}

/** Gives the saved values to matching components as they appear, until the result is called. */
export function restoreState(saved: SavedState): () => void {
  const due = new WeakMap<View, unknown[] | undefined>();
  const probe: Probe = {
    created(view) {
      const initial = [...view.fields.values()].map((field) => field.peek());
      due.set(view, saved.get(keyOf(view, initial))?.shift());
    },
    // After aboutToAppear, so that what it loads is not added to what was saved.
    appeared(view) {
      const values = due.get(view);
      if (values)
        view.run(() => [...view.fields.values()].forEach((field, index) => isOwn(field) && field.set(values[index])));
    },
  };
  addProbe(probe);
  return () => removeProbe(probe);
}
