import { consumeWithoutProvider, linkWithoutVariable, objectLinkWritten } from '../../catalogue/messages/runtime.js';
import { failure } from '../reactive/faults.js';
import { listenTo, Listeners, type Argument, type Source } from './field.js';
import { OwnVariable, state } from './own-state.js';
import { declareField, findAbove, scopeOf } from './scope.js';

/** Another name for a variable. Readers subscribe to the variable itself. */
class Link<T> implements Source<T> {
  readonly #listeners = new Listeners();

  constructor(
    readonly owner: object,
    readonly key: string,
    readonly source: Source<T>,
  ) {
    // Relaying from the start makes watchers run from the owner down, depth first.
    scopeOf(owner).onDispose(source.relay(this.#listeners.call));
  }

  get(): T {
    return this.source.get();
  }

  peek(): T {
    return this.source.peek();
  }

  set(value: T): void {
    this.source.set(value);
  }

  listen(listener: () => void): () => void {
    return listenTo(this, listener);
  }

  relay(listener: () => void): () => void {
    return this.#listeners.add(listener);
  }

  demand(change: number): void {
    this.source.demand(change);
  }
}

/** A field that is `source` under another name. */
export function mirror<T>(instance: object, name: string, source: Source<T>): Source<T> {
  return declareField(instance, name, new Link(instance, name, source));
}

export function link(instance: object, name: string): Source {
  const scope = scopeOf(instance);
  const argument = scope.passed?.get(name);
  const source = argument?.source?.();
  if (source) return mirror(instance, name, source);
  // A component that is mounted by itself has no parent to own the value.
  if (argument && !scope.parent) return state(instance, name, argument.value);
  throw failure(linkWithoutVariable, name, scope.name);
}

export function consume(instance: object, name: string, alias = name, fallback?: () => unknown): Source {
  const provider = findAbove(instance, 'provides', alias);
  if (provider) return mirror(instance, name, provider.provides!.get(alias) as Source);
  if (fallback) return state(instance, name, fallback());
  throw failure(consumeWithoutProvider, alias, scopeOf(instance).name);
}

class ObjectLink extends OwnVariable<unknown> {
  readonly follows = true;

  protected override wraps(): boolean {
    return false;
  }

  override set(): void {
    throw failure(objectLinkWritten, this.key, scopeOf(this.owner!).name);
  }

  override accept(argument: Argument | undefined): void {
    argument?.follow?.((value) => this.assign(value));
  }

  reuse(argument: Argument | undefined): void {
    if (argument) this.assign(argument.value);
    this.accept(argument);
  }
}

export function objectLink(instance: object, name: string): Source {
  return new ObjectLink(instance, name, scopeOf(instance).passed?.get(name)?.value);
}
