import { provideRepeated } from '../../catalogue/messages/runtime.js';
import { failure } from '../reactive/faults.js';
import { statePolicy } from './policy.js';
import { declareField, findAbove, scopeOf } from './scope.js';
import { Variable } from './variable.js';

/** A variable that a component owns, and that lets go of its value with it. */
export class OwnVariable<T> extends Variable<T> {
  constructor(instance: object, name: string, value: T) {
    super(instance, name, value);
    declareField(instance, name, this);
    const { hold } = statePolicy;
    if (hold) scopeOf(instance).onDispose(() => hold(this, undefined, false));
  }
}

export function state<T>(instance: object, name: string, value: T): Variable<T> {
  return new OwnVariable(instance, name, value);
}

export function provide<T>(
  instance: object,
  name: string,
  value: T,
  option?: string | { readonly allowOverride?: string },
): Variable<T> {
  const scope = scopeOf(instance);
  const variable = state(instance, name, value);
  const overrides = typeof option === 'object' ? option.allowOverride : undefined;
  for (const key of new Set([typeof option === 'string' ? option : (overrides ?? name), name])) {
    const earlier = scope.provides?.has(key) ? scope : findAbove(instance, 'provides', key);
    if (earlier && overrides === undefined) throw failure(provideRepeated, key, scope.name, earlier.name);
    (scope.provides ??= new Map()).set(key, variable);
  }
  return variable;
}
