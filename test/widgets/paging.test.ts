import { describe, expect, test } from 'vitest';
import { openPage, openUi } from '../support/browser.js';
import { click, drag } from './support.js';

describe('Tabs', () => {
  const source = (attributes = '') => `
    @Component struct Body { name: string = ''; aboutToAppear() { console.log('built', this.name) } build() { Text('in ' + this.name).id(this.name) } }
    @Entry @Component struct Page {
      @State index: number = 0;
      @State names: string[] = ['b', 'c'];
      tabs: TabsController = new TabsController();
      @Builder bar(name: string) { Text(name + this.index) }
      build() { Column() {
        Tabs({ index: $$this.index, controller: this.tabs }) {
          TabContent() { Body({ name: 'a' }) }.tabBar(this.bar('A')).id('panel')
          ForEach(this.names, (name: string) => { TabContent() { Body({ name }) }.tabBar(SubTabBarStyle.of(name.toUpperCase())) }, (name: string) => name)
        }.height(400).onChange((index) => console.log('changed', index))${attributes}
        Button('last').onClick(() => this.tabs.changeIndex(2))
        Button('first').onClick(() => this.index = 0)
        Button('turn').onClick(() => this.names.reverse())
      } } }`;

  test('builds a tab when it is first shown, by click, key, controller or state', async () => {
    const page = await openPage(source());
    expect(await page.box('panel')).toEqual({ x: 0, y: 56, width: 360, height: 344 });
    await click(page, 'B');
    await page.keyboard.press('ArrowRight');
    await click(page, 'first');
    await click(page, 'last');
    expect(await page.logs()).toEqual([
      'built a',
      'built b',
      'changed 1',
      'built c',
      'changed 2',
      'changed 0',
      'changed 2',
    ]);
    await expect.poll(() => page.texts()).toEqual(['A2', 'in c', 'last', 'first', 'turn']);
    expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('C');
    await click(page, 'turn');
    expect(await page.getByRole('tab').allTextContents()).toEqual(['A2', 'C', 'B']);
  });

  test('a swipe turns it, unless onContentWillChange refuses', async () => {
    const page = await openPage(source('.onContentWillChange((from, to) => to !== 2)'));
    await drag(page, [300, 300], [-250, 0]);
    await click(page, 'C');
    await expect.poll(async () => (await page.texts()).slice(0, 3)).toEqual(['A1', 'in b', 'last']);
  });

  test('puts its bar at any side', async () => {
    const bottom = await openPage(source('.barPosition(BarPosition.End).barHeight(60)'));
    expect(await bottom.box('panel')).toEqual({ x: 0, y: 0, width: 360, height: 340 });
    const side = await openPage(source('.vertical(true).barWidth(100)'));
    expect(await side.box('panel')).toEqual({ x: 100, y: 0, width: 260, height: 400 });
  });
});

describe('Swiper', () => {
  const open = (attributes: string) =>
    openUi(
      `Column() {
        Swiper(this.swiper) { ForEach([0, 1, 2, 3], (n: number) => { Text('p' + n).height(100).id('p' + n) }) }
          .index($$this.index).duration(30).onChange((index) => console.log(index, this.index)).id('swiper')${attributes}
        Button('back').onClick(() => this.swiper.showPrevious())
      }.width('100%')`,
      '@State index: number = 0; swiper: SwiperController = new SwiperController()',
    );

  test('loops both ways, by drag, controller and indicator', async () => {
    const page = await open('');
    expect(await page.box('swiper')).toMatchObject({ width: 360, height: 100 });
    await click(page, 'back');
    await expect.poll(async () => (await page.box('p3')).x).toBe(0);
    await drag(page, [300, 30], [-60, 0]);
    await drag(page, [300, 30], [-250, 0]);
    await page.getByLabel('3/4').click();
    expect(await page.logs()).toEqual(['3 3', '0 0', '2 2']);
  });

  test('shows several pages, and stops at its ends without loop', async () => {
    const page = await open('.displayCount(2).itemSpace(20).loop(false)');
    expect(await page.box('p1')).toMatchObject({ x: 190, width: 170 });
    await click(page, 'back');
    expect(await page.logs()).toEqual([]);
  });

  test('plays by itself until it is unmounted', async () => {
    const page = await open('.autoPlay(true).interval(40)');
    await expect.poll(async () => (await page.logs()).slice(0, 5)).toEqual(['1 1', '2 2', '3 3', '0 0', '1 1']);
    await page.evaluate('mounted.unmount()');
    const { length } = await page.logs();
    await page.waitForTimeout(200);
    expect(await page.logs()).toHaveLength(length);
  });
});

describe('Navigation', () => {
  const source = `@Entry @Component struct Page {
    stack: NavPathStack = new NavPathStack();
    @Builder destinations(name: string, param: Object) {
      NavDestination() { TextInput().id('field' + param); Button('deeper').onClick(() => this.stack.pushPathByName('page', 2)) }
        .title('Page ' + param).menus([{ value: 'Save', action: () => console.log('saved') }])
    }
    build() { Navigation(this.stack) {
      Button('open').id('open').onClick(() => this.stack.pushPathByName('page', 1))
      NavRouter() { Text('router'); NavDestination() { Text('routed') }.title('Routed') }
    }.title('Home').navDestination(this.destinations).toolbarConfiguration([{ value: 'Tool', action: () => console.log('tool') }]) } }`;

  test('covers its content with destinations, which keep their state', async () => {
    const page = await openPage(source);
    expect((await page.box('open')).y).toBe(112);
    await click(page, 'Tool');
    await click(page, 'open');
    await page.fill('#field1', 'kept');
    await click(page, 'Save');
    await click(page, 'deeper');
    expect(await page.getByRole('heading').allTextContents()).toEqual(['Page 2']);
    await page.getByRole('button', { name: 'Back' }).click();
    expect(await page.inputValue('#field1')).toBe('kept');
    await expect.poll(() => page.box('field1')).toEqual({ x: 0, y: 56, width: 360, height: 40 });
    await page.getByRole('button', { name: 'Back' }).click();
    expect(await page.texts()).toEqual(['open', 'router']);
    await click(page, 'router');
    expect(await page.texts()).toEqual(['routed']);
    expect([...(await page.logs()), ...(await page.errors())]).toEqual(['tool', 'saved']);
  });

  test('splits when it is wide', async () => {
    const page = await openPage(source, { viewport: { width: 800, height: 600 } });
    await click(page, 'open');
    await expect.poll(() => page.box('field1')).toMatchObject({ x: 240, width: 560 });
    expect(await page.texts()).toContain('open');
  });
});

test('SideBarContainer, Stepper and Panel show their parts in turn', async () => {
  const page = await openUi(
    `Column() {
      SideBarContainer() { Text('side'); Column().id('main') }.sideBarWidth(100).height(200).showSideBar($$this.side)
      Stepper() { StepperItem() { Text('one') }; StepperItem() { Text('two') }.nextLabel('Done') }.height(200).onFinish(() => this.panel = true)
      Panel(this.panel) { Text('panel ' + this.side).id('panel') }.mode(PanelMode.Half).halfHeight(200)
    }.height('100%').width('100%')`,
    '@State side: boolean = true; @State panel: boolean = false',
  );
  expect(await page.box('main')).toEqual({ x: 100, y: 0, width: 260, height: 200 });
  await page.getByLabel('Side bar').click();
  await click(page, 'Next');
  await click(page, 'Done');
  expect(await page.texts()).toEqual(['two', 'panel false']);
  await expect.poll(async () => (await page.box('panel')).y).toBe(544);
});
