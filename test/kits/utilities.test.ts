import { createHash, createHmac } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import collections from '../../src/kits/modules/arkts-collections.js';
import arkUtils from '../../src/kits/modules/arkts-utils.js';
import buffer from '../../src/kits/modules/buffer.js';
import bundleManager from '../../src/kits/modules/bundle-manager.js';
import connection from '../../src/kits/modules/connection.js';
import crypto from '../../src/kits/modules/crypto-framework.js';
import storage from '../../src/kits/modules/data-storage.js';
import featureAbility from '../../src/kits/modules/feature-ability.js';
import deviceInfo from '../../src/kits/modules/device-info.js';
import fileUri from '../../src/kits/modules/file-uri.js';
import fs from '../../src/kits/modules/fs.js';
import i18n from '../../src/kits/modules/i18n.js';
import intl from '../../src/kits/modules/intl.js';
import LightWeightMap from '../../src/kits/modules/light-weight-map.js';
import LightWeightSet from '../../src/kits/modules/light-weight-set.js';
import PlainArray from '../../src/kits/modules/plain-array.js';
import rdb from '../../src/kits/modules/rdb.js';
import app from '../../src/kits/modules/system-app.js';
import taskpool from '../../src/kits/modules/taskpool.js';
import Deque from '../../src/kits/modules/deque.js';
import HashSet from '../../src/kits/modules/hash-set.js';
import TreeMap from '../../src/kits/modules/tree-map.js';
import systemDateTime from '../../src/kits/modules/system-date-time.js';
import uri from '../../src/kits/modules/uri.js';
import url from '../../src/kits/modules/url.js';
import util from '../../src/kits/modules/util.js';
import webview from '../../src/kits/modules/webview.js';
import { allowNetwork } from '../../src/kits/network.js';
import { codeOf, freshRuntime } from '../storage/support.js';

const reports = freshRuntime();

test.each(['utf8', 'utf-16le', 'latin1', 'hex', 'base64', 'base64url'] as const)(
  "a buffer agrees with Node's in %s",
  (name) => {
    const bytes = Buffer.from('päß?>你好~~~');
    const text = bytes.toString(name);
    expect(buffer.from(bytes).toString(name)).toBe(text);
    expect([...buffer.from(text, name)]).toEqual([...Buffer.from(text, name)]);
  },
);

test('a buffer is written, read, joined and compared, and shares an ArrayBuffer', () => {
  const memory = new ArrayBuffer(6);
  const view = buffer.from(memory, 1, 4);
  expect([view.writeUInt16BE(0x0102), view.writeInt16LE(-2, 2), view.readUInt32BE()]).toEqual([2, 4, 0x0102feff]);
  expect([...new Uint8Array(memory)]).toEqual([0, 1, 2, 254, 255, 0]);
  const joined = buffer.concat([buffer.alloc(3, 'ab'), buffer.from('cd')], 4);
  expect([`${joined}`, joined.write('xyz', 2), `${joined}`, joined.equals(buffer.from('abxy'))]).toEqual([
    'abac',
    2,
    'abxy',
    true,
  ]);
  expect(['ab', 'abxyz', 'b'].map((other) => joined.compare(buffer.from(other)))).toEqual([1, -1, -1]);
  expect(codeOf(() => joined.toString('gbk'))).toBe(401);
});

test.each(['MD5', 'SHA1', 'SHA256', 'SHA512'])("%s digests and MACs agree with Node's", async (name) => {
  const md = crypto.createMd(name);
  await md.update({ data: buffer.from('a') });
  md.updateSync({ data: buffer.from('b') });
  expect([...(await md.digest()).data]).toEqual([...createHash(name).update('ab').digest()]);
  const mac = crypto.createMac(name);
  await mac.init(await crypto.createSymKeyGenerator('HMAC').convertKey({ data: buffer.from('key') }));
  await mac.update({ data: buffer.from('ab') });
  expect([...mac.doFinalSync().data]).toEqual([...createHmac(name, 'key').update('ab').digest()]);
});

test('random bytes fill any length, and other cryptography is named', () => {
  expect(crypto.createRandom().generateRandomSync(70_000).data.subarray(-32).some(Boolean)).toBe(true);
  expect([codeOf(() => crypto.createMd('SM3')), reports.unsupported]).toEqual([801, ['the SM3 digest']]);
});

test('addresses are taken apart', () => {
  const parsed = new uri.URI('shop://ada@host:80/a/b%20c?x=1&x=2&y#top');
  expect(parsed).toMatchObject({
    scheme: 'shop',
    userInfo: 'ada',
    host: 'host',
    port: '80',
    path: '/a/b c',
    fragment: 'top',
  });
  expect([parsed.getQueryValues('x'), parsed.getQueryNames(), parsed.getLastSegment()]).toEqual([
    ['1', '2'],
    ['x', 'y'],
    'b c',
  ]);
  expect(new uri.URI('tel:12')).toMatchObject({ ssp: '12', path: null, host: null, port: '-1' });
  expect(url.URL.parseURL('/a?x=1', 'https://host').params.get('x')).toBe('1');
});

test('a stream writes a file that its URI reads', () => {
  const path = '/data/storage/el2/base/files/我 的.txt';
  for (const [mode, text] of [
    ['w', 'old'],
    ['w+', 'one'],
    ['a', ' two'],
  ]) {
    const stream = fs.createStreamSync(path, mode);
    stream.writeSync(text);
    stream.closeSync();
  }
  const address = fileUri.getUriFromPath(path);
  expect([fs.readTextSync(address), new fileUri.FileUri(address).name]).toEqual(['one two', '我 的.txt']);
});

