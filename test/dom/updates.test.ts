import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPage, openUi } from '../support/browser.js';

test('constants are shared, and a change touches one text node or one style', async () => {
  const page = await openUi(
    `Column() {
      ForEach([0, 1, 2], (row: number) => {
        Row() { Text(row === 1 ? 'n' + this.n : 'still').fontSize(20) }.padding(4).width(row === this.n ? 200 : 100)
      })
    }.id('list').onClick(() => this.n = 7)`,
    '@State n: number = 2',
  );
  expect(await page.locator('#list *').count()).toBe(6);
  expect(await page.locator('.ark-Text[style]').count()).toBe(0);
  const changes = await page.$eval('#list', async (list: HTMLElement) => {
    const seen: string[] = [];
    const observer = new MutationObserver((records) =>
      seen.push(...records.map((each) => each.attributeName ?? each.type)),
    );
    observer.observe(list, { subtree: true, attributes: true, characterData: true, childList: true });
    list.click();
    await new Promise(requestAnimationFrame);
    return seen;
  });
  expect(changes).toEqual(['characterData', 'style']);
});

test('unmounting leaves nothing', async () => {
  const page = await openUi(`Text('a')`);
  await page.evaluate('mounted.unmount()');
  expect(await page.locator('body>div').count()).toBe(0);
});

const PAGE = `
  @Entry @Component struct Page {
    @State look: ESObject = globalThis.look ?? { rows: [] }
    aboutToAppear() { globalThis.show ??= (look: ESObject) => { for (const key of Object.keys(look)) this.look[key] = look[key] } }
    build() {
      Column({ space: this.look.space }) {
        Row() {
          Text(this.look.text).width(this.look.width).maxLines(this.look.lines).fontColor(this.look.colour).layoutWeight(this.look.weight)
          if (this.look.shown) { Button(this.look.text).enabled(this.look.lines !== 1).position(this.look.place) } else { Blank() }
        }.width(this.look.outer).padding(this.look.edges).border(this.look.border).visibility(this.look.visibility)
        Column() {
          ForEach(this.look.rows, (row: number) => {
            Text('row ' + row).height(this.look.height).margin(this.look.edges).offset(this.look.place)
            if (row % 2) { Divider() }
          }, (row: number) => '' + row)
        }.height(this.look.outer).backgroundColor(this.look.colour).aspectRatio(this.look.ratio)
      }
    }
  }`;

const maybe = <Value>(...values: Value[]) => fc.constantFrom<Value | undefined>(undefined, ...values);
const size = maybe<string | number>(40, 120, -3, '30%', '100%', 'junk');
const looks = fc.record({
  space: maybe(4, -1),
  text: fc.constantFrom('', 'short', 'a much longer text that has to wrap in most boxes'),
  width: size,
  height: size,
  outer: size,
  lines: maybe(1, 2),
  colour: maybe<string | number>('#80ff0000', 0xff00, 'junk'),
  weight: maybe(0, 1),
  ratio: maybe(2),
  shown: fc.boolean(),
  place: maybe<object>({ x: 5, y: '10%' }, { right: 3, bottom: 3 }),
  edges: maybe<unknown>(6, '5%', -2, { left: 9 }),
  border: maybe<object>({ width: 2 }, { radius: 5, color: 'red' }),
  visibility: maybe(0, 1, 2),
  rows: fc.uniqueArray(fc.nat(6), { maxLength: 5 }),
});

test('after any changes, the page equals a fresh mount of the same state', async () => {
  const page = await openPage(PAGE);
  const compare = async (steps: object[]) => {
    const scope = globalThis as unknown as Record<string, (...args: unknown[]) => { unmount(): void }>;
    const settle = async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    };
    const describe = (root: Element) =>
      [...root.querySelectorAll('*')].map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const { color, backgroundColor, border, borderRadius, visibility, opacity } = getComputedStyle(element);
        const top = element.checkVisibility() ? y - root.getBoundingClientRect().y : 0;
        const place = [x, top, width, height].map(Math.round);
        return [
          element.classList[0],
          element.textContent,
          place,
          color,
          backgroundColor,
          border,
          borderRadius,
          visibility,
          opacity,
        ].join();
      });
    const holder = document.body.appendChild(document.createElement('div'));
    holder.style.cssText = 'position:fixed;inset:0';
    const mountWith = (look: object) => {
      Object.assign(globalThis, { look: { ...look }, show: undefined });
      return scope.mountAgain(holder);
    };
    const results = [];
    for (const [first, ...rest] of [steps, steps.slice(-1)]) {
      const mounted = mountWith(first);
      for (const look of rest) {
        await settle();
        scope.show(look);
      }
      await settle();
      results.push(describe(holder));
      mounted.unmount();
    }
    holder.remove();
    return results;
  };
  await fc.assert(
    fc.asyncProperty(fc.array(looks, { minLength: 2, maxLength: 3 }), async (steps) => {
      const [updated, fresh] = await page.evaluate(compare, steps);
      expect(updated).toEqual(fresh);
    }),
    { seed: 5, numRuns: Number(process.env.ARKGRAIN_DOM_RUNS ?? 30), endOnFailure: true },
  );
  expect(await page.errors()).toEqual([]);
}, 1_200_000);
