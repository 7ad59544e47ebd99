import { updateLoop } from '../../catalogue/messages/runtime.js';
import { failure, reportFault } from '../reactive/faults.js';
import type { Source } from './field.js';
import { scopeOf } from './scope.js';

// Well below what overflows the stack, so that the loop can still be named.
const MAX_NESTING = 200;
const calling: string[] = [];
let stopped = false;

export function watch<S extends Source>(variable: S, method: string): S {
  const instance = variable.owner!;
  const name = variable.key as string;
  const scope = scopeOf(instance);
  const call = (): void => {
    if (stopped) return;
    if (calling.length === MAX_NESTING) {
      stopped = true;
      return reportFault(failure(updateLoop, [...new Set(calling)].join(', ')), scope.place, scope.name);
    }
    calling.push(`${scope.name}.${name}`);
    scope.guard(() => (instance as Record<string, (name: string) => void>)[method](name));
    calling.pop();
    if (calling.length === 0) stopped = false;
  };
  (scope.whenInitialised ??= []).push(() => scope.onDispose(variable.listen(call)));
  return variable;
}