test('the old database module opens a store, with or without a context', async () => {
  const store = await rdb.getRdbStore({ name: 'old.db' }, 1);
  await store.executeSql('CREATE TABLE t (n)');
  await store.insert('t', { n: 1 });
  const again = await rdb.getRdbStore({}, { name: 'old.db' }, 1);
  expect((await again.query(new rdb.RdbPredicates('t'))).rowCount).toBe(1);
});

test('the old storage module keeps values under a path', async () => {
  const path = `${await featureAbility.getContext().getFilesDir()}/store`;
  storage.getStorageSync(path).putSync('n', 1);
  expect(await (await storage.getStorage(path)).get('n', 0)).toBe(1);
});

test('the network is there only if it is allowed', async () => {
  onTestFinished(() => allowNetwork(true));
  const heard = [];
  for (const allowed of [true, false]) {
    allowNetwork(allowed);
    const watcher = connection.createNetConnection();
    const registered = watcher.register();
    for (const event of ['netAvailable', 'netUnavailable'])
      watcher.on(event, ({ netId }) => heard.push([event, netId]));
    await registered;
    expect(connection.hasDefaultNetSync()).toBe(allowed);
  }
  expect(heard).toEqual([
    ['netAvailable', 100],
    ['netUnavailable', 0],
  ]);
});

test('collections by position', () => {
  const sparse = new PlainArray();
  for (const key of [9, 2, 5]) sparse.add(key, `v${key}`);
  expect([sparse.getKeyAt(0), sparse.removeAt(1), [...sparse]]).toEqual([
    2,
    'v5',
    [
      [2, 'v2'],
      [9, 'v9'],
    ],
  ]);
  const map = new LightWeightMap().set('a', 1).set('b', 2);
  expect([map.setValueAt(1, 3), map.getIndexOfValue(3), map.removeAt(0), map.removeAt(4), map.length]).toEqual([
    true,
    1,
    true,
    false,
    1,
  ]);
  const set = new LightWeightSet();
  expect([set.add('a'), set.add('b'), set.removeAt(0), set.toArray()]).toEqual([true, true, true, ['b']]);
  const shared = collections.Array.create(1, 'a');
  shared.extendTo(3, 'b');
  shared.shrinkTo(2);
  expect([...shared]).toEqual(['a', 'b']);
});

test('a lock has one holder at a time, and outlives a failure', async () => {
  const order = [];
  const hold = (name) =>
    arkUtils.locks.AsyncLock.request('x').lockAsync(async () => {
      order.push(`${name} in`);
      await new Promise(setImmediate);
      order.push(`${name} out`);
      throw new Error(name);
    });
  await Promise.allSettled([hold('a'), hold('b')]);
  expect(order).toEqual(['a in', 'a out', 'b in', 'b out']);
});

test('a task reports to its caller as it goes', async () => {
  const heard = [];
  const task = new taskpool.Task((count) => (taskpool.Task.sendData(count, 'half'), count * 2), 2);
  task.onReceiveData((...data) => heard.push(data));
  expect([await taskpool.execute(task), heard]).toEqual([4, [[2, 'half']]]);
});

test('dates and numbers', () => {
  const calendar = i18n.getCalendar('en-US');
  calendar.set(2024, 0, 31);
  calendar.add('month', 1);
  expect(['month', 'date', 'day_of_year', 'day_of_week'].map(calendar.get)).toEqual([1, 29, 60, 5]);
  expect([
    new intl.NumberFormat(['', 'de_DE'], { style: '', notation: 'medium' }).format(1234.5),
    new intl.NumberFormat().format(1234.5),
  ]).toEqual(['1.234,5', '1,234.5']);
  const lunar = i18n.getCalendar('zh-Hans', 'chinese');
  lunar.setTime(new Date(2023, 2, 25, 12));
  expect(['year', 'month', 'date', 'is_leap_month'].map(lunar.get)).toEqual([40, 1, 4, 1]);
  const types = new util.types();
  expect([types.isDate(new Date()), types.isMap(new Set()), types.isTypedArray(new Int8Array())]).toEqual([
    true,
    false,
    true,
  ]);
});

test('the app knows itself and no other', () => {
  const { appID, versionName } = app.getInfo();
  expect(bundleManager.getBundleInfoSync(appID, 0).versionName).toBe(versionName);
  expect([codeOf(() => bundleManager.getBundleInfoSync('com.other', 0)), deviceInfo.deviceType]).toEqual([
    17700001,
    'phone',
  ]);
});

test('warming the web engine up is harmless, and using it is named', () => {
  webview.WebviewController.initializeWebEngine();
  expect(reports.unsupported).toEqual([]);
  expect(codeOf(() => new webview.WebviewController().loadUrl(''))).toBe(801);
  expect(reports.unsupported.at(-1)).toBe('@ohos.web.webview.WebviewController.loadUrl');
});

test('the remaining collections keep their order', () => {
  const deque = new Deque();
  deque.insertEnd(2);
  deque.insertFront(1);
  deque.insertEnd(3);
  expect([deque.popFirst(), deque.popLast(), [...deque]]).toEqual([1, 3, [2]]);
  const set = new HashSet();
  expect([set.add('a'), set.add('a'), set.remove('b'), [...set]]).toEqual([true, false, false, ['a']]);
  const tree = new TreeMap().set(5, 'e').set(1, 'a').set(3, 'c');
  expect([[...tree.keys()], tree.getLowerKey(3), tree.getHigherKey(3), tree.getLastKey()]).toEqual([
    [1, 3, 5],
    1,
    5,
    5,
  ]);
});

test('the system time is the clock', async () => {
  vi.useFakeTimers({ now: 5000, toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  expect([systemDateTime.getTime(), await systemDateTime.getCurrentTime(true)]).toEqual([5000, 5e9]);
});
