import { expect, test } from 'vitest';
import accessControl from '../../src/kits/modules/access-control.js';
import bundleManager from '../../src/kits/modules/bundle-manager.js';
import commonEvents from '../../src/kits/modules/common-events.js';
import pasteboard from '../../src/kits/modules/pasteboard.js';
import { freshRuntime } from '../storage/support.js';
import { launch } from './support.js';

const reports = freshRuntime();

test('permissions are granted', async () => {
  const { authResults } = await accessControl.createAtManager().requestPermissionsFromUser(undefined, ['a', 'b']);
  expect(authResults).toEqual([0, 0]);
});

test('an app hears its own common events, and a system event is named', async () => {
  const heard = [];
  const subscriber = await commonEvents.createSubscriber({ events: ['mine', 'usual.event.SCREEN_OFF'] });
  commonEvents.subscribe(subscriber, (_, { event, data }) => heard.push([event, data]));
  await commonEvents.publish('mine', { data: 'x' });
  await commonEvents.publish('other');
  await commonEvents.unsubscribe(subscriber);
  await commonEvents.publish('mine');
  expect([heard, reports.unsupported]).toEqual([[['mine', 'x']], ['common event usual.event.SCREEN_OFF']]);
});

test('the pasteboard holds text', async () => {
  const board = pasteboard.getSystemPasteboard();
  expect((await board.getData()).getRecordCount()).toBe(0);
  await board.setData(pasteboard.createData(pasteboard.MIMETYPE_TEXT_PLAIN, 'copied'));
  expect([board.getDataSync().getPrimaryText(), board.hasDataType('text/html')]).toEqual(['copied', false]);
});

test("a built-in modifier replays its attributes and follows changes; the bundle is the app's own", async () => {
  const main = `
    import { TextModifier } from '@kit.ArkUI'
    @Entry @Component struct Page {
      @State look: TextModifier = new TextModifier().fontSize(10).width(5)
      build() { Column() { Text('x').attributeModifier(this.look).onClick(() => this.look.fontSize(20)) } }
    }`;
  const { click, screen } = await launch({ main }, { versionName: '2.1' });
  await click('x');
  expect(screen.find('x').attributes).toMatchObject({ fontSize: [20], width: [5] });
  expect([bundleManager.getBundleInfoForSelfSync(0).versionName, reports.faults]).toEqual(['2.1', []]);
});
