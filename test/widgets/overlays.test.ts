import { expect, test } from 'vitest';
import { openPage, openUi } from '../support/browser.js';
import { click, drag } from './support.js';

const MEMBERS = `@State open: boolean = false;
  @Builder body() { Column() { Button('inside').onClick(() => this.open = false) }.width('100%').height('100%').id('body') }`;
const OPENER = `Button('open ' + this.open).onClick(() => this.open = true)`;

test('a sheet rises to its height, and goes by mask, key, drag, button or state', async () => {
  const page = await openUi(
    `${OPENER}.bindSheet($$this.open, this.body(), { height: 300, onDisappear: () => console.log('gone') })`,
    MEMBERS,
  );
  const ways = [
    () => page.mouse.click(200, 100),
    () => page.keyboard.press('Escape'),
    () => drag(page, [100, 500], [0, 200]),
    () => page.getByLabel('Close').click(),
    () => click(page, 'inside'),
  ];
  for (const dismiss of ways) {
    await click(page, 'open false');
    await expect.poll(() => page.box('body')).toEqual({ x: 0, y: 420, width: 360, height: 300 });
    await dismiss();
    expect(await page.texts()).toEqual(['open false']);
  }
  expect(await page.logs()).toHaveLength(ways.length);
});

test('a cover fills the page, and onWillDismiss may keep it', async () => {
  const page = await openUi(
    `${OPENER}.bindContentCover($$this.open, this.body, { onWillDismiss: (action) => console.log(action.reason) })`,
    MEMBERS,
  );
  await click(page, 'open false');
  await page.keyboard.press('Escape');
  await expect.poll(() => page.box('body')).toEqual({ x: 0, y: 0, width: 360, height: 720 });
  expect(await page.logs()).toEqual(['0']);
});

test('menus open beside their owner, and close after a choice', async () => {
  const page = await openUi(
    `Column() {
      Button('list').bindMenu([{ value: 'Cut', action: () => console.log('cut') }])
      Button('built').bindMenu(this.menu)
      Text('context').bindContextMenu(this.menu, ResponseType.RightClick)
    }.onClick(() => console.log('outer'))`,
    `@Builder menu() { Menu() { MenuItem({ content: 'Copy' }).onClick(() => console.log('copy')); MenuItem({ content: 'More', builder: () => this.more() }) } }
     @Builder more() { Menu() { MenuItem({ content: 'Deep' }).onChange((on) => console.log('deep', on)) } }`,
  );
  const closed = () => expect.poll(() => page.getByRole('menu').count()).toBe(0);
  await click(page, 'list');
  expect((await page.getByRole('menu').boundingBox())!.y).toBe(48);
  await click(page, 'Cut');
  await click(page, 'built');
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await closed();
  await page.getByText('context').click({ button: 'right' });
  await click(page, 'More');
  await click(page, 'Deep');
  await closed();
  expect(await page.logs()).toEqual(['cut', 'copy', 'deep true']);
});

test('a popup changes sides where it does not fit, and reports its state', async () => {
  const page = await openUi(
    `${OPENER}.bindPopup(this.open, { message: 'Hint', placement: Placement.Top, onStateChange: (event) => this.open = event.isVisible })`,
    MEMBERS,
  );
  await click(page, 'open false');
  expect((await page.getByRole('tooltip').boundingBox())!.y).toBe(56);
  await page.mouse.click(300, 600);
  expect(await page.texts()).toEqual(['open false']);
});

const dialogPage = (options: string) => `import { promptAction } from '@kit.ArkUI';
  @CustomDialog struct Ask { controller?: CustomDialogController;
    build() { Column() { Button('a'); Button('b') }.width('100%').height(100).id('content') } }
  @Entry @Component struct Page {
    dialog: CustomDialogController = new CustomDialogController({ builder: Ask(), ${options} });
    build() { Row() { Button('ask').onClick(() => this.dialog.open()); Button('toast').onClick(() => promptAction.showToast({ message: 'Saved', bottom: 100 })) } } }`;

test('a dialog is a centred card that holds the focus', async () => {
  const page = await openPage(dialogPage(''));
  const focused = () => page.evaluate(() => document.activeElement!.textContent);
  await click(page, 'ask');
  expect(await page.box('content')).toEqual({ x: 16, y: 310, width: 328, height: 100 });
  for (const expected of ['a', 'b', 'a']) {
    await page.keyboard.press('Tab');
    expect(await focused()).toBe(expected);
  }
  await page.mouse.click(180, 600);
  expect([await page.getByRole('dialog').count(), await focused()]).toEqual([0, 'ask']);
});

test('a custom dialog and a toast go where they are told', async () => {
  const page = await openPage(
    dialogPage('customStyle: true, alignment: DialogAlignment.Bottom, offset: { dx: 0, dy: -20 }'),
  );
  await click(page, 'toast');
  const { y, height } = (await page.getByRole('status').boundingBox())!;
  expect(Math.round(y + height)).toBe(620);
  await click(page, 'ask');
  expect(await page.box('content')).toEqual({ x: 0, y: 600, width: 360, height: 100 });
});
