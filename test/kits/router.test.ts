import { expect, test } from 'vitest';
import router from '../../src/kits/modules/router.js';
import { freshRuntime } from '../storage/support.js';
import { launch, logs, page } from './support.js';

const reports = freshRuntime();

const logging = (name: string) => `
  aboutToAppear() { log('${name} appears ' + JSON.stringify(router.getParams())) }
  onPageShow() { log('${name} shows ' + JSON.stringify(router.getParams())) }
  onPageHide() { log('${name} hides') }
  aboutToDisappear() { log('${name} goes') }`;

const pages = {
  'pages/A': page({ toB: `router.pushUrl({ url: 'pages/B', params: { id: 1, skip: () => 0 } })` }, logging('A')),
  'pages/B': page(
    {
      back: `router.back({ url: 'pages/A', params: { done: true } }); log('after back')`,
      replace: `this.getUIContext().getRouter().replaceUrl({ url: 'pages/C' })`,
      single: `router.pushUrl({ url: 'pages/A' }, router.RouterMode.Single)`,
      guard: `router.showAlertBeforeBackPage({ message: 'Leave?' })`,
    },
    logging('B'),
  ),
  'pages/C': page(
    { inC: '' },
    `asked = false; onBackPress() { const first = !this.asked; this.asked = true; return first }`,
  ),
};

test('push and back run the hooks in order, with copied parameters', async () => {
  const { click, texts } = await launch(pages);
  await click('toB');
  expect([texts()[0], router.getLength(), router.getState()]).toEqual([
    'back',
    '2',
    { index: 2, name: 'B', path: 'pages/', params: { id: 1 } },
  ]);
  await click('back');
  expect(logs).toEqual([
    'A appears undefined',
    'A shows undefined',
    'A hides',
    'B appears {"id":1}',
    'B shows {"id":1}',
    'after back',
    'B hides',
    'B goes',
    'A shows {"done":true}',
  ]);
  expect(texts()).toEqual(['toB']);
});

test('replace drops the page, and onBackPress can keep the next', async () => {
  const { app, click, back } = await launch(pages);
  await click('toB');
  await click('replace');
  expect(app.stack().map(({ url }) => url)).toEqual(['pages/A', 'pages/C']);
  expect([await back(), app.currentPage(), await back(), app.currentPage(), await back()]).toEqual([
    true,
    'pages/C',
    true,
    'pages/A',
    false,
  ]);
});

test('Single moves a page up, and clear drops the rest', async () => {
  const { app, click, texts } = await launch(pages);
  await click('toB');
  await click('single');
  expect([texts(), app.stack().map(({ url }) => url)]).toEqual([['toB'], ['pages/B', 'pages/A']]);
  router.clear();
  expect([router.getLength(), logs.at(-1)]).toEqual(['1', 'B goes']);
});

test('the alert before going back can be refused or accepted', async () => {
  const { app, click, back } = await launch(pages, { stack: [{ url: 'pages/A' }, { url: 'pages/B' }] });
  await click('guard');
  await back();
  await click('Cancel');
  expect(app.currentPage()).toBe('pages/B');
  await back();
  await click('OK');
  expect(app.currentPage()).toBe('pages/A');
});

test('a named route is found in a page that has not been loaded', async () => {
  const named = `@Entry({ routeName: 'help' }) @Component struct Help { build() { Column() { Text('Help') } } }`;
  const { texts } = await launch({ ...pages, 'pages/Help': named });
  await router.pushNamedRoute({ name: 'help' });
  expect(texts()).toEqual(['Help']);
  await expect(router.pushNamedRoute({ name: 'nowhere' })).rejects.toMatchObject({ code: 100004 });
});

test('failures carry the codes of the device, and leave the stack whole', async () => {
  await launch({ ...pages, 'pages/Empty': 'export const x = 1' });
  await expect(router.pushUrl({ url: 'constructor' })).rejects.toMatchObject({
    code: 100002,
    message: expect.stringContaining('pages/A'),
  });
  await expect(router.pushUrl({ url: 'pages/Empty' })).rejects.toMatchObject({ code: 'page-without-entry' });
  expect(await new Promise((resolve) => router.pushUrl({}, resolve))).toMatchObject({ code: 401 });
  await Promise.all(Array.from({ length: 31 }, () => router.pushUrl({ url: 'pages/C' })));
  await expect(router.pushUrl({ url: 'pages/C' })).rejects.toMatchObject({ code: 100003 });
  expect(router.getLength()).toBe('32');
});

test('outside an app, navigating is named and is no unhandled rejection', async () => {
  void router.pushUrl({ url: 'pages/A' });
  router.back();
  await new Promise((resolve) => setTimeout(resolve));
  expect(reports.unsupported).toEqual(['@ohos.router outside an app']);
});

test("another module's page is found by its @bundle url, and a plain path there stays in that module", async () => {
  const { app } = await launch({ ...pages, 'shop/ets/pages/A': page({}), 'shop/ets/pages/B': page({}) });
  for (const url of ['@bundle:org.app/shop/ets/pages/A', 'pages/B', '@bundle:org.app/entry/ets/pages/B'])
    await router.pushUrl({ url });
  expect(app.stack().map(({ url }) => url)).toEqual(['pages/A', 'shop/ets/pages/A', 'shop/ets/pages/B', 'pages/B']);
});

test("a page's top level already has its parameters", async () => {
  const { click } = await launch({
    Home: page({ Go: "router.pushUrl({ url: 'Next', params: { id: 7 } })" }),
    Next: page({}, '', "log(router.getParams()['id'])"),
  });
  await click('Go');
  expect(logs).toEqual(['7']);
});

test('the @system modules navigate and ask, under their own names', async () => {
  const old = "import oldRouter from '@system.router'; import oldPrompt from '@system.prompt';";
  const ask =
    "oldPrompt.showDialog({ buttons: [{ text: 'OK' }], success: ({ index }) => { log(index); oldRouter.back() } })";
  const { click, texts } = await launch({
    Home: page({ Go: "oldRouter.push({ uri: 'Next', params: { id: 7 } })" }, '', old),
    Next: page({ Ask: `log(oldRouter.getParams()['id']); ${ask}` }, '', old),
  });
  for (const target of ['Go', 'Ask', 'OK']) await click(target);
  expect([logs, texts()]).toEqual([['7', '0'], ['Go']]);
});
