import { afterEach, expect, test, vi } from 'vitest';
import { freshRuntime } from '../storage/support.js';
import { launch, logs, page } from './support.js';

const reports = freshRuntime();
afterEach(() => {
  vi.useRealTimers();
  expect(reports.faults).toEqual([]);
});

const alert = `{
  title: 'Delete?', message: 'For good', cancel: () => log('cancel'),
  primaryButton: { value: 'No', action: () => log('no') }, secondaryButton: { value: 'Yes', action: () => log('yes') } }`;
const sheet = `ActionSheet.show({ title: 'Fruit', sheets: [{ title: 'Pear', action: () => log('pear') }], confirm: { value: 'Done' } })`;

test('a toast replaces the last, and goes after its time', async () => {
  const { click, texts } = await launch({
    main: page({
      a: `promptAction.showToast({ message: 'A' })`,
      b: `this.getUIContext().getPromptAction().showToast({ message: 'B', duration: 3000 })`,
    }),
  });
  vi.useFakeTimers();
  await click('a');
  await click('b');
  vi.advanceTimersByTime(2999);
  expect(texts()).toEqual(['a', 'b', 'B']);
  vi.advanceTimersByTime(1);
  expect(texts()).toEqual(['a', 'b']);
});

test('an alert runs the chosen action, or cancel on Back', async () => {
  const { click, texts, back } = await launch({ main: page({ open: `AlertDialog.show(${alert})`, sheet }) });
  await click('open');
  expect(texts().slice(2)).toEqual(['Delete?', 'For good', 'No', 'Yes']);
  await click('Yes');
  await click('open');
  await back();
  await click('sheet');
  await click('Pear');
  expect([logs, texts()]).toEqual([
    ['yes', 'cancel', 'pear'],
    ['open', 'sheet'],
  ]);
});

test('showDialog gives the index, in each of its forms', async () => {
  const options = `title: 'Pick', buttons: [{ text: 'x', color: '#000' }, { text: 'y', color: '#000' }]`;
  const actions = {
    promise: `try { log((await promptAction.showDialog({ ${options} })).index) } catch (error) { log(error.message) }`,
    callback: `promptAction.showActionMenu({ ${options} }, (error, result) => log(result.index))`,
    old: `prompt.showDialog({ ${options}, success: (result) => log(result.index) })`,
  };
  const { click, back } = await launch({ main: page(actions, '', `import prompt from '@system.prompt'`) });
  for (const target of ['promise', 'y', 'callback', 'x', 'old', 'y', 'promise']) await click(target);
  await back();
  expect(logs).toEqual(['1', '0', '1', 'cancel']);
});

const counter = `
  @CustomDialog struct Scale {
    controller?: CustomDialogController
    @Link count: number
    @Consume unit: string
    aboutToDisappear() { log('gone') }
    build() {
      Column() {
        Button(this.count + this.unit).id('add').onClick(() => this.count++)
        Button('close').onClick(() => this.controller?.close())
      }
    }
  }`;
const opener = (options = '') => `
  @State count: number = 0
  @Provide unit: string = 'kg'
  dialog = new CustomDialogController({ builder: Scale({ count: $count }), ${options} })`;

test("a custom dialog shares its opener's state, and closes through its controller or with its page", async () => {
  const actions = { open: 'this.dialog.open()', leave: `router.replaceUrl({ url: 'next' })` };
  const { click, texts } = await launch({ main: page(actions, opener(), counter), next: page({ next: '' }) });
  for (const target of ['open', '#add', 'close', 'open']) await click(target);
  expect([texts().slice(2), logs]).toEqual([['1kg', 'close'], ['gone']]);
  await click('leave');
  expect([texts(), logs]).toEqual([['next'], ['gone', 'gone']]);
});

test('autoCancel and onWillDismiss decide whether it is dismissed', async () => {
  const options = `autoCancel: false, onWillDismiss: (action) => { log(action.reason === DismissReason.PRESS_BACK); if (this.count) action.dismiss() }`;
  const { click, texts, back, screen } = await launch({
    main: page({ open: 'this.dialog.open()' }, opener(options), counter),
  });
  await click('open');
  screen.allByType('Dialog')[0].fire('onDismiss');
  await back();
  await click('#add');
  await back();
  expect([logs, texts()]).toEqual([['true', 'true', 'gone'], ['open']]);
});

test('openCustomDialog draws a builder, or a ComponentContent that can be updated', async () => {
  const top = `import { ComponentContent } from '@kit.ArkUI'
    @Builder function note(data: { text: string }) { Text(data.text) }`;
  const members = `dialogId = 0
    content = new ComponentContent(this.getUIContext(), wrapBuilder(note), { text: 'old' })
    @Builder own() { Text('own') }`;
  const actions = {
    open: `this.dialogId = await promptAction.openCustomDialog({ builder: () => { this.own() } })
      this.getUIContext().getPromptAction().openCustomDialog(this.content)`,
    update: `this.content.update({ text: 'new' })`,
    close: `promptAction.closeCustomDialog(this.dialogId); this.getUIContext().getPromptAction().closeCustomDialog(this.content)`,
  };
  const { click, texts } = await launch({ main: page(actions, members, top) });
  await click('open');
  await click('update');
  expect(texts().slice(3)).toEqual(['own', 'new']);
  await click('close');
  expect(texts().slice(3)).toEqual([]);
});
