import { expect, test } from 'vitest';
import { openUi } from '../support/browser.js';

const FULL = `.width('100%').height('100%')`;
const box = (id: string, width: number | string, height: number | string) =>
  `Row().id('${id}').width(${JSON.stringify(width)}).height(${JSON.stringify(height)})`;
const tie = (anchor: string, align: string) => `{ anchor: '${anchor}', align: ${align} }`;

test('a weighted share includes padding and margins, and only a linear parent gives one', async () => {
  const page = await openUi(`Column() {
    Row() { ${box('a', 1, 10)}.layoutWeight(1).padding({ left: 30 }).margin({ right: 20 })\n${box('b', 1, 10)}.layoutWeight(2) }
    Scroll() { Column() { ${box('c', 10, 50)} }.layoutWeight(1) }.id('scroll')
    Stack() { ${box('d', 10, 10)}.alignSelf(ItemAlign.End) }.height(100)
    ${box('e', 10, 10)}.alignSelf(ItemAlign.End)
    Row({ space: 20 }) { Row().layoutWeight(1)\n${box('f', 1, 10)}.layoutWeight(1) }.justifyContent(FlexAlign.SpaceBetween)
  }${FULL}`);
  expect(await page.box('a')).toMatchObject({ x: 0, width: 100 });
  expect(await page.box('b')).toMatchObject({ x: 120, width: 240 });
  expect(await page.box('scroll')).toMatchObject({ height: 50 });
  expect(await page.box('d')).toMatchObject({ y: 105 });
  expect(await page.box('e')).toMatchObject({ x: 350 });
  expect(await page.box('f')).toMatchObject({ x: 190, width: 170 });
});

test('a percentage is of the cell, lane or page that its parent fills', async () => {
  const inner = (id: string) => `Column() { Column() { ${box(id, '50%', 10)} } }`;
  const page = await openUi(`Column() {
    List() { ListItem() { ${inner('lane')} } }.lanes(3)
    Swiper() { ${inner('page')}\nRow()\nRow() }.displayCount(2)
    Grid() { GridItem() { ${inner('cell')} } }.columnsTemplate('1fr 2fr').height(20)
    WaterFlow() { FlowItem() { List() { ${box('tall', 10, 70)}\n${inner('flow')} } }.id('item') }.columnsTemplate('1fr 1fr').height(200)
    RelativeContainer() {
      ${inner('ruled')}.alignRules({ left: ${tie('__container__', 'HorizontalAlign.Center')}, right: ${tie('__container__', 'HorizontalAlign.End')} })
    }.height(20)
  }${FULL}`);
  const widths = await Promise.all(
    ['lane', 'page', 'cell', 'flow', 'ruled'].map(async (id) => (await page.box(id)).width),
  );
  expect(widths).toEqual([60, 90, 60, 90, 90]);
  expect(await page.box('item')).toMatchObject({ height: 80 });
});

test('a scroller sets no limit along its axis, and Tabs in one are a screenful', async () => {
  const page = await openUi(`Scroll() { Column() {
    Scroll() { Row() { ${box('a', 300, 10)}\n${box('b', 300, 10)} }.id('row').padding({ right: 20 }) }.scrollable(ScrollDirection.Horizontal)
    Tabs() { TabContent() { Column() { ${box('title', 10, 40)}\nList()${FULL} } }.tabBar('One') }.id('tabs')
  } }${FULL}`);
  expect(await page.box('row')).toMatchObject({ width: 620 });
  expect(await page.box('tabs')).toMatchObject({ y: 10, height: 720 });
  expect(await page.box('title')).toMatchObject({ y: 66 });
});

test('a box that wraps too much is no taller than its parent', async () => {
  const tall = (id: string) =>
    `Stack({ alignContent: Alignment.Bottom }) { ${box('content', 10, 900)}\n${box(id, 10, 20)} }`;
  const page = await openUi(`Row() {
    Column() { ${tall('inColumn')} }.height(300)
    Navigation() { ${tall('inNavigation')} }.width(100).height(400)
  }.alignItems(VerticalAlign.Top)`);
  expect([(await page.box('inColumn')).y, (await page.box('inNavigation')).y]).toEqual([280, 380]);
});

test('a Stack is as large as a positioned child, and matchParent as large as the Stack', async () => {
  const page = await openUi(`Column() {
    Stack() {
      Row().id('ground').width(LayoutPolicy.matchParent).height(LayoutPolicy.matchParent)
      ${box('placed', 100, 60)}.position({ x: 5, y: 7 })
      ${box('corner', 10, 10)}.position({ right: 5, bottom: 0 })
    }.padding(10)
    Text('one\\ntwo').maxLines(1).lineHeight(20).background(Color.Red).id('line')
  }${FULL}`);
  expect(await page.box('ground')).toEqual({ x: 130, y: 10, width: 100, height: 60 });
  expect(await page.box('placed')).toMatchObject({ x: 135, y: 17 });
  expect(await page.box('corner')).toMatchObject({ x: 215, y: 60 });
  expect(await page.box('line')).toMatchObject({ height: 20 });
  expect(await page.css('line', 'background-color')).toBe('rgb(255, 0, 0)');
});

test('a RelativeContainer spreads chains, and wraps its children when its height is auto', async () => {
  const [start, end] = ['HorizontalAlign.Start', 'HorizontalAlign.End'];
  const chain = (name: string, style: string, weight = '') => `RelativeContainer() {
    ${box(`${name}1`, 60, 10)}.alignRules({ left: ${tie('__container__', start)}, right: ${tie(`${name}2`, start)} })
      .chainMode(Axis.Horizontal, ChainStyle.${style})
    ${box(`${name}2`, 60, 10)}.alignRules({ left: ${tie(`${name}1`, end)}, right: ${tie('__container__', end)} })${weight}
  }.height(10)`;
  const page = await openUi(`Column() {
    RelativeContainer() {
      ${box('a', 10, 30)}
      ${box('b', 10, 20)}.alignRules({ top: ${tie('a', 'VerticalAlign.Bottom')} }).margin({ top: 5 }).position({ x: 99, y: 99 })
      ${box('c', 10, 10)}.alignRules({ bottom: ${tie('__container__', 'VerticalAlign.Bottom')} })
    }.height('auto').padding(4).id('auto')
    ${chain('spread', 'SPREAD')}\n${chain('inside', 'SPREAD_INSIDE')}\n${chain('packed', 'PACKED')}
    ${chain('weighted', 'SPREAD', '.chainWeight({ horizontal: 1 })')}
  }${FULL}`);
  expect(await page.box('auto')).toMatchObject({ height: 63 });
  expect(await page.box('b')).toMatchObject({ x: 4, y: 39 });
  expect(await page.box('c')).toMatchObject({ y: 49 });
  const ids = ['spread1', 'spread2', 'inside1', 'inside2', 'packed1', 'packed2'];
  expect(await Promise.all(ids.map(async (id) => (await page.box(id)).x))).toEqual([80, 220, 0, 300, 120, 180]);
  expect(await page.box('weighted2')).toMatchObject({ x: 60, width: 300 });
});
