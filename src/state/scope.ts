import { reportFault } from '../reactive/faults.js';
import { untracked } from '../reactive/graph.js';
import type { Argument, Field } from './field.js';

export const SCOPE = /* @__PURE__ */ Symbol('scope');

/** The state of one component instance: its fields, what it provides, and its place among components. */
export class ComponentScope {
  readonly fields = new Map<string, Field>();
  /** What its parent passed. Set while it is constructed. */
  passed: ReadonlyMap<string, Argument> | undefined;
  /** Work for when the passed values have replaced the defaults. */
  whenInitialised: (() => void)[] | undefined;
  /** Work for when a pooled component has new values. */
  whenReused: (() => void)[] | undefined;
  /** `@Provide` and `@Provider` keys, which never match each other. */
  provides: Map<string, Field> | undefined;
  providers: Map<string, Field> | undefined;
  /** The LocalStorage that it and its descendants use. */
  storage: unknown;
  /** While it is pooled, the updates that wait for its reuse. */
  frozen: Set<{ invalidate(): void }> | undefined;
  #disposers: (() => void)[] | undefined;

  constructor(
    readonly name: string,
    readonly parent: ComponentScope | undefined,
    readonly place?: string,
  ) {
    this.storage = parent?.storage;
  }

  onDispose(disposer: () => void): void {
    (this.#disposers ??= []).push(disposer);
  }

  /** Runs the program's code on the component's behalf: untracked, and with a throw reported as its fault. */
  guard<T>(work: () => T, place = this.place): T | undefined {
    try {
      const result = untracked(work);
      if (result instanceof Promise) result.catch((error: unknown) => reportFault(error, place, this.name));
      return result;
    } catch (error) {
      reportFault(error, place, this.name);
      return undefined;
    }
  }

  releaseState(): void {
    for (const disposer of this.#disposers ?? []) disposer();
    this.#disposers = undefined;
  }
}

export function scopeIfAny(owner: unknown): ComponentScope | undefined {
  return (owner as { [SCOPE]?: ComponentScope } | undefined)?.[SCOPE];
}

export function scopeOf(instance: object): ComponentScope {
  return scopeIfAny(instance)!;
}

export function declareField<F extends Field>(instance: object, name: string, field: F): F {
  scopeOf(instance).fields.set(name, field);
  return field;
}

export function findAbove(instance: object, table: 'provides' | 'providers', key: string): ComponentScope | undefined {
  let scope = scopeOf(instance).parent;
  while (scope && !scope[table]?.has(key)) scope = scope.parent;
  return scope;
}
