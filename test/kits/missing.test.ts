import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { attempt, missing } from '../../src/kits/emitted.js';
import { getContext } from '../../src/kits/globals.js';
import base from '../../src/kits/modules/base.js';
import router from '../../src/kits/modules/router.js';
import { deepCopy } from '../../src/reactive/index.js';
import { missingName } from '../../src/state/missing.js';
import { AppStorage } from '../../src/state/storage/globals.js';
import { codeOf, freshRuntime } from '../storage/support.js';

const reports = freshRuntime();
const sensor = missing('@ohos.sensor');

test('a call throws a BusinessError with code 801, and is named once', () => {
  expect(() => sensor.on(1, () => {})).toThrow(base.BusinessError);
  expect([codeOf(() => sensor.on()), codeOf(() => sensor.on.bind(null)())]).toEqual([801, 801]);
  expect(reports.unsupported).toEqual(['@ohos.sensor.on']);
});

test('reading, printing, awaiting and storing are harmless', async () => {
  expect(sensor.SensorId.PEDOMETER).toBe('@ohos.sensor.SensorId.PEDOMETER');
  expect([`${sensor.SensorId}`, JSON.stringify({ id: sensor.SensorId })]).toEqual([
    '@ohos.sensor.SensorId',
    '{"id":"@ohos.sensor.SensorId"}',
  ]);
  expect(await sensor.SensorId).toBe(sensor.SensorId);
  expect(inspect(sensor)).toContain('Function');
  expect({} instanceof sensor.Response).toBe(false);
  AppStorage.setOrCreate('kind', sensor.SensorId.Pedometer);
  expect(reports.unsupported).toEqual([]);
});

test('a value that the app shows is named', () => {
  expect(`${missing('@ohos.batteryInfo').batterySOC}%`).toBe('@ohos.batteryInfo.batterySOC%');
  expect(reports.unsupported).toEqual(['@ohos.batteryInfo.batterySOC']);
});

test('new is named and gives an object, whose methods throw', () => {
  const { Controller } = missing('@ohos.web');
  const controller = new Controller();
  controller.zoom = 2;
  expect([controller instanceof Controller, controller.zoom, JSON.stringify(controller)]).toEqual([
    true,
    2,
    '{"zoom":2}',
  ]);
  expect(deepCopy(controller)).toBe(controller);
  expect(codeOf(() => controller.load())).toBe(801);
  expect(reports.unsupported).toEqual(['@ohos.web.Controller', '@ohos.web.Controller.load']);
});

test('a subclass is an ordinary class', () => {
  const { RemoteObject } = missing('@ohos.rpc');
  class Stub extends RemoteObject {
    static made = 1;
    answer = () => 42;
  }
  const stub = new Stub();
  expect([stub.answer(), stub.timer, Stub.instance, Stub.made, missingName(Stub)]).toEqual([
    42,
    undefined,
    undefined,
    1,
    undefined,
  ]);
  expect([stub instanceof Stub, stub instanceof RemoteObject, {} instanceof Stub]).toEqual([true, true, false]);
  expect(codeOf(() => stub.sendRequest())).toBe(801);
});

test('a member that one of our modules or objects lacks is treated alike', () => {
  expect([codeOf(() => router.teleport()), codeOf(() => getContext().startAbility({}))]).toEqual([801, 801]);
  expect(reports.unsupported).toEqual(['@ohos.router.teleport', 'UIAbilityContext.startAbility']);
});

test('attempt turns 801, and nothing else, into an object that is quiet while its maker runs', async () => {
  const manager = attempt(() => sensor.createManager());
  expect(manager.open().start()).toBe(manager);
  expect(await manager.load().catch((error) => error.code)).toBe(801);
  expect([codeOf(() => manager.start()), reports.unsupported]).toEqual([801, ['@ohos.sensor.createManager']]);
  expect(attempt(() => 1)).toBe(1);
  expect(() => attempt(() => JSON.parse(''))).toThrow(SyntaxError);
});
