import { describe, expect, test } from 'vitest';
import { openPage, openUi } from '../support/browser.js';

const FULL = `.width('100%').height('100%')`;
const box = (id: string, width: number | string, height: number | string) =>
  `Row().id('${id}').width(${JSON.stringify(width)}).height(${JSON.stringify(height)})`;

describe('rows, columns and stacks', () => {
  test('centre their children across, and never shrink them', async () => {
    const page = await openUi(`Column({ space: 10 }) {
      ${box('a', 100, 40)}
      Row() { ${box('b', 300, 20)}\n${box('c', 300, 40)} }.width('100%').justifyContent(FlexAlign.Center)
      Stack() { ${box('d', 50, 50)}\n${box('e', 120, 10)} }.width(100).height(100)
      Stack({ alignContent: Alignment.BottomEnd }) { ${box('f', 10, 10)} }.width(100).height(100)
    }${FULL}`);
    expect(await page.box('a')).toEqual({ x: 130, y: 0, width: 100, height: 40 });
    expect(await page.box('b')).toEqual({ x: 0, y: 60, width: 300, height: 20 });
    expect(await page.box('c')).toMatchObject({ x: 300, width: 300 });
    expect(await page.box('d')).toMatchObject({ x: 155, y: 125 });
    expect(await page.box('e')).toMatchObject({ x: 120, width: 120 });
    expect(await page.box('f')).toMatchObject({ x: 220, y: 300 });
  });

  test('share what is left by weight, and give it to a Blank', async () => {
    const page = await openUi(`Column() {
      Row() { ${box('fixed', 60, 10)}\n${box('one', 500, 10)}.layoutWeight(0.1)\n${box('two', 1, 10)}.layoutWeight(0.2) }
      Row() { ${box('left', 10, 10)}\nBlank()\n${box('right', 10, 10)} }.width(200)
      Row() { Blank(30)\nBlank().width(5) }.id('least')
      Column().id('rest').layoutWeight(1).width(10)
    }`);
    expect(await page.box('one')).toMatchObject({ x: 60, width: 100 });
    expect(await page.box('two')).toMatchObject({ x: 160, width: 200 });
    expect(await page.box('right')).toMatchObject({ x: 270 });
    expect(await page.box('least')).toMatchObject({ width: 35 });
    expect(await page.box('rest')).toMatchObject({ y: 20, height: 700 });
  });

  test('Flex fills its main axis, shrinks and wraps', async () => {
    const page = await openUi(`Column() {
      Flex() { ${box('a', 300, 10)}\n${box('b', 300, 20)} }
      Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.End }) { ${box('c', 200, 10)}\n${box('d', 200, 10)} }
    }`);
    expect(await page.box('a')).toEqual({ x: 0, y: 0, width: 180, height: 10 });
    expect(await page.box('d')).toEqual({ x: 160, y: 30, width: 200, height: 10 });
  });

  test('the lowest display priority gives way', async () => {
    const page = await openUi(
      `Row() { ${box('a', 200, 9)}.displayPriority(2)\n${box('b', 100, 9)}\n${box('c', 100, 9)}.displayPriority(3) }.width('100%')`,
    );
    expect([await page.css('b', 'display'), (await page.box('c')).x]).toEqual(['none', 200]);
  });

  test("a struct's attributes go on a box around it", async () => {
    const page = await openPage(`
      @Component struct Child { build() { ${box('inner', '50%', 20)} } }
      @Entry @Component struct Page { build() { Column() { Child().width(200).height(100).id('outer') }${FULL} } }`);
    expect(await page.box('outer')).toEqual({ x: 80, y: 0, width: 200, height: 100 });
    expect(await page.box('inner')).toEqual({ x: 80, y: 0, width: 100, height: 20 });
  });
});

describe('lengths', () => {
  test('units', async () => {
    const page = await openUi(`Column() {
      ${box('vp', '30vp', '20fp')}\n${box('px', '300px', '100lpx')}\n${box('calc', 'calc(50% - 20vp)', '12')}
      ${box('bad', 'wide', -5)}
    }${FULL}`);
    expect(await page.box('vp')).toMatchObject({ width: 30, height: 20 });
    expect(await page.box('px')).toMatchObject({ width: 100, height: 50 });
    expect(await page.box('calc')).toMatchObject({ width: 160, height: 12 });
    expect(await page.box('bad')).toMatchObject({ width: 0, height: 0 });
  });

  test('borders and padding are inside the size, and a percentage is of what they leave', async () => {
    const page = await openUi(
      `Column() { ${box('a', '50%', '50%')} }.id('parent').width(200).height(100).padding(15).border({ width: 5 })`,
    );
    expect(await page.box('parent')).toMatchObject({ width: 200, height: 100 });
    expect(await page.box('a')).toEqual({ x: 60, y: 20, width: 80, height: 30 });
  });

  test('a percentage passes through parents that wrap their content, and follows a resize', async () => {
    const page = await openUi(`Column() { Stack() { Row() { ${box('a', '50%', '10%')} }.id('row') }.padding(10) }`);
    expect(await page.box('a')).toEqual({ x: 10, y: 10, width: 170, height: 70 });
    expect(await page.box('row')).toMatchObject({ width: 170, height: 70 });
    await page.setViewportSize({ width: 420, height: 520 });
    await expect.poll(() => page.box('a')).toMatchObject({ width: 200, height: 50 });
  });

  test('in a scroller, a percentage is of the viewport', async () => {
    const page = await openUi(
      `Scroll() { Column() { ${box('a', '100%', '75%')}\n${box('b', '50%', '75%')} } }.height(400)`,
    );
    expect(await page.box('b')).toEqual({ x: 90, y: 300, width: 180, height: 300 });
  });

  test('aspect ratio and constraints', async () => {
    const page = await openUi(`Column() {
      ${box('a', 100, 10)}.aspectRatio(2)\nRow().id('b').height(30).aspectRatio(2)
      ${box('c', 500, 1)}.constraintSize({ maxWidth: '50%', minHeight: 7 })
    }`);
    expect(await page.box('a')).toMatchObject({ width: 100, height: 50 });
    expect(await page.box('b')).toMatchObject({ width: 60, height: 30 });
    expect(await page.box('c')).toMatchObject({ width: 180, height: 7 });
  });
});

