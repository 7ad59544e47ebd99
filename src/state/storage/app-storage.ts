import { LocalStorage } from './local-storage.js';
import type { AbstractProperty, SubscribedAbstractProperty } from './properties.js';

let storage: LocalStorage | undefined;

/** The one storage behind AppStorage. */
export function appStorage(): LocalStorage {
  // The class gives its variables their names in messages and the inspector.
  return (storage ??= new (class AppStorage extends LocalStorage {})());
}

export function resetAppStorage(): void {
  storage = undefined;
}

export const AppStorage = {
  has: (key: string): boolean => appStorage().has(key),
  get: <T>(key: string): T | undefined => appStorage().get(key),
  set: (key: string, value: unknown): boolean => appStorage().set(key, value),
  setOrCreate: (key: string, value: unknown): void => void appStorage().setOrCreate(key, value),
  ref: <T>(key: string): AbstractProperty<T> | undefined => appStorage().ref(key),
  setAndRef: <T>(key: string, value: T): AbstractProperty<T> => appStorage().setAndRef(key, value),
  link: <T>(key: string): SubscribedAbstractProperty<T> | undefined => appStorage().link(key),
  setAndLink: <T>(key: string, value: T): SubscribedAbstractProperty<T> => appStorage().setAndLink(key, value),
  prop: <T>(key: string): SubscribedAbstractProperty<T> | undefined => appStorage().prop(key),
  setAndProp: <T>(key: string, value: T): SubscribedAbstractProperty<T> => appStorage().setAndProp(key, value),
  delete: (key: string): boolean => appStorage().delete(key),
  clear: (): boolean => appStorage().clear(),
  keys: (): IterableIterator<string> => appStorage().keys(),
  size: (): number => appStorage().size(),

  // The spellings before API 10.
  Has: (key: string): boolean => AppStorage.has(key),
  Get: <T>(key: string): T | undefined => AppStorage.get(key),
  Set: (key: string, value: unknown): boolean => AppStorage.set(key, value),
  SetOrCreate: (key: string, value: unknown): void => AppStorage.setOrCreate(key, value),
  Link: <T>(key: string): SubscribedAbstractProperty<T> | undefined => AppStorage.link(key),
  SetAndLink: <T>(key: string, value: T): SubscribedAbstractProperty<T> => AppStorage.setAndLink(key, value),
  Prop: <T>(key: string): SubscribedAbstractProperty<T> | undefined => AppStorage.prop(key),
  SetAndProp: <T>(key: string, value: T): SubscribedAbstractProperty<T> => AppStorage.setAndProp(key, value),
  Delete: (key: string): boolean => AppStorage.delete(key),
  Clear: (): boolean => AppStorage.clear(),
  staticClear: (): boolean => AppStorage.clear(),
  Keys: (): IterableIterator<string> => AppStorage.keys(),
  Size: (): number => AppStorage.size(),
  IsMutable: (key: string): boolean => AppStorage.has(key),
};
