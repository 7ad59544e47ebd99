import { describe, expect, test } from 'vitest';
import { openUi } from '../support/browser.js';
import { click, drag, scrollTo } from './support.js';

const ROWS = 'rows: number[] = Array.from({ length: 20 }, (_, i) => i); scroller: ListScroller = new ListScroller()';
const items = (more = '') =>
  `ForEach(this.rows, (n: number) => { ListItem() { Text('r' + n).width('100%').height(50) }.id('r' + n)${more} })`;

describe('Scroll', () => {
  test('wraps a small child, centres it when larger, and stops at its parent', async () => {
    const page = await openUi(`Column() {
      Scroll() { Text().size({ width: 40, height: 30 }) }.id('small')
      Scroll() { Text().size({ width: 40, height: 30 }).id('centred') }.size({ width: 100, height: 100 })
      Scroll() { Text().size({ width: 40, height: 30 }).id('top') }.size({ width: 100, height: 100 }).align(Alignment.TopStart)
      Column() { Scroll() { Column().width('100%').height(900).id('long') }.id('capped') }.size({ width: 100, height: 200 })
    }.width(100)`);
    expect(await page.box('small')).toMatchObject({ width: 40, height: 30 });
    expect(await page.box('centred')).toMatchObject({ x: 30, y: 65 });
    expect(await page.box('top')).toMatchObject({ x: 0, y: 130 });
    expect(await page.box('capped')).toMatchObject({ width: 100, height: 200 });
    expect(await page.box('long')).toMatchObject({ y: 230, width: 100, height: 900 });
  });

  test('obeys its Scroller and fires its events in order', async () => {
    const page = await openUi(
      `Column() {
        Button('to').onClick(() => { this.scroller.scrollTo({ xOffset: 0, yOffset: 120 }); console.log('at', this.scroller.currentOffset().yOffset) })
        Button('end').onClick(() => this.scroller.scrollEdge(Edge.Bottom))
        Scroll(this.scroller) { Column().height(500).width(10) }.height(100)
          .onScrollStart(() => console.log('start')).onScrollStop(() => console.log('stop'))
          .onDidScroll((x, y) => console.log('by', x, y)).onScrollEdge((edge) => console.log('edge', edge))
      }`,
      ROWS,
    );
    await click(page, 'to');
    await expect.poll(page.logs).toEqual(['at 120', 'start', 'by 0 120', 'stop']);
    await click(page, 'end');
    await expect.poll(async () => (await page.logs()).slice(4)).toEqual(['start', 'by 0 280', 'edge 2', 'stop']);
  });

  test('a mouse drags it sideways without clicking, unless interaction is off', async () => {
    const row = (id: string) =>
      `Row().size({ width: 900, height: 80 }).id('${id}').onClick(() => console.log('${id}'))`;
    const page = await openUi(`Column() {
      Scroll() { ${row('free')} }.scrollable(ScrollDirection.Horizontal)
      Scroll() { ${row('locked')} }.scrollable(ScrollDirection.Horizontal).enableScrollInteraction(false)
    }.width('100%')`);
    await drag(page, [300, 40], [-100, 0]);
    expect(await page.logs()).toEqual([]);
    await drag(page, [300, 120], [-100, 0]);
    expect([(await page.box('free')).x, (await page.box('locked')).x]).toEqual([-100, 0]);
  });

  test('PARENT_FIRST gives the movement to the outer scroller', async () => {
    const page = await openUi(
      `Scroll() { Column() { Text().height(100).id('head')
        List() { ${items()} }.height('100%').id('list')
          .nestedScroll({ scrollForward: NestedScrollMode.PARENT_FIRST, scrollBackward: NestedScrollMode.SELF_FIRST })
      } }.height(400).width('100%')`,
      ROWS,
    );
    await scrollTo(page, 'list', 130);
    expect([(await page.box('head')).y, (await page.box('r0')).y]).toEqual([-100, -30]);
  });
});