describe('placing', () => {
  test('position leaves the flow, within the content box; offset and markAnchor add to it', async () => {
    const page = await openUi(`Column() {
      ${box('a', '10%', 10)}.position({ x: '50%', y: 5 })
      ${box('b', 20, 20)}.position({ right: 0, bottom: 0 }).offset({ x: 3, y: 4 })
      ${box('c', 20, 20)}.position({ x: 50, y: 50 }).markAnchor({ x: '50%', y: 10 })
      ${box('d', 20, 20)}.offset({ x: '10%', y: 7 })
      ${box('e', 20, 20)}.translate({ x: '100%' })
    }.width(220).height(220).padding(10)`);
    expect(await page.box('a')).toEqual({ x: 110, y: 15, width: 20, height: 10 });
    expect(await page.box('b')).toMatchObject({ x: 193, y: 194 });
    expect(await page.box('c')).toMatchObject({ x: 50, y: 50 });
    expect(await page.box('d')).toMatchObject({ x: 120, y: 17 });
    expect(await page.box('e')).toMatchObject({ x: 120, y: 30 });
  });

  test('a positioned text may be as wide as the parent, wherever it is', async () => {
    const page = await openUi(
      `Column() { Text('one line of text').id('a').lineHeight(20).position({ x: 340, y: 0 }) }`,
    );
    expect(await page.box('a')).toMatchObject({ x: 340, height: 20 });
  });

  test('a negative margin overlaps what came before, and a Blank with a size is centred', async () => {
    const page = await openUi(`Column() {
      Stack() { ${box('a', 50, 50)} }\n${box('b', 50, 50)}.margin({ top: -20 })\nBlank().id('c').width(10).height(3)
    }`);
    expect(await page.evaluate(() => document.elementFromPoint(25, 40)!.id)).toBe('b');
    expect(await page.box('c')).toEqual({ x: 20, y: 80, width: 10, height: 3 });
  });

  test('a later sibling is above an earlier one, unless zIndex says otherwise', async () => {
    const page = await openUi(`Column() {
      Column() { ${box('a', 50, 50)}.position({ x: 0, y: 0 })\n${box('b', 50, 50)} }
      Stack() { ${box('c', 50, 50)}.opacity(0.5)\n${box('d', 50, 50)} }
      Stack() { ${box('e', 50, 50)}.zIndex(1)\n${box('f', 50, 50)} }
    }`);
    expect(await page.evaluate(() => [25, 75, 125].map((y) => document.elementFromPoint(25, y)!.id))).toEqual([
      'b',
      'd',
      'e',
    ]);
  });

  test('RelativeContainer follows anchors, guide lines, barriers and changes', async () => {
    const rule = (anchor: string, align: string) => `{ anchor: '${anchor}', align: ${align} }`;
    const page = await openUi(
      `RelativeContainer() {
        Row().id('between').height(10).alignRules({ left: ${rule('a', 'HorizontalAlign.End')}, right: ${rule('__container__', 'HorizontalAlign.End')}, top: ${rule('a', 'VerticalAlign.Bottom')} })
        Row().id('a').width(this.size1).height(40).onClick(() => this.size1 = 100)
          .alignRules({ middle: ${rule('__container__', 'HorizontalAlign.Center')}, center: ${rule('__container__', 'VerticalAlign.Center')} })
        ${box('guided', 10, 10)}.margin({ top: 5 }).alignRules({ left: ${rule('line', 'HorizontalAlign.Start')}, top: ${rule('low', 'VerticalAlign.Top')} })
      }.guideLine([{ id: 'line', direction: Axis.Vertical, position: { start: '25%' } }])
        .barrier([{ id: 'low', direction: BarrierDirection.BOTTOM, referencedId: ['a', 'between'] }])`,
      '@State size1: number = 60',
    );
    expect(await page.box('a')).toEqual({ x: 150, y: 340, width: 60, height: 40 });
    expect(await page.box('between')).toEqual({ x: 210, y: 380, width: 150, height: 10 });
    expect(await page.box('guided')).toMatchObject({ x: 90, y: 395 });
    await page.click('#a');
    await expect.poll(() => page.box('between')).toMatchObject({ x: 230, width: 130 });
  });

  test('GridRow spans, offsets and breakpoints', async () => {
    const page = await openUi(`GridRow({ columns: { sm: 4, md: 8 }, gutter: 8 }) {
      GridCol({ span: 2, offset: 1 }) { ${box('a', '100%', 10)} }
      GridCol({ span: { sm: 4, md: 1 } }) { ${box('b', '100%', 10)} }
    }.onBreakpointChange((name: string) => console.log(name))`);
    expect(await page.box('a')).toEqual({ x: 92, y: 0, width: 176, height: 10 });
    expect(await page.box('b')).toEqual({ x: 0, y: 18, width: 360, height: 10 });
    await page.setViewportSize({ width: 792, height: 500 });
    await expect.poll(() => page.box('b')).toEqual({ x: 300, y: 0, width: 92, height: 10 });
    expect(await page.logs()).toEqual(['sm', 'md']);
  });
});
