import { expect, test } from 'vitest';
import { openPage, openUi, type TestPage } from '../support/browser.js';
import { click, POLL, scrollTo } from './support.js';

const FULL = `.width('100%').height('100%')`;

/** Presses until something is picked up, carries it and lets go. */
async function carry(page: TestPage, [x, y]: number[], [toX, toY]: number[]): Promise<void> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.locator('.ark-carried').waitFor({ state: 'attached' });
  await page.mouse.move(toX, toY, { steps: 3 });
  await page.mouse.up();
}

test('a long press picks up an item of a Grid, or anything with onDragStart', async () => {
  const page = await openUi(
    `Column() {
      Grid() { ForEach(this.items, (item: string) => { GridItem() { Text(item) }.height(50) }) }
        .columnsTemplate('1fr 1fr 1fr').height(50).editMode(true)
        .onItemDragStart(() => this.preview())
        .onItemDrop((_, from, to, done) => { if (done) this.items.splice(to, 0, ...this.items.splice(from, 1)) })
      Row().width(360).height(50).onDragStart(() => ({ extraInfo: 'parcel' }))
        .onDragEnd((event) => console.log('end', event.getResult() === DragResult.DRAG_SUCCESSFUL))
      List() { ListItem().height(50).width(360)\nListItem().height(50).width(360) }
        .onDragEnter(() => console.log('enter')).onDrop((event, extra) => console.log(event.getWindowY(), extra))
    }${FULL}`,
    `@State items: string[] = ['a', 'b', 'c'];\n@Builder preview() { Text('held') }`,
  );
  await carry(page, [60, 25], [300, 25]);
  await expect.poll(page.texts, POLL).toEqual(['b', 'c', 'a']);
  await carry(page, [60, 75], [60, 175]);
  await expect.poll(page.logs, POLL).toEqual(['enter', '175 {"extraInfo":"parcel","insertIndex":1}', 'end true']);
});

test('a PatternLock joins the dots that a stroke passes', async () => {
  const page = await openUi(`Column() {
    PatternLock().sideLength(360).onPatternComplete((dots: number[]) => console.log(dots.join()))
    SaveButton().onClick((_, result) => console.log(result === SaveButtonOnClickResult.SUCCESS))
    QRCode('A').width(100).height(100).id('code')
  }`);
  await page.mouse.move(60, 60);
  await page.mouse.down();
  for (const [x, y] of [
    [300, 60],
    [180, 300],
  ])
    await page.mouse.move(x, y);
  await page.mouse.up();
  await click(page, 'Download');
  await expect.poll(page.logs, POLL).toEqual(['0,1,2,7', 'true']);
  // The smallest code is 21 dots across.
  expect(decodeURIComponent(await page.css('code', '--code'))).toContain('viewBox="0 0 21 21"');
});

test('a custom keyboard shows while its field has the focus', async () => {
  const page = await openUi(
    `Column() { TextInput({ text: this.pin, controller: this.field }).id('pin').customKeyboard(this.keys()) }`,
    `@State pin: string = '';\nfield: TextInputController = new TextInputController();
    @Builder keys() { Row() {
      Button('7').onClick(() => this.pin += '7')
      Button('Done').onClick(() => this.field.stopEditing())
    }.height(100).id('keys') }`,
  );
  await page.click('#pin');
  expect(await page.box('keys')).toMatchObject({ y: 620 });
  await click(page, '7');
  await expect.poll(() => page.inputValue('#pin'), POLL).toBe('7');
  await click(page, 'Done');
  await expect.poll(page.texts, POLL).toEqual([]);
});

test('a large title shrinks while the content is scrolled, and a destination leaves a picture behind', async () => {
  const page = await openUi(
    `Navigation(this.stack) {
      List() { ListItem() { Button('Open').onClick(() => this.stack.pushPath({ name: 'next' })) }.height(2000) }.id('list')
    }.title('Home').navDestination(this.next).onTitleModeChange((mode) => console.log(mode === NavigationTitleMode.Mini))`,
    `stack: NavPathStack = new NavPathStack();\n@Builder next() { NavDestination() { Text('Next') }.id('next') }`,
  );
  expect(await page.box('list')).toMatchObject({ y: 112 });
  await scrollTo(page, 'list', 700);
  await expect.poll(async () => (await page.box('list')).y, POLL).toBe(56);
  expect(await page.logs()).toEqual(['true']);
  await page.evaluate(() => {
    const report = (records: MutationRecord[]) => records.forEach(({ addedNodes }) => console.log(addedNodes.length));
    new MutationObserver(report).observe(document.querySelector('.ark')!, { childList: true });
  });
  await click(page, 'Open');
  expect(await page.box('next')).toMatchObject({ x: 0 });
  await expect.poll(page.logs, POLL).toEqual(['true', '1', '0']);
});

test('a ComponentContent is a tab or a header, and a SymbolGlyphModifier an icon', async () => {
  const page = await openPage(`
    import { ComponentContent, SymbolGlyphModifier } from '@kit.ArkUI';
    @Builder function caption(given: Record<string, string>) { Text(given.text) }
    @Entry @Component struct Page {
      tab = new ComponentContent(this.getUIContext(), wrapBuilder(caption), { text: 'Tab' });
      head = new ComponentContent(this.getUIContext(), wrapBuilder(caption), { text: 'Head' });
      build() { Tabs() { TabContent() { List() { ListItemGroup({ headerComponent: this.head }) { ListItem() {
        Button('More').bindMenu([{ value: 'Rename', symbolIcon: new SymbolGlyphModifier($r('sys.symbol.pencil')),
          action: () => this.tab.update({ text: 'Renamed' }) }])
      } } } }.tabBar(this.tab) } }
    }`);
  expect(await page.texts()).toEqual(['Tab', 'Head', 'More']);
  await click(page, 'More');
  expect(await page.getByRole('menuitem').locator('.ark-icon').boundingBox()).toMatchObject({ width: 24 });
  await click(page, 'Rename');
  await expect.poll(page.texts, POLL).toEqual(['Renamed', 'Head', 'More']);
  expect(await page.logs()).toEqual([]);
});
