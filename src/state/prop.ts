import { classInfoOf } from '../reactive/class-info.js';
import { deepCopy } from '../reactive/clone.js';
import { FirstLevelWatcher } from '../reactive/first-level.js';
import { untracked } from '../reactive/graph.js';
import { isObject, observationOf } from '../reactive/observation.js';
import type { Argument, Source } from './field.js';
import { OwnVariable } from './own-state.js';
import { statePolicy } from './policy.js';
import { scopeOf } from './scope.js';
import type { Variable } from './variable.js';

const copy = <T>(value: T): T => (isObject(value) ? untracked(() => deepCopy(value)) : value);

/**
 * A device wraps an unobserved object afresh each time that it is passed, and so copies it again. Under fine
 * semantics an argument is only passed again after something has changed, so there is no need to tell.
 */
function countsAsNew(source: unknown): boolean {
  return isObject(source) && !classInfoOf(source) && !(statePolicy.hold && observationOf(source));
}

class Prop<T> extends OwnVariable<T> {
  readonly follows = true;
  #source: unknown;
  #watcher: FirstLevelWatcher | undefined;

  constructor(
    instance: object,
    name: string,
    passed: unknown,
    readonly fallback: (() => T) | undefined,
  ) {
    super(instance, name, copy(passed as T));
    this.#watch(passed);
  }

  #watch(source: unknown): void {
    this.#source = source;
    if (!this.#watcher && isObject(source)) {
      const watcher = (this.#watcher = new FirstLevelWatcher(() => this.assign(copy(this.#source as T))));
      scopeOf(this.owner!).onDispose(() => watcher.dispose());
    }
    this.#watcher?.watch(source);
  }

  // An equal value keeps a local edit.
  #receive(source: unknown): void {
    if (source === this.#source && !countsAsNew(source)) return;
    this.#watch(source);
    this.change(copy(source as T));
  }

  override accept(argument: Argument | undefined): void {
    if (argument?.value === undefined && this.fallback) this.assign(this.fallback());
    argument?.follow?.((value) => this.#receive(value));
  }

  reuse(argument: Argument | undefined): void {
    if (!argument) return;
    this.#receive(argument.value);
    argument.follow?.((value) => this.#receive(value));
  }
}

export function prop<T>(instance: object, name: string, fallback?: () => T): Variable<T> {
  return new Prop(instance, name, scopeOf(instance).passed?.get(name)?.value, fallback);
}

class Copy<T> extends OwnVariable<T> {
  constructor(instance: object, name: string, source: Source<T>) {
    super(instance, name, copy(source.peek()));
    scopeOf(instance).onDispose(source.listen(() => this.change(copy(source.peek()))));
  }

  override accept(): void {}
}

/** A field that copies `source` whenever that changes, and keeps its own edits until then. */
export function copyOf<T>(instance: object, name: string, source: Source<T>): Variable<T> {
  return new Copy(instance, name, source);
}
