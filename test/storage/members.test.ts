import { describe, expect, test } from 'vitest';
import { effect, flush } from '../../src/reactive/index.js';
import { AppStorage, Environment, LocalStorage, SubscribedAbstractProperty } from '../../src/state/storage/globals.js';
import { setSharedStorage } from '../../src/state/storage/local-storage.js';
import { setSystem } from '../../src/state/system.js';
import { ColorMode, LayoutDirection } from '../../catalogue/enums.js';
import { codeOf, freshRuntime } from './support.js';

freshRuntime();

const capitalised = new Proxy(AppStorage, {
  get: (target, name: string) => target[name[0].toUpperCase() + name.slice(1)] ?? target[name],
});

describe.each([
  ['AppStorage', () => AppStorage],
  ['AppStorage, in the capitalised spellings', () => capitalised],
  ['LocalStorage', () => new LocalStorage()],
])('%s', (_, create) => {
  function withA() {
    const storage = create();
    storage.setOrCreate('a', 1);
    return storage;
  }

  test('has, get, keys and size', () => {
    const storage = withA();
    storage.setOrCreate('__proto__', undefined);
    expect([storage.has('a'), storage.has('__proto__'), storage.has('toString')]).toEqual([true, true, false]);
    expect([storage.get('a'), storage.get('b')]).toEqual([1, undefined]);
    expect(storage.keys().next().value).toBe('a');
    expect(storage.size()).toBe(2);
  });

  test('set changes only a key that exists, and setOrCreate any', () => {
    const storage = withA();
    expect([storage.set('a', null), storage.set('a', null), storage.set('b', 2)]).toEqual([true, true, false]);
    expect([storage.get('a'), storage.has('b')]).toEqual([null, false]);
    expect(storage.setOrCreate('a', 3)).toBe(storage instanceof LocalStorage ? true : undefined);
    expect(storage.get('a')).toBe(3);
  });

  test.each(['ref', 'link'])('%s is two-way', (kind) => {
    const storage = withA();
    const [first, second] = [storage[kind]('a'), storage[kind]('a')];
    first.set(2);
    expect([second.get(), storage.get('a'), first.info()]).toEqual([2, 2, 'a']);
    expect(storage[kind]('b')).toBeUndefined();
  });

  test('prop is a one-way copy', () => {
    const storage = create();
    storage.setOrCreate('list', [1]);
    const copy = storage.prop('list');
    copy.get().push(2);
    expect(storage.get('list')).toEqual([1]);
    storage.get('list').push(3);
    expect(copy.get()).toEqual([1, 3]);
    copy.set(undefined);
    expect([copy.get(), copy.info(), storage.get('list')]).toEqual([undefined, 'list', [1, 3]]);
    expect(storage.prop('b')).toBeUndefined();
  });

  test.each(['setAndRef', 'setAndLink', 'setAndProp'])('%s uses its default only for a new key', (member) => {
    const storage = withA();
    expect([storage[member]('a', 5).get(), storage[member]('b', 5).get(), storage.get('b')]).toEqual([1, 5, 5]);
  });

  test.each(['link', 'prop'])('a %s blocks delete and clear until it is released', (kind) => {
    const storage = withA();
    storage.setOrCreate('b', 2);
    const [handle, other] = [storage[kind]('a'), storage[kind]('a')];
    expect(handle).toBeInstanceOf(SubscribedAbstractProperty);
    handle.aboutToBeDeleted();
    handle.aboutToBeDeleted();
    expect([storage.delete('a'), storage.clear(), storage.size()]).toEqual([false, false, 2]);
    other.aboutToBeDeleted();
    expect([storage.delete('a'), storage.delete('a'), storage.clear(), storage.size()]).toEqual([true, false, true, 0]);
    expect([codeOf(() => handle.get()), codeOf(() => handle.set(1))]).toEqual([
      'released-property',
      'released-property',
    ]);
  });

  test('a ref does not block delete', () => {
    const storage = withA();
    storage.ref('a');
    expect(storage.delete('a')).toBe(true);
  });

  test('a handle is observed, into a Map too', () => {
    const handle = create().setAndLink('map', new Map());
    const sizes = [];
    const stop = effect(() => sizes.push(handle.get().size));
    handle.get().set('k', 1);
    flush();
    stop();
    expect(sizes).toEqual([0, 1]);
  });
});

test('AppStorage.IsMutable and staticClear', () => {
  AppStorage.setOrCreate('a', 1);
  expect([AppStorage.IsMutable('a'), AppStorage.IsMutable('b')]).toEqual([true, false]);
  expect([AppStorage.staticClear(), AppStorage.size()]).toEqual([true, 0]);
});

test('a LocalStorage starts with the given keys, apart from AppStorage', () => {
  expect([...new LocalStorage({ a: 1, b: 2 }).keys()]).toEqual(['a', 'b']);
  expect(AppStorage.size()).toBe(0);
});

test.each(['getShared', 'GetShared'])("LocalStorage.%s gives the window's storage", (member) => {
  const storage = new LocalStorage();
  expect(LocalStorage[member]()).toBeUndefined();
  setSharedStorage(storage);
  expect(LocalStorage[member]()).toBe(storage);
});

describe.each([
  ['envProp', 'envProps', 'keys'],
  ['EnvProp', 'EnvProps', 'Keys'],
])('Environment.%s, %s and %s', (one, many, keys) => {
  test('a key that exists is left alone, and an unknown one takes the default', () => {
    AppStorage.setOrCreate('colorMode', 'mine');
    expect([Environment[one]('colorMode', 0), Environment[one]('other', 'x'), Environment[one]('other', 'y')]).toEqual([
      false,
      true,
      false,
    ]);
    expect([AppStorage.get('colorMode'), AppStorage.get('other'), Environment[keys]()]).toEqual([
      'mine',
      'x',
      ['other'],
    ]);
  });

  test('the built-in keys follow the system', () => {
    const names = [
      'accessibilityEnabled',
      'colorMode',
      'fontScale',
      'fontWeightScale',
      'layoutDirection',
      'languageCode',
    ];
    Environment[many](names.map((key) => ({ key, defaultValue: 'default' })));
    expect(names.map(AppStorage.get)).toEqual(['default', ColorMode.LIGHT, 1, 1, LayoutDirection.LTR, 'en']);
    setSystem({ accessibilityEnabled: true, dark: true, fontScale: 2, fontWeightScale: 1.5, locale: 'ar-EG' });
    expect(names.map(AppStorage.get)).toEqual([true, ColorMode.DARK, 2, 1.5, LayoutDirection.RTL, 'ar']);
  });
});
