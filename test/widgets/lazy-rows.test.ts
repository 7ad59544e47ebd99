import { expect, test } from 'vitest';
import { openPage, type TestPage } from '../support/browser.js';
import { click, scrollTo, SOURCE } from './support.js';

const EVEN = '50';
const UNEVEN = '20 + (n * 37) % 90';

const lazy = (item: string, height: string) =>
  `LazyForEach(this.data, (n: number) => { ${item}() { Text('r' + n).width('100%').height(${height}) }.id('r' + n) }, (n: number) => '' + n)`;

function open(container: string, count = 100_000) {
  return openPage(`${SOURCE} @Entry @Component struct Page {
    data: Numbers = new Numbers(${count});
    scroller: Scroller = new Scroller();
    @State shown: boolean = true;
    @Builder head() { Text('head').height(30) }
    build() { Column() {
      ${container}.height(500).id('list')
      Row() {
        Button('jump').onClick(() => this.scroller.scrollToIndex(70000))
        Button('add').onClick(() => { this.data.push(); this.scroller.scrollEdge(Edge.Bottom) })
        Button('cut').onClick(() => this.data.keep(3))
        Button('hide').onClick(() => this.shown = !this.shown)
      }
    }.width('100%') } }`);
}

const built = async (page: TestPage) =>
  (await page.texts()).filter((text) => /^r\d/.test(text)).map((text) => Number(text.slice(1)));
const bottomOf = async (page: TestPage, id: string) => page.box(id).then(({ y, height }) => y + height);

test('a List builds what is in view and cachedCount more', async () => {
  const page = await open(`List() { ${lazy('ListItem', EVEN)} }.cachedCount(3)`);
  expect(await built(page)).toEqual(Array.from({ length: 13 }, (_, index) => index));
  await scrollTo(page, 'list', 50 * 5000);
  expect(await built(page)).toEqual(Array.from({ length: 16 }, (_, index) => 4997 + index));
  expect((await page.box('r5000')).y).toBe(0);
});

test.each([
  ['List', `List({ scroller: this.scroller, space: 6 }) { ${lazy('ListItem', UNEVEN)} }`],
  ['List with lanes', `List({ scroller: this.scroller }) { ${lazy('ListItem', UNEVEN)} }.lanes(2)`],
  ['Grid', `Grid(this.scroller) { ${lazy('GridItem', EVEN)} }.columnsTemplate('1fr 1fr 1fr').rowsGap(8)`],
  ['WaterFlow', `WaterFlow({ scroller: this.scroller }) { ${lazy('FlowItem', UNEVEN)} }.columnsTemplate('1fr 1fr')`],
  [
    'virtual Repeat',
    `List({ scroller: this.scroller }) { Repeat(this.data.items).virtualScroll().each((row: RepeatItem<number>) => {
      ListItem() { Text('r' + row.item).height(20 + (row.item * 37) % 90) }.id('r' + row.item) }) }`,
  ],
])('100,000 rows in a %s', async (name, container) => {
  const page = await open(container);
  await click(page, 'jump');
  await expect.poll(async () => Math.abs((await page.box('r70000')).y)).toBeLessThan(1);
  expect((await built(page)).length).toBeLessThan(50);

  // Going back over rows that were only estimated moves what is in view by just the distance scrolled.
  if (name !== 'WaterFlow') {
    for (let step = 0; step < 3; step++) {
      const watched = `r${(await built(page))[4]}`;
      const { y } = await page.box(watched);
      await page.locator('#list').evaluate((list) => (list.scrollTop -= 200));
      expect(Math.abs((await page.box(watched)).y - y - 200)).toBeLessThan(1.5);
    }
  }

  await scrollTo(page, 'list', 1e9);
  await expect.poll(() => built(page)).toContain(99_999);
  expect(await bottomOf(page, 'r99999')).toBeLessThan(501);
  await scrollTo(page, 'list', 0);
  expect((await page.box('r0')).y).toBe(0);
  expect(await page.locator('#list *').count()).toBeLessThan(110);
  expect(await page.errors()).toEqual([]);
});

test('the window follows changes of the data', async () => {
  const page = await open(`List({ scroller: this.scroller }) { ${lazy('ListItem', UNEVEN)} }`, 300);
  await click(page, 'add');
  await expect.poll(() => bottomOf(page, 'r300')).toBe(500);
  await click(page, 'cut');
  await expect.poll(() => built(page)).toEqual([0, 1, 2]);
  expect((await page.box('r0')).y).toBe(0);
});

test('lazy rows count among their neighbours, and leave nothing behind', async () => {
  const page =
    await open(`List() { ListItem().height(100); if (this.shown) { ${lazy('ListItem', EVEN)} }; ListItem().height(20).id('last') }
    .onScrollIndex((first, last) => console.log(first, last))`);
  await scrollTo(page, 'list', 100 + 50 * 40);
  expect((await page.logs()).at(-1)).toBe('41 50');
  await click(page, 'hide');
  expect((await page.box('last')).y).toBe(100);
  expect(await page.locator('#list > *').count()).toBe(2);
});

test('each group of a List has its own window', async () => {
  const group = `ListItemGroup({ header: this.head }) { ${lazy('ListItem', EVEN)} }`;
  const page = await open(`List() { ${group}; ${group} }`, 1000);
  expect((await built(page)).length).toBeLessThan(14);
  await scrollTo(page, 'list', 30 + 50 * 998);
  await expect.poll(async () => (await built(page)).slice(0, 5)).toEqual([997, 998, 999, 0, 1]);
});

test('a List as long as its rows, in a Scroll, still builds only those in view', async () => {
  const page = await open(`Scroll() { Column() { List() { ${lazy('ListItem', EVEN)} } } }`);
  await scrollTo(page, 'list', 50 * 3000);
  await expect.poll(() => built(page)).toContain(3005);
  expect((await built(page)).length).toBeLessThan(30);
});

test('a Swiper builds its neighbours only, and a Column everything', async () => {
  const swiper = await open(`Swiper() { ${lazy('Column', EVEN)} }.index(500)`);
  expect(await built(swiper)).toEqual([499, 500, 501]);
  const column = await open(`Column() { ${lazy('Row', EVEN)} }`, 60);
  expect(await built(column)).toHaveLength(60);
});
