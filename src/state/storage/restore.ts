import { classInfoOf, isObject } from '../../reactive/index.js';
import { isCollection } from '../../reactive/observe.js';
import type { Class } from './app-storage-v2.js';

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype;

/** Puts saved data into a fresh instance. Fields that the class has gained since keep their initial values. */
export function restoreInto<T extends object>(target: T, saved: unknown, itemType?: Class): T {
  if (target instanceof Map && saved instanceof Map) {
    target.clear();
    for (const [key, item] of saved) target.set(key, revive(item, itemType));
  } else if (target instanceof Set && saved instanceof Set) {
    target.clear();
    for (const item of saved) target.add(revive(item, itemType));
  } else if (Array.isArray(target) && Array.isArray(saved)) {
    target.length = 0;
    for (const item of saved) target.push(revive(item, itemType));
  } else if (target instanceof Date && saved instanceof Date) target.setTime(saved.getTime());
  else if (isRecord(saved)) restoreFields(target as Fields, saved);
  return target;
}

function restoreFields(target: Fields, saved: Fields): void {
  const types: Readonly<Record<string, () => unknown>> = classInfoOf(target)?.types ?? {};
  for (const [key, value] of Object.entries(saved)) {
    if (key === '__proto__') {
      Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
      continue;
    }
    target[key] = revive(value, Object.hasOwn(types, key) ? (types[key]() as Class) : classOf(target[key], value));
  }
}

/** Where `@Type` was forgotten, the field's initial value still tells the class, if that can be made without arguments. */
function classOf(initial: unknown, saved: unknown): Class | undefined {
  if (!isRecord(saved) || !isObject(initial) || isRecord(initial) || isCollection(initial)) return undefined;
  return initial.constructor?.length === 0 ? (initial.constructor as Class) : undefined;
}

/** `@Type(Item)` on a collection names the class of its items. */
function revive(saved: unknown, type: Class | undefined): unknown {
  if (!type || !isObject(saved)) return saved;
  if (isRecord(saved) || saved.constructor.prototype.isPrototypeOf(type.prototype))
    return restoreInto(new type(), saved);
  if (saved instanceof Date || saved instanceof Uint8Array) return saved;
  return restoreInto(new (saved.constructor as Class)(), saved, type);
}
