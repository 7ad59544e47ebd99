import { unmarkedFieldRendered } from '../../catalogue/messages/runtime.js';
import { classInfoOf } from '../reactive/class-info.js';
import { failure } from '../reactive/faults.js';
import { activeSubscriber, dependenciesOf, RENDERS, VARIABLE, type Subscriber } from '../reactive/graph.js';
import { rawOf } from '../reactive/observation.js';
import type { Field } from './field.js';

/** Whether the reader has read a V1 variable that holds this very object. */
export function readThroughVariable(reader: Subscriber, object: unknown): boolean {
  for (const list of dependenciesOf(reader)) {
    if (list.flags === VARIABLE && rawOf((list as unknown as Field).peek()) === rawOf(object)) return true;
  }
  return false;
}

/** On a device, the UI may not read the unmarked fields of a @Track object that a variable holds. */
export function guardUnmarkedFields(held: object): void {
  const object = rawOf(held);
  const { fields } = classInfoOf(object)!;
  for (const key of Array.isArray(object) ? [] : Object.keys(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key)!;
    let { value } = descriptor;
    if (fields.includes(key) || !descriptor.writable || typeof value === 'function') continue;
    Reflect.defineProperty(object, key, {
      get() {
        const reader = activeSubscriber();
        if (reader && reader.flags & RENDERS && readThroughVariable(reader, object)) {
          throw failure(unmarkedFieldRendered, `${object.constructor.name}.${key}`);
        }
        return value;
      },
      set(next) {
        value = next;
      },
    });
  }
}
