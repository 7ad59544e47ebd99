import type { TestPage } from '../support/browser.js';

/** A data source of `count` numbers, as a struct member named `data`, and the class that it needs. */
export const SOURCE = `
class Numbers implements IDataSource {
  items: number[] = [];
  listeners: DataChangeListener[] = [];
  constructor(count: number) { for (let i = 0; i < count; i++) this.items.push(i); }
  totalCount() { return this.items.length; }
  getData(index: number) { return this.items[index]; }
  registerDataChangeListener(listener: DataChangeListener) { this.listeners.push(listener); }
  unregisterDataChangeListener(listener: DataChangeListener) { this.listeners = this.listeners.filter((each) => each !== listener); }
  push() { this.items.push(this.items.length); this.listeners.forEach((each) => each.onDataAdd(this.items.length - 1)); }
  keep(count: number) { this.items.length = count; this.listeners.forEach((each) => each.onDataReloaded()); }
}`;

/** Drags with the mouse, and rests before letting go, so that nothing is flung. */
export async function drag(page: TestPage, [x, y]: number[], [dx, dy]: number[]): Promise<void> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 5 });
  await page.waitForTimeout(130);
  await page.mouse.up();
}

export function click(page: TestPage, text: string): Promise<void> {
  return page.getByText(text, { exact: true }).first().click();
}

export async function scrollTo(page: TestPage, id: string, top: number): Promise<void> {
  await page.locator(`#${id}`).evaluate((element, to) => (element.scrollTop = to), top);
  await page.settle();
}