describe('List', () => {
  test('has space, lanes and a direction', async () => {
    const page = await openUi(
      `Column() {
        List({ space: 10 }) { ${items()} }.height(200)
        List({ space: 4 }) { ForEach([0, 1, 2], (n: number) => { ListItem() { Text().width('100%').height(20) }.id('l' + n) }) }.lanes(2, 20)
        List({ space: 5 }) { ForEach([0, 1], (n: number) => { ListItem() { Text().size({ width: 30, height: 30 }) }.id('h' + n) }) }
          .listDirection(Axis.Horizontal).height(50).width('100%').alignListItem(ListItemAlign.End)
      }.width('100%')`,
      ROWS,
    );
    expect(await page.box('r1')).toEqual({ x: 0, y: 60, width: 360, height: 50 });
    expect(await page.box('l1')).toEqual({ x: 190, y: 200, width: 170, height: 20 });
    expect(await page.box('l2')).toMatchObject({ x: 0, y: 224 });
    expect(await page.box('h1')).toMatchObject({ x: 35, y: 264 });
  });

  test('draws dividers between its items, and a hairline faintly', async () => {
    const page = await openUi(
      `List({ space: 10 }) { ${items()} }.divider({ strokeWidth: 0.25, startMargin: 12 })`,
      ROWS,
    );
    const line = (id: string) =>
      page.locator(`#${id}`).evaluate((item) => {
        const { content, left, opacity } = getComputedStyle(item, ':before');
        return content === 'none' ? undefined : [left, opacity];
      });
    expect([await line('r0'), await line('r1')]).toEqual([undefined, ['12px', '0.25']]);
  });

  test('reports the indices in view and the ends, and scrolls to an index', async () => {
    const page = await openUi(
      `Column() {
        List({ scroller: this.scroller, initialIndex: 2 }) { ${items()} }.height(150).id('list')
          .onScrollIndex((first, last, middle) => console.log(first, last, middle)).onReachEnd(() => console.log('end'))
        Button('centre').onClick(() => this.scroller.scrollToIndex(10, true, ScrollAlign.CENTER))
      }`,
      ROWS,
    );
    await expect.poll(page.logs).toEqual(['2 4 3']);
    await click(page, 'centre');
    await expect.poll(async () => (await page.box('r10')).y).toBe(50);
    // The glide may have a frame left, which a wheel cancels.
    await page.locator('#list').dispatchEvent('wheel');
    await scrollTo(page, 'list', 9999);
    expect((await page.logs()).slice(-2)).toEqual(['17 19 18', 'end']);
  });

  test("a group's header sticks, and an item in a group can be scrolled to", async () => {
    const page = await openUi(
      `Column() {
        List({ scroller: this.scroller }) { ListItemGroup({ header: this.head('A'), space: 2 }) { ${items()} } }.sticky(StickyStyle.Header).height(200)
        Button('go').onClick(() => this.scroller.scrollToItemInGroup(0, 5))
      }`,
      `${ROWS}; @Builder head(name: string) { Text(name).height(30).id('head') }`,
    );
    expect([(await page.box('r0')).y, (await page.box('r1')).y]).toEqual([30, 82]);
    await click(page, 'go');
    expect([(await page.box('head')).y, (await page.box('r5')).y]).toEqual([0, 30]);
  });

  test('a swipe uncovers an action, one item at a time', async () => {
    const page = await openUi(
      `List() { ${items('.swipeAction({ end: this.remove(n) })')} }`,
      `@State ${ROWS}; @Builder remove(n: number) { Button('x' + n).id('x' + n).width(60).onClick(() => this.rows.splice(this.rows.indexOf(n), 1)) }`,
    );
    await drag(page, [300, 25], [-80, 0]);
    await drag(page, [300, 75], [-80, 0]);
    await expect.poll(async () => [(await page.box('x0')).x, (await page.box('x1')).x]).toEqual([360, 300]);
    await click(page, 'x1');
    expect((await page.box('r2')).y).toBe(50);
  });
});

