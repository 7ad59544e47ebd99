import { describe, expect, test } from 'vitest';
import { getContext } from '../../src/kits/globals.js';
import fs from '../../src/kits/modules/fs.js';
import preferences from '../../src/kits/modules/preferences.js';
import relationalStore from '../../src/kits/modules/relational-store.js';
import { settled } from '../../src/kits/pending.js';
import { storageBackend } from '../../src/state/storage/backend.js';
import { resetStorage } from '../../src/state/storage/reset.js';
import { codeOf, freshRuntime } from '../storage/support.js';

const reports = freshRuntime();

async function restart() {
  await settled();
  resetStorage(storageBackend());
}

describe('preferences', () => {
  const open = (name = 'settings') => preferences.getPreferencesSync(getContext(), { name });

  test('only what was flushed is there after a restart', async () => {
    const store = await preferences.getPreferences(getContext(), 'settings');
    const changed = [];
    store.on('change', (key) => changed.push(key));
    await store.put('__proto__', new Uint8Array([1, 2]));
    store.putSync('gone', 1);
    await store.flush();
    store.deleteSync('gone');
    await new Promise((resolve) => store.flush(resolve));
    store.putSync('late', true);
    expect([open(), changed]).toEqual([store, ['__proto__', 'gone', 'gone']]);
    await restart();
    expect(Object.entries(open().getAllSync())).toEqual([['__proto__', new Uint8Array([1, 2])]]);
    expect([await open().get('late', 'default'), open('other').hasSync('__proto__')]).toEqual(['default', false]);
  });

  test('values are copies, and bad arguments are refused', () => {
    const list = [1];
    open().putSync('list', list);
    list.push(2);
    expect(open().getSync('list', [])).toEqual([1]);
    expect([() => open().putSync('', 1), () => open().putSync('k', undefined), () => open('')].map(codeOf)).toEqual([
      401, 401, 401,
    ]);
  });

  test('deletePreferences erases one store only', async () => {
    for (const name of ['a', 'a/b']) {
      open(name).putSync('k', 1);
      open(name).flushSync();
    }
    await preferences.deletePreferences(getContext(), 'a');
    await restart();
    expect([open('a').hasSync('k'), open('a/b').hasSync('k')]).toEqual([false, true]);
  });

  test('a flush that fails rejects, and a later one saves', async () => {
    const { write } = storageBackend();
    open().putSync('k', 1);
    storageBackend().write = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
    await expect(open().flush()).rejects.toMatchObject({ code: 15500000 });
    storageBackend().write = write;
    await open().flush();
    await restart();
    expect([open().getSync('k', 0), reports.warnings]).toEqual([1, ['storage-full']]);
  });
});

