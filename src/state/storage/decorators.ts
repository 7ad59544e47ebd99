import { copyOf, mirror, scopeOf, type Source, type Variable } from '../index.js';
import { appStorage } from './app-storage.js';
import { entryOf, hold, LocalStorage } from './local-storage.js';

export function storageLink(instance: object, name: string, key: string, value: unknown): Source {
  return mirror(instance, name, bound(instance, appStorage(), key, value));
}

export function storageProp(instance: object, name: string, key: string, value: unknown): Source {
  return copyOf(instance, name, bound(instance, appStorage(), key, value));
}

export function localStorageLink(instance: object, name: string, key: string, value: unknown): Source {
  return mirror(instance, name, bound(instance, localStorageOf(instance), key, value));
}

export function localStorageProp(instance: object, name: string, key: string, value: unknown): Source {
  return copyOf(instance, name, bound(instance, localStorageOf(instance), key, value));
}

function bound(instance: object, storage: LocalStorage, key: string, defaultValue: unknown): Variable<unknown> {
  const entry = entryOf(storage, key, defaultValue);
  scopeOf(instance).onDispose(hold(entry));
  return entry.variable;
}

/** A page that was given no storage gets one when a component first asks, and all of its components share that. */
function localStorageOf(instance: object): LocalStorage {
  let scope = scopeOf(instance);
  while (!scope.storage && scope.parent) scope = scope.parent;
  return (scope.storage ??= new LocalStorage()) as LocalStorage;
}