test('Grid shares out its templates, and items span', async () => {
  const page = await openUi(`Column() {
    Grid() { GridItem().id('wide').columnStart(0).columnEnd(1); GridItem().id('b'); GridItem() { Text().size({ width: 10, height: 10 }).id('c') } }
      .columnsTemplate('1fr 1fr 2fr').rowsTemplate('1fr 1fr').columnsGap(20).rowsGap(10).height(110)
    Grid() { ForEach([0, 1, 2, 3], (n: number) => { GridItem().height(30).id('g' + n) }) }.columnsTemplate('repeat(auto-fit, 100)').height(100)
  }.width('100%')`);
  expect(await page.box('wide')).toEqual({ x: 0, y: 0, width: 180, height: 50 });
  expect(await page.box('b')).toMatchObject({ x: 200, width: 160 });
  expect(await page.box('c')).toMatchObject({ x: 35, y: 80 });
  expect(await page.box('g3')).toEqual({ x: 0, y: 140, width: 120, height: 30 });
});

test('a Grid with both templates leaves out what does not fit', async () => {
  const page = await openUi(
    `Grid() { ForEach(this.rows, (n: number) => { GridItem() { Text('g' + n) }.id('g' + n) }) }
      .columnsTemplate('1fr 1fr').rowsTemplate('1fr 1fr').rowsGap(10).height(110)`,
    ROWS,
  );
  await expect.poll(() => page.texts()).toEqual(['g0', 'g1', 'g2', 'g3']);
  expect(await page.box('g3')).toEqual({ x: 180, y: 60, width: 180, height: 50 });
});

test('WaterFlow puts each item in the shortest lane, and its footer after all', async () => {
  const page = await openUi(
    `WaterFlow({ footer: () => this.foot() }) { ForEach([100, 40, 30, 20], (h: number) => { FlowItem().width('100%').height(h).id('h' + h) }) }
      .columnsTemplate('1fr 1fr').columnsGap(20).rowsGap(10)`,
    `@Builder foot() { Text('foot').id('foot') }`,
  );
  expect(await page.box('h30')).toEqual({ x: 190, y: 50, width: 170, height: 30 });
  expect(await page.box('h20')).toMatchObject({ x: 190, y: 90 });
  expect((await page.box('foot')).y).toBe(110);
});

test('a pull refreshes, until the program says that it is done', async () => {
  const page = await openUi(
    `Column() { Refresh({ refreshing: $$this.busy }) { List() { ${items()} } }.height(400).onRefreshing(() => console.log('refreshing', this.busy))
      Button('done').onClick(() => this.busy = false) }`,
    `${ROWS}; @State busy: boolean = false`,
  );
  await drag(page, [100, 50], [0, 40]);
  expect(await page.logs()).toEqual([]);
  await drag(page, [100, 50], [0, 200]);
  await expect.poll(async () => (await page.box('r0')).y).toBe(64);
  expect(await page.logs()).toEqual(['refreshing true']);
  await click(page, 'done');
  await expect.poll(async () => (await page.box('r0')).y).toBe(0);
});

test('a ScrollBar follows its scroller and moves it, and a Scroll snaps', async () => {
  const page = await openUi(
    `Row() {
      Scroll(this.scroller) { Column().size({ width: 100, height: 1000 }).id('long') }.scrollSnap({ snapAlign: ScrollSnapAlign.START, snapPagination: 300 })
      ScrollBar({ scroller: this.scroller, state: BarState.On }) { Text().size({ width: 20, height: 40 }).id('thumb') }
    }.height(200)`,
    ROWS,
  );
  await drag(page, [110, 20], [0, 50]);
  await expect.poll(async () => [(await page.box('long')).y, (await page.box('thumb')).y]).toEqual([-300, 60]);
});