describe('relationalStore', () => {
  const all = () => new relationalStore.RdbPredicates('pet');

  async function open() {
    const store = await relationalStore.getRdbStore(getContext(), { name: 'pets.db' });
    await store.executeSql(
      'CREATE TABLE IF NOT EXISTS pet (id INTEGER PRIMARY KEY, name TEXT UNIQUE, age REAL DEFAULT 9, photo BLOB)',
    );
    return store;
  }

  function names(store, predicates = all()) {
    const rows = store.querySync(predicates, ['name']);
    const found = [];
    while (rows.goToNextRow()) found.push(rows.getString(rows.getColumnIndex('NAME')));
    return found;
  }

  test('rows are inserted, found, changed and there after a restart', async () => {
    let store = await open();
    expect(await store.insert('pet', { name: "O'Malley", age: 2.5, photo: new Uint8Array([7]) })).toBe(1);
    expect(
      await store.batchInsert('pet', [
        { name: 'Bo', age: undefined },
        { name: 'Cy', age: 4 },
      ]),
    ).toBe(2);
    expect(await store.update({ age: 5 }, all().equalTo('name', 'Cy'))).toBe(1);
    store.version = 3;
    await restart();
    store = await open();
    expect(
      names(
        store,
        all()
          .greaterThan('age', 3)
          .beginWrap()
          .beginsWith('name', 'B')
          .or()
          .in('id', [3])
          .endWrap()
          .orderByDesc('name'),
      ),
    ).toEqual(['Cy', 'Bo']);
    expect(names(store, all().orderByAsc('id').limitAs(1).offsetAs(1))).toEqual(['Bo']);
    expect([await store.delete(all().isNull('photo')), store.version]).toEqual([2, 3]);
    const rows = await store.querySql('SELECT * FROM pet WHERE id = ?', [1]);
    expect(codeOf(() => rows.getLong(0))).toBe(14800012);
    expect([rows.rowCount, rows.goToFirstRow(), rows.getLong(2), rows.getRow()]).toEqual([
      1,
      true,
      2,
      { id: 1, name: "O'Malley", age: 2.5, photo: new Uint8Array([7]) },
    ]);
    expect([codeOf(() => rows.getLong(-1)), rows.goToNextRow(), rows.isEnded]).toEqual([14800013, false, true]);
  });

  test('a transaction survives a pause, and only what was committed is saved', async () => {
    const store = await open();
    store.beginTransaction();
    await store.insert('pet', { name: 'kept' });
    await settled();
    store.beginTransaction();
    await store.insert('pet', { name: 'undone' });
    store.rollBack();
    store.commit();
    store.beginTransaction();
    await store.insert('pet', { name: 'never committed' });
    await restart();
    expect(names(await open())).toEqual(['kept']);
  });

  test('errors carry the codes of the device, and a pragma outlasts saving', async () => {
    const store = await open();
    await store.executeSql('PRAGMA foreign_keys = ON');
    await store.executeSql('CREATE TABLE toy (pet INTEGER REFERENCES pet(id))');
    await settled();
    await expect(store.insert('toy', { pet: 5 })).rejects.toMatchObject({ code: 14800032 });
    await expect(store.executeSql('SELEKT')).rejects.toMatchObject({ code: 14800021 });
    await expect(store.batchInsert('pet', [{ name: 'a' }, { nope: 1 }])).rejects.toMatchObject({ code: 14800021 });
    expect(names(store)).toEqual([]);
  });

  test('deleteRdbStore erases it, and a damaged one is kept', async () => {
    await (await open()).insert('pet', { name: 'a' });
    await relationalStore.deleteRdbStore(getContext(), 'pets.db');
    await restart();
    expect(storageBackend().keys('databases')).toEqual([]);
    storageBackend().write('databases', 'pets.db', 'junk');
    await expect(open()).rejects.toMatchObject({ code: 14800011 });
    expect(storageBackend().read('databases', 'pets.db')).toBe('junk');
  });
});

describe('fs', () => {
  const { CREATE, READ_WRITE, APPEND, WRITE_ONLY } = fs.OpenMode;
  const folder = `${getContext().filesDir}/notes/2024`;

  test('files and folders are there after a restart', async () => {
    fs.mkdirSync(folder, true);
    const file = await fs.open(`${folder}/a.txt`, CREATE | READ_WRITE);
    expect([fs.writeSync(file.fd, '你好'), fs.writeSync(file.fd, '!')]).toEqual([6, 1]);
    fs.closeSync(file);
    fs.writeSync(fs.openSync(file.path, APPEND | WRITE_ONLY).fd, '?');
    fs.copyFileSync(file.path, `${folder}/../b.txt`);
    await restart();
    expect([await fs.readText(file.path), fs.statSync(file.path).size, fs.statSync(folder).isDirectory()]).toEqual([
      '你好!?',
      8,
      true,
    ]);
    const buffer = new ArrayBuffer(4);
    expect([fs.readSync(fs.openSync(file.path).fd, buffer, { offset: 6 }), new Uint8Array(buffer)[0]]).toEqual([2, 33]);
    expect([fs.listFileSync(`${folder}/..`), fs.listFileSync(`${folder}/..`, { recursion: true })]).toEqual([
      ['2024', 'b.txt'],
      ['/2024/a.txt', '/b.txt'],
    ]);
    fs.rmdirSync(folder);
    expect([fs.accessSync(file.path), fs.accessSync(folder)]).toEqual([false, false]);
  });

  test('no path leads to a real file', () => {
    const real = new URL(import.meta.url).pathname;
    expect(
      [() => fs.readTextSync(real), () => fs.openSync(`${folder}/x`, CREATE), () => fs.closeSync(1)].map(codeOf),
    ).toEqual([13900002, 13900002, 13900008]);
  });
});
