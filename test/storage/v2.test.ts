import { cpSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import fs from '../../src/kits/modules/fs.js';
import preferences from '../../src/kits/modules/preferences.js';
import relationalStore from '../../src/kits/modules/relational-store.js';
import stateManagement from '../../src/kits/modules/state-management.js';
import { flush } from '../../src/reactive/index.js';
import { storageBackend } from '../../src/state/storage/backend.js';
import { fileBackend } from '../../src/state/storage/file-backend.js';
import { AppStorage, PersistentStorage } from '../../src/state/storage/globals.js';
import { resetStorage } from '../../src/state/storage/reset.js';
import { loaderOf } from '../kits/support.js';
import { folderWith } from '../support/scratch.js';
import { codeOf, freshRuntime } from './support.js';

const reports = freshRuntime();
const { AppStorageV2, PersistenceV2 } = stateManagement;
let Shelf, Book;

beforeAll(async () => {
  ({ Shelf, Book } = await loaderOf(`
    import { Type } from '@kit.ArkUI'
    @ObservedV2 export class Book {
      @Trace title: string = ''
      shout(): string { return this.title + '!' }
    }
    @ObservedV2 export class Shelf {
      @Trace count: number = 0
      note: string = ''
      @Type(Book) @Trace open?: Book = undefined
      @Type(Book) @Trace books: Book[] = []
      @Type(Book) @Trace byCode: Map<string, Book> = new Map()
      @Trace untyped: Book = new Book()
    }`)());
});

const book = (title: string) => Object.assign(new Book(), { title });

function restart() {
  flush();
  resetStorage(storageBackend());
}

test.each([
  ['AppStorageV2', AppStorageV2],
  ['PersistenceV2', PersistenceV2],
])('%s keeps one object a key, and refuses misuse', (_, store) => {
  const shelf = store.connect(Shelf, () => new Shelf());
  expect(store.connect(Shelf, 'Shelf', () => expect.unreachable())).toBe(shelf);
  expect(store.connect(Shelf, 'other', () => new Shelf())).not.toBe(shelf);
  const misuses = [
    () => store.connect(Book),
    () => store.connect(Book, 'Shelf'),
    () => store.connect(Book, () => shelf),
    () => store.connect(Number, () => 1),
    () => store.connect('Shelf'),
  ];
  expect(misuses.map(codeOf)).toEqual([
    'connect-needs-creator',
    'connect-type-mismatch',
    'connect-type-mismatch',
    'connect-needs-class',
    'connect-needs-class',
  ]);
  store.remove(Shelf);
  store.remove('Shelf');
  shelf.count++;
  flush();
  expect([store.keys(), reports.warnings]).toEqual([['other'], ['key-not-connected']]);
});

test('traced changes at any depth are saved, and classes come back', () => {
  const shelf = PersistenceV2.connect(Shelf, () => new Shelf());
  shelf.open = book('a');
  shelf.books.push(book('b'));
  shelf.byCode.set('c', book('c'));
  flush();
  shelf.books[0].title = 'B';
  shelf.untyped.title = 'd';
  restart();
  expect(PersistenceV2.keys()).toEqual(['Shelf']);
  const { open, books, byCode, untyped } = PersistenceV2.connect(Shelf);
  expect([open, books[0], byCode.get('c'), untyped].map((each) => each.shout())).toEqual(['a!', 'B!', 'c!', 'd!']);
});

test('an untraced change needs save', () => {
  PersistenceV2.connect(Shelf, () => new Shelf()).note = 'lost';
  restart();
  expect(PersistenceV2.connect(Shelf).note).toBe('');
  PersistenceV2.connect(Shelf).note = 'kept';
  PersistenceV2.save(Shelf);
  restart();
  PersistenceV2.save(Shelf);
  expect([reports.warnings, PersistenceV2.connect(Shelf).note]).toEqual([['key-not-connected'], 'kept']);
});

test('globalConnect saves too, under a key that connect may not use', () => {
  PersistenceV2.globalConnect({ type: Shelf, key: 'g', defaultCreator: () => new Shelf() }).count = 2;
  restart();
  expect(PersistenceV2.globalConnect({ type: Shelf, key: 'g' }).count).toBe(2);
  expect(codeOf(() => PersistenceV2.connect(Shelf, 'g'))).toBe('connect-key-in-both');
});

test('notifyOnError hears of cycles and of a full quota', () => {
  const heard = [];
  PersistenceV2.notifyOnError((key, reason) => heard.push([key, reason]));
  const shelf = PersistenceV2.connect(Shelf, () => new Shelf());
  shelf.open = shelf;
  flush();
  storageBackend().write = () => {
    throw new DOMException('full', 'QuotaExceededError');
  };
  shelf.open = book('a');
  flush();
  expect(heard).toEqual([
    ['Shelf', 'serialization'],
    ['Shelf', 'quota'],
  ]);
});

test('the kept samples of format 1 open', async () => {
  const folder = folderWith({});
  cpSync(new URL('samples/1', import.meta.url), folder, { recursive: true });
  resetStorage(fileBackend(folder));
  PersistentStorage.persistProp('everyKind', 'default');
  expect(AppStorage.get('everyKind')).toEqual([
    undefined,
    null,
    NaN,
    12n,
    new Date(0),
    new Map([['k', new Set([1])]]),
    new Uint8Array([1, 2]),
    { $: '好' },
  ]);
  expect(PersistenceV2.connect(Shelf).books[0].shout()).toBe('Emma!');
  expect(PersistenceV2.globalConnect({ type: Book, key: 'k'.repeat(121) }).title).toBe('Long');
  expect(preferences.getPreferencesSync(undefined, 'settings').getAllSync()).toEqual({ size: 14 });
  expect(fs.readTextSync('/data/storage/el2/base/files/a')).toBe('hi');
  expect((await relationalStore.getRdbStore(undefined, { name: 'a.db' })).executeSync('SELECT n FROM t')).toBe(7);
  expect([PersistenceV2.keys().length, reports.warnings]).toEqual([2, []]);
});
