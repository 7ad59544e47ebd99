import { functionHeld, v2ObjectHeld, writeWhileRendering } from '../../catalogue/messages/runtime.js';
import { classInfoOf } from '../reactive/class-info.js';
import { failure, warn } from '../reactive/faults.js';
import { FirstLevelWatcher } from '../reactive/first-level.js';
import { activeSubscriber, nameOf, RENDERS, Subscribers, track, untracked, VARIABLE } from '../reactive/graph.js';
import { mark, react, whenChanged } from '../reactive/notify.js';
import { isObject, observationOf } from '../reactive/observation.js';
import { observe } from '../reactive/observe.js';
import { observeHeld } from '../reactive/record.js';
import { listenTo, Listeners, type Source } from './field.js';
import { missingName } from './missing.js';
import { statePolicy } from './policy.js';
import { guardUnmarkedFields } from './unmarked.js';

/** A V1 state variable, which is also the subscriber list of the field it backs. */
export class Variable<T = unknown> extends Subscribers implements Source<T> {
  #value: T;
  #listeners: Listeners | undefined;
  #watcher: FirstLevelWatcher | undefined;
  #demand = 0;

  constructor(owner: object | undefined, key: string, value: T) {
    super(VARIABLE, owner, key);
    this.#value = this.#hold(value);
  }

  /** Whether a device wraps its value in a proxy. */
  protected wraps(): boolean {
    return true;
  }

  #hold(value: T): T {
    if (typeof value === 'function' && !missingName(value)) throw failure(functionHeld, nameOf(this));
    if (isObject(value)) {
      const marks = classInfoOf(value)?.marks;
      if (marks === 'trace' || observationOf(value)?.v2) throw failure(v2ObjectHeld, nameOf(this));
      if (marks) guardUnmarkedFields(value);
    }
    if (statePolicy.hold) return statePolicy.hold(this, value, this.wraps()) as T;
    return isObject(value) ? untracked(() => (this.wraps() ? observeHeld(value) : observe(value))) : value;
  }

  get(): T {
    track(this);
    return this.#value;
  }

  peek(): T {
    return this.#value;
  }

  set(value: T): void {
    this.assign(value);
  }

  protected assign(value: T): void {
    if (value === this.#value) return;
    this.#value = this.#hold(value);
    if ((activeSubscriber()?.flags ?? 0) & RENDERS) warn(writeWhileRendering, nameOf(this));
    this.#watcher?.watch(this.#value);
    mark(this);
    if (this.#listeners) whenChanged(this.#listeners.call);
    react();
  }

  listen(listener: () => void): () => void {
    return listenTo(this, listener);
  }

  relay(listener: () => void): () => void {
    return (this.#listeners ??= new Listeners()).add(listener);
  }

  demand(change: number): void {
    if ((this.#demand += change) > 0) {
      if (!this.#watcher) (this.#watcher = new FirstLevelWatcher(this.#listeners!.call)).watch(this.#value);
    } else {
      this.#watcher?.dispose();
      this.#watcher = undefined;
    }
  }
}
