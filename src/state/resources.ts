import { lookUp, nameById } from './resources/lookup.js';
import { RESOURCE_TYPES, type Resource } from './resources/table.js';

export { setResources, type Resource, type ResourceTable, type ResourceValue } from './resources/table.js';

// Set by the first `$r`, so that a page without resources carries neither the lookup nor the system's values.
let resolve: typeof lookUp | undefined;

/** `$r('app.string.greeting', name)`, `$r('sys.color.brand')`, `$r('[library].media.icon')`. */
export function $r(name: string, ...formatArguments: unknown[]): Resource {
  const path = String(name);
  return reference(RESOURCE_TYPES[path.split('.')[1]] ?? -1, path, formatArguments);
}

export function $rawfile(path: string): Resource {
  return reference(RESOURCE_TYPES.rawfile, String(path), []);
}

function reference(type: number, name: string, formatArguments: unknown[]): Resource {
  resolve = lookUp;
  const id = idOf(name);
  nameById.set(id, name);
  return Object.freeze({ id, type, params: Object.freeze([name, ...formatArguments]), bundleName: '', moduleName: '' });
}

/** A hash, so that an id that an app has stored means the same in its next run. */
function idOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash >>> 1;
}

/** By shape, because a resource survives copies and JSON. */
export function isResource(value: unknown): value is Resource {
  const candidate = value as Partial<Resource> | null | undefined;
  return (
    typeof value === 'object' &&
    typeof candidate?.type === 'number' &&
    'bundleName' in candidate &&
    Array.isArray(candidate.params)
  );
}

/**
 * A resource's text, number, length (`'16fp'`), colour (`'#AARRGGBB'`), array or URL; any other value as it is.
 * Locale and colour mode are tracked reads, unless `dark` chooses the mode. A resource that does not exist is
 * reported once and gives `undefined`, or its own name if it is a string.
 */
export function resolveResource(value: unknown, dark?: boolean): unknown {
  return resolve && isResource(value) ? resolve(value, dark) : value;
}
