// Nothing traps the listing of an instance's keys, so compiled code and the look-up of `toJSON` announce it.
import { classInfoOf } from './class-info.js';
import { subscribers, track, tracking, type Subscribers } from './graph.js';
import { notify } from './notify.js';
import { isObject, KEYS, observationOf } from './observation.js';

/** For the instances of compiled classes, which have no field to spare for it. */
let keyReaders: WeakMap<object, Subscribers> | undefined;

/** Gives back a value whose keys are about to be listed, and depends on which it has. */
export function listed<T>(value: T): T {
  if (!tracking() || !isObject(value)) return value;
  observationOf(value)?.read(KEYS);
  if (classInfoOf(value)?.fields.length) {
    if (!(keyReaders ??= new WeakMap()).has(value)) keyReaders.set(value, subscribers(value, KEYS));
    track(keyReaders.get(value)!);
  }
  return value;
}

/** A compiled field has been assigned for the first time, or deleted. */
export function fieldCameOrWent(instance: object): void {
  if (keyReaders !== undefined) notify(keyReaders.get(instance));
}
