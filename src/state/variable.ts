import { functionHeld, v2ObjectHeld } from '../../catalogue/messages/runtime.js';
import { classInfoOf } from '../reactive/class-info.js';
import { failure } from '../reactive/faults.js';
import { FirstLevelWatcher } from '../reactive/first-level.js';
import { nameOf, tracking, untracked } from '../reactive/graph.js';
import { isObject, observationOf, replaces, type Observation } from '../reactive/observation.js';
import { observe } from '../reactive/observe.js';
import { observeHeld } from '../reactive/record.js';
import { afterFlush } from '../reactive/scheduler.js';
import { missingName } from './missing.js';
import { statePolicy } from './policy.js';
import { PrimitiveVariable } from './primitive.js';
import { guardUnmarkedFields } from './unmarked.js';

/** A V1 state variable that observes the object it holds. */
export class Variable<T = unknown> extends PrimitiveVariable<T> {
  #watcher: FirstLevelWatcher | undefined;
  #demand = 0;
  /** Set if it holds an object as it is, where a device would hold a proxy that is not equal to the object. */
  #unwrapped: Observation | undefined;

  constructor(owner: object | undefined, key: string, value: T) {
    super(owner, key, value);
    this.store(value);
  }

  /** Whether a device wraps its value in a proxy. */
  protected wraps(): boolean {
    return true;
  }

  override get(): T {
    const observation = this.#unwrapped;
    if (observation?.lent === false && !tracking()) {
      observation.lent = true;
      afterFlush(() => (observation.lent = false));
    }
    return super.get();
  }

  // On a device, assigning the plain object again is a change and assigning its proxy is none. Both are one object
  // here, so it stands for the proxy if the program has read it from a variable in this turn.
  protected override assign(value: T): void {
    if (replaces(value, this.value) || value !== this.value) this.change(value);
    else if (this.#unwrapped?.lent === false) {
      // It may be the proxy from an earlier turn after all, so a watcher that assigns it back must not loop.
      this.#unwrapped.lent = true;
      this.change(value);
    }
    if (this.#unwrapped) this.#unwrapped.lent = false;
  }

  protected override store(value: T): void {
    if (typeof value === 'function' && !missingName(value)) throw failure(functionHeld, nameOf(this));
    if (isObject(value)) {
      const marks = classInfoOf(value)?.marks;
      if (marks === 'trace' || observationOf(value)?.v2) throw failure(v2ObjectHeld, nameOf(this));
      if (marks) guardUnmarkedFields(value);
    }
    if (statePolicy.hold) this.value = statePolicy.hold(this, value, this.wraps()) as T;
    else this.value = isObject(value) ? untracked(() => (this.wraps() ? observeHeld(value) : observe(value))) : value;
    const observation = isObject(value) && !classInfoOf(value) ? observationOf<object>(value) : undefined;
    this.#unwrapped = this.wraps() && observation?.raw === this.value ? observation : undefined;
    this.#watcher?.watch(this.value);
  }

  override demand(change: number): void {
    if ((this.#demand += change) > 0) {
      if (!this.#watcher) (this.#watcher = new FirstLevelWatcher(this.listeners!.call)).watch(this.value);
    } else {
      this.#watcher?.dispose();
      this.#watcher = undefined;
    }
  }
}
