import { expect, test } from 'vitest';
import { openPage, type TestPage } from '../support/browser.js';
import { SOURCE } from './support.js';

async function swipe(page: TestPage, [x, y]: number[], [dx, dy]: number[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [{ x, y }]);
  for (let step = 1; step <= 5; step++) await touch('touchMove', [{ x: x + (dx * step) / 5, y: y + (dy * step) / 5 }]);
  await page.waitForTimeout(150);
  await touch('touchEnd', []);
}

test('a finger goes to the innermost component that can follow it', async () => {
  const page = await openPage(
    `${SOURCE} @Entry @Component struct Page {
      data: Numbers = new Numbers(10000);
      build() { Tabs() {
        TabContent() { Refresh({ refreshing: false }) { List() {
          ListItem() { List({ space: 10 }) { LazyForEach(this.data, (n: number) => { ListItem() { Text('c' + n).width(90) } }) }
            .listDirection(Axis.Horizontal).height(100).onScrollStart(() => console.log('across')) }
          ListItem() { Swiper() { Text('a'); Text('b') }.height(100).onChange(() => console.log('swiper')) }
          ListItem() { Text().size({ width: '100%', height: 100 }).gesture(PanGesture({ direction: PanDirection.Horizontal }).onActionEnd(() => console.log('pan'))) }
          ListItem().size({ width: '100%', height: 2000 })
        }.onScrollStart(() => console.log('down')) }.onRefreshing(() => console.log('refresh')) }
        TabContent()
      }.barHeight(0).onChange(() => console.log('tabs')) } }`,
    { hasTouch: true },
  );
  const steps: [string, number[], number[]][] = [
    ['across', [300, 50], [-250, 0]],
    ['swiper', [300, 130], [-250, 0]],
    ['pan', [300, 250], [-250, 0]],
    ['refresh', [100, 350], [0, 250]],
    ['down', [100, 600], [0, -100]],
    ['tabs', [300, 600], [-250, 0]],
  ];
  for (const [taker, from, by] of steps) {
    await swipe(page, from, by);
    await expect.poll(async () => [...new Set(await page.logs())]).toEqual([taker]);
    await page.waitForTimeout(150);
    await page.takeLogs();
  }
  expect(await page.locator('.ark-ListItem').count()).toBeLessThan(14);
});
