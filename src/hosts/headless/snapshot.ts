import { isObject } from '../../reactive/observation.js';
import { isProgramObject } from '../../reactive/observe.js';
import { missingName } from '../../state/missing.js';
import { isResource, resolveResource } from '../../state/resources.js';
import { valueOf } from '../../view/two-way.js';

// Attribute values are shallow. The limit keeps a model that is passed along from being read whole.
const MAX_DEPTH = 5;

/** An argument as data that JSON can hold. Reading it is also what subscribes its binding to its parts. */
export function snapshot(given: unknown, depth = 0): unknown {
  const value = valueOf(given);
  if (typeof value === 'function') return `[${missingName(value) ?? 'Function'}]`;
  if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString();
  if (!isObject(value)) return value;
  if (isResource(value)) return resolveResource(value) ?? value.params[0];
  if (value instanceof Date) return value.toJSON();
  if (depth < MAX_DEPTH && Array.isArray(value)) return Array.from(value, (item) => snapshot(item, depth + 1));
  if (depth >= MAX_DEPTH || !isProgramObject(value)) return `[${value.constructor?.name ?? 'Object'}]`;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item, depth + 1)]));
}
