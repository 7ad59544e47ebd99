import fc from 'fast-check';
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { memoryBackend, storageBackend, webBackend } from '../../src/state/storage/backend.js';
import { fileBackend } from '../../src/state/storage/file-backend.js';
import { AppStorage, PersistentStorage } from '../../src/state/storage/globals.js';
import { resetStorage } from '../../src/state/storage/reset.js';
import { load, save } from '../../src/state/storage/store.js';
import { folderWith } from '../support/scratch.js';
import { freshRuntime } from './support.js';

const reports = freshRuntime();
const AREA = 'persistent-storage';
const restart = () => resetStorage(storageBackend());

function onDisk() {
  const folder = folderWith({});
  resetStorage(fileBackend(folder));
  return folder;
}

describe.each([
  ['persistProp', 'persistProps', 'deleteProp', 'keys'],
  ['PersistProp', 'PersistProps', 'DeleteProp', 'Keys'],
])('PersistentStorage.%s, %s, %s and %s', (persist, persistAll, forget, keys) => {
  test('assignments and first-level changes are there after a restart', () => {
    const start = () =>
      PersistentStorage[persistAll]([
        { key: 'n', defaultValue: 1 },
        { key: 'list', defaultValue: [] },
      ]);
    start();
    AppStorage.set('n', undefined);
    AppStorage.get('list').push('x');
    restart();
    start();
    expect([AppStorage.get('n'), AppStorage.get('list'), PersistentStorage[keys]()]).toEqual([
      undefined,
      ['x'],
      ['n', 'list'],
    ]);
  });

  test('a value in AppStorage beats the saved one, which beats the default', () => {
    PersistentStorage[persist]('n', 1);
    restart();
    PersistentStorage[persist]('n', 2);
    expect(AppStorage.get('n')).toBe(1);
    restart();
    AppStorage.setOrCreate('n', 3);
    PersistentStorage[persist]('n', 2);
    expect(load(AREA, 'n').value).toBe(3);
  });

  test('deleting erases the saved value, stops saving and leaves AppStorage', () => {
    PersistentStorage[persist]('n', 1);
    expect(AppStorage.delete('n')).toBe(false);
    PersistentStorage[forget]('n');
    AppStorage.set('n', 2);
    expect([load(AREA, 'n').found, PersistentStorage[keys](), AppStorage.delete('n')]).toEqual([false, [], true]);
  });
});

test('any value comes back equal', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom('$', 'value', '__proto__', 'toJSON'));
  const values = fc.anything({ key, withBigInt: true, withDate: true, withMap: true, withSet: true, maxDepth: 3 });
  fc.assert(
    fc.property(values, (value) => {
      expect(save(AREA, 'k', value)).toBeUndefined();
      expect(load(AREA, 'k').value).toEqual(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a __proto__ field stays data', () => {
  save(AREA, 'k', JSON.parse('{"__proto__": {"admin": true}}'));
  expect([Object.keys(load(AREA, 'k').value), load(AREA, 'k').value.admin]).toEqual([['__proto__'], undefined]);
});

test('a cyclic value is reported once, and the earlier one is kept', () => {
  PersistentStorage.persistProp('k', 1);
  const cyclic = { n: 0 };
  cyclic.self = cyclic;
  AppStorage.set('k', cyclic);
  AppStorage.get('k').n++;
  expect([reports.warnings, load(AREA, 'k').value]).toEqual([['value-not-storable'], 1]);
});

describe('files', () => {
  test('any key gets a file of its own inside the folder', () => {
    const folder = onDisk();
    const keys = [
      '',
      'a',
      'A',
      '+a',
      '%0041',
      '.',
      '..',
      '../../x',
      'a/b',
      'con',
      '__proto__',
      '得分',
      '\ud800',
      '\0',
      'k'.repeat(5000),
      '长'.repeat(300),
    ];
    for (const [index, key] of keys.entries()) save(AREA, key, index);
    expect(keys.map((key) => load(AREA, key).value)).toEqual([...keys.keys()]);
    expect(storageBackend().keys(AREA).sort()).toEqual(keys.toSorted());
    expect(readdirSync(folder)).toEqual([AREA]);
    for (const name of readdirSync(join(folder, AREA))) expect(name).toMatch(/^[a-z0-9_%+-]+\.(json|key)$/);
    for (const key of keys) storageBackend().remove(AREA, key);
    expect(readdirSync(join(folder, AREA))).toEqual([]);
  });

  test.each([
    ['cut short', '{"format":"arkgrain","version":1,"val', 'stored-value-unreadable'],
    ['empty', '', 'stored-value-unreadable'],
    ['foreign', '{"value":1}', 'stored-value-unreadable'],
    ['wrongly tagged', '{"format":"arkgrain","version":1,"value":{"$":"Map"}}', 'stored-value-unreadable'],
    ['not UTF-8', Buffer.from('{"format":"arkgrain","version":1,"value":"\xff"}', 'latin1'), 'stored-value-unreadable'],
    ['newer', '{"format":"arkgrain","version":2,"value":1}', 'stored-value-newer'],
  ])('a file that is %s is reported once and kept', (_, content, code) => {
    onDisk();
    const path = storageBackend().locate(AREA, 'n');
    mkdirSync(dirname(path));
    writeFileSync(path, content);
    PersistentStorage.persistProp('n', 7);
    expect(AppStorage.get('n')).toBe(7);
    AppStorage.set('n', 8);
    PersistentStorage.deleteProp('n');
    expect(reports.warnings).toEqual([code]);
    expect(reports.messages[0]).toContain(path);
    expect(readFileSync(path)).toEqual(Buffer.from(content));
  });

  test("a killed writer's old temporary file is removed, and a recent one is left", () => {
    const area = join(onDisk(), AREA);
    mkdirSync(area);
    const [old, recent] = ['0', '1'].map((digit) => join(area, `writing-${digit.repeat(36)}.tmp`));
    for (const path of [old, recent]) writeFileSync(path, '');
    utimesSync(old, 0, 0);
    save(AREA, 'n', 1);
    expect([existsSync(old), existsSync(recent)]).toEqual([false, true]);
  });
});

test.each([
  [Object.assign(new Error('no space'), { code: 'ENOSPC' }), 'storage-full'],
  [new DOMException('quota', 'QuotaExceededError'), 'storage-full'],
  [Object.assign(new Error('denied'), { code: 'EACCES' }), 'storage-failed'],
])('a failed write (%s) is reported, and the app goes on', (error, code) => {
  const backend = memoryBackend();
  resetStorage(backend);
  PersistentStorage.persistProp('n', 1);
  backend.write = () => {
    throw error;
  };
  AppStorage.set('n', 2);
  expect([reports.warnings, AppStorage.get('n'), load(AREA, 'n').value]).toEqual([[code], 2, 1]);
});

test('where a browser forbids localStorage, that is reported and the default is used', () => {
  resetStorage(
    webBackend(() => {
      throw new DOMException('denied', 'SecurityError');
    }, '/'),
  );
  PersistentStorage.persistProp('n', 1);
  expect([reports.warnings, AppStorage.get('n')]).toEqual([['stored-value-unreadable'], 1]);
});
