import { classInfoOf } from './class-info.js';
import { Subscriber, type Subscribers } from './graph.js';
import { whenChanged } from './notify.js';
import { HOLDERS, isObject, observationOf, rawOf } from './observation.js';

/** Hears of each change to an object's own properties or contents, at once, and of no deeper one. */
export class FirstLevelWatcher extends Subscriber {
  #target: unknown;

  constructor(readonly reaction: () => void) {
    super();
  }

  watch(value: unknown): void {
    this.#target = rawOf(value);
    const outer = this.beginRun();
    if (isObject(value)) {
      observationOf(value)?.read(HOLDERS);
      const info = classInfoOf(value);
      // Compiled fields have no list for holders, which keeps their setters short: read them instead.
      if (info && info.marks !== 'trace') for (const key of info.fields) Reflect.get(value, key);
    }
    this.endRun(outer);
  }

  override depend(list: Subscribers): void {
    if (rawOf(list.owner) === this.#target) super.depend(list);
  }

  invalidate(_list: Subscribers): void {
    whenChanged(this.reaction);
  }
}
