import { unsupported } from '../reactive/faults.js';
import { missingName } from '../state/missing.js';

type Decorator = (target: object, key?: PropertyKey, detail?: PropertyDescriptor | number) => object | undefined;

/**
 * Applies a user's decorators, last first, as TypeScript's `experimentalDecorators` does. Without a key the target
 * is a class, and the result is the class that takes its place.
 */
export function decorate(given: readonly Decorator[], target: object, key?: PropertyKey, isField = false): object {
  const decorators = given.filter(isPresent);
  if (key === undefined) return decorators.reduceRight((result, decorator) => decorator(result) || result, target);
  const descriptor = decorators.reduceRight(
    (result, decorator) => decorator(target, key, result) || result,
    isField ? undefined : Object.getOwnPropertyDescriptor(target, key),
  );
  if (descriptor) Object.defineProperty(target, key, descriptor);
  return target;
}

export function decorateParameter(index: number, decorator: Decorator): Decorator {
  return (target, key) => void (isPresent(decorator) && decorator(target, key, index));
}

/** A decorator from a package that is not installed is named, and leaves its target as it is. */
function isPresent(decorator: Decorator): boolean {
  const name = missingName(decorator);
  if (name) unsupported(name);
  return !name;
}

/** Turns a field that was defined for the sake of a standard decorator into one that was assigned. */
export function reassign(object: Record<string, unknown>, key: string): void {
  const { value, writable, configurable } = Object.getOwnPropertyDescriptor(object, key) ?? {};
  if (!writable || !configurable) return;
  delete object[key];
  object[key] = value;
}
