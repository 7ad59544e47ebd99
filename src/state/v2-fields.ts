import { paramWriteDropped } from '../../catalogue/messages/runtime.js';
import { warn } from '../reactive/faults.js';
import { Subscribers, TRACED, track, untracked } from '../reactive/graph.js';
import { notify } from '../reactive/notify.js';
import { isObject, replaces } from '../reactive/observation.js';
import { observeTraced } from '../reactive/observe.js';
import type { Argument, Field } from './field.js';
import { declareField, findAbove, scopeOf } from './scope.js';

type Initialiser = (() => unknown) | undefined;

/** A V2 state variable, which is also the subscriber list of the field it backs. */
class Local extends Subscribers implements Field {
  #value: unknown;

  constructor(
    instance: object,
    name: string,
    readonly initialiser: Initialiser,
  ) {
    super(TRACED, instance, name);
    this.#value = this.initialValue(scopeOf(instance).passed?.get(name));
    declareField(instance, name, this);
  }

  protected initialValue(_argument: Argument | undefined): unknown {
    return this.initialiser?.();
  }

  get(): unknown {
    track(this);
    return observeTraced(this.#value);
  }

  peek(): unknown {
    return isObject(this.#value) ? untracked(() => this.get()) : this.#value;
  }

  set(value: unknown): void {
    this.assign(value);
  }

  protected assign(value: unknown): void {
    if (!replaces(value, this.#value)) return;
    this.#value = value;
    notify(this);
  }

  reuse(argument: Argument | undefined): void {
    this.assign(this.initialValue(argument));
  }
}

/** Takes the parent's value when it is made or reused, and is its own from then on. */
class Once extends Local {
  protected override initialValue(argument: Argument | undefined): unknown {
    return argument ? argument.value : this.initialiser?.();
  }
}

class Param extends Once {
  readonly follows = true;

  override set(): void {
    warn(paramWriteDropped, this.key, scopeOf(this.owner!).name);
  }

  accept(argument: Argument | undefined): void {
    argument?.follow?.((value) => this.assign(value));
  }

  override reuse(argument: Argument | undefined): void {
    super.reuse(argument);
    this.accept(argument);
  }
}

export function local(instance: object, name: string, initialiser?: Initialiser): Field {
  return new Local(instance, name, initialiser);
}

export function once(instance: object, name: string, initialiser?: Initialiser): Field {
  return new Once(instance, name, initialiser);
}

export function param(instance: object, name: string, initialiser?: Initialiser): Field {
  return new Param(instance, name, initialiser);
}

export function event(instance: object, name: string, initialiser?: Initialiser): Field {
  return new Once(instance, name, initialiser ?? (() => () => {}));
}

export function provider(instance: object, name: string, initialiser?: Initialiser, alias?: string): Field {
  const field = local(instance, name, initialiser);
  (scopeOf(instance).providers ??= new Map()).set(alias || name, field);
  return field;
}

export function consumer(instance: object, name: string, initialiser?: Initialiser, alias?: string): Field {
  const key = alias || name;
  const source = findAbove(instance, 'providers', key)?.providers!.get(key);
  if (!source) return local(instance, name, initialiser);
  // Not the provider's field itself: reusing the consumer must not reset it.
  return declareField(instance, name, {
    get: () => source.get(),
    peek: () => source.peek(),
    set: (value) => source.set(value),
  });
}
