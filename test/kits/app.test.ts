import { expect, test } from 'vitest';
import { setSystem } from '../../src/state/system.js';
import { freshRuntime } from '../storage/support.js';
import { launch, logs, page } from './support.js';

const reports = freshRuntime();

const abilityWith = (members: string) => `
  import { UIAbility } from '@kit.AbilityKit'
  import { relationalStore } from '@kit.ArkData'
  import { sensor } from '@kit.SensorServiceKit'
  export default class Entry extends UIAbility { ${members} }`;

const showing = (name: string) => `
  @Entry({ useSharedStorage: true }) @Component struct Page {
    @LocalStorageProp('user') user: string = 'nobody'
    aboutToAppear() { log('page, ' + AppStorage.get('ready')) }
    build() { Column() { Text('${name} for ' + this.user) } }
  }`;

const pages = { 'pages/First': showing('first'), 'pages/Home': showing('home'), 'pages/Other': showing('other') };

const ability = abilityWith(`
  async onCreate(want) {
    log('create ' + want.bundleName)
    await relationalStore.getRdbStore(this.context, { name: 'a.db' })
    AppStorage.setOrCreate('ready', true)
  }
  onWindowStageCreate(stage) {
    log('stage')
    stage.loadContent('pages/Home', new LocalStorage({ user: 'Ann' }), (error) => log('loaded ' + error.code))
  }
  onForeground() { log('foreground') }
  onConfigurationUpdate(config) { log('mode ' + config.colorMode) }`);

test('the ability runs, and its page gets its storage and finds its database open', async () => {
  const { texts } = await launch({ ability, ...pages }, { bundleName: 'org.shop' });
  setSystem({ dark: true });
  expect(logs).toEqual(['create org.shop', 'stage', 'foreground', 'page, true', 'loaded 0', 'mode 0']);
  expect([texts(), reports.warnings]).toEqual([['home for Ann'], []]);
});

test("a chosen page replaces the ability's", async () => {
  expect((await launch({ ability, ...pages }, { firstPage: 'pages/Other' })).texts()).toEqual(['other for Ann']);
});

test('without an ability, the first page is shown', async () => {
  expect((await launch(pages)).texts()).toEqual(['first for nobody']);
});

test('an ability that awaits a missing call before loadContent still shows a page', async () => {
  const stuck = abilityWith(`async onWindowStageCreate(stage) { await sensor.on(1); stage.loadContent('pages/Home') }`);
  expect((await launch({ ability: stuck, ...pages })).texts()).toEqual(['first for nobody']);
  expect([reports.unsupported, reports.warnings, reports.faults]).toEqual([
    ['@ohos.sensor.on'],
    ['no-content-loaded'],
    [],
  ]);
});

test("an ability's own error is a fault, and the page is still drawn", async () => {
  const broken = abilityWith(
    `async onCreate() { throw new Error('oops') } onWindowStageCreate(stage) { stage.loadContent('pages/Home') }`,
  );
  expect((await launch({ ability: broken, ...pages })).texts()).toEqual(['home for nobody']);
  expect(reports.faults).toEqual([new Error('oops')]);
});

test('a page that does not exist is refused by name', async () => {
  await expect(launch(pages, { firstPage: 'pages/Typo' })).rejects.toThrow("no page 'pages/Typo'");
});

test('missing calls at the top level, in fields and in hooks leave the page standing', async () => {
  const top = `
    import { sensor } from '@kit.SensorServiceKit'
    import { webview } from '@kit.ArkWeb'
    const manager = sensor.createManager()
    try { sensor.createManager() } catch (error) { log(error.code) }`;
  const members = `
    controller = new webview.WebviewController()
    cookie = webview.WebCookieManager.fetchCookieSync('x')
    aboutToAppear() { manager.check(); log('unreachable') }`;
  expect((await launch({ main: page({ alive: '' }, members, top) })).texts()).toEqual(['alive']);
  expect([logs, reports.faults, reports.unsupported.length]).toEqual([['801'], [], 3]);
});
