import { copyOf, mirror, scopeOf, type Variable } from '../index.js';
import { appStorage } from './app-storage.js';
import { entryOf, hold, LocalStorage } from './local-storage.js';

type Instance = Parameters<typeof scopeOf>[0];

export function storageLink(instance: Instance, name: string, key: string, value: unknown): Variable<unknown> {
  return mirror(instance, name, bound(instance, appStorage(), key, value));
}

export function storageProp(instance: Instance, name: string, key: string, value: unknown): Variable<unknown> {
  return copyOf(instance, name, bound(instance, appStorage(), key, value));
}

export function localStorageLink(instance: Instance, name: string, key: string, value: unknown): Variable<unknown> {
  return mirror(instance, name, bound(instance, localStorageOf(instance), key, value));
}

export function localStorageProp(instance: Instance, name: string, key: string, value: unknown): Variable<unknown> {
  return copyOf(instance, name, bound(instance, localStorageOf(instance), key, value));
}

function bound(instance: Instance, storage: LocalStorage, key: string, defaultValue: unknown): Variable<unknown> {
  const entry = entryOf(storage, key, defaultValue);
  scopeOf(instance).onDispose(hold(entry));
  return entry.variable;
}

function localStorageOf(instance: Instance): LocalStorage {
  const scope = scopeOf(instance);
  return (scope.storage ??= new LocalStorage()) as LocalStorage;
}
