import { describe, expect, test } from 'vitest';
import { openUi, type TestPage } from '../support/browser.js';

const log = (...what: string[]) => `(event) => console.log(${what.join(', ')})`;
const say = (word: string) => `() => console.log('${word}')`;
const SQUARE = '.width(200).height(200)';

async function drag(page: TestPage, [x, y]: number[], [toX, toY]: number[], holdMs = 0) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  if (holdMs) await page.clock.runFor(holdMs);
  await page.mouse.move(toX, toY, { steps: 4 });
  await page.mouse.up();
}

describe('events', () => {
  test('a click goes to the nearest enabled handler alone, with its place', async () => {
    const page = await openUi(`Column() {
      Row() { Text('a') }.width(100).height(50).onClick(${log('event.x', 'event.y', 'event.windowX', 'event.target.area.width')})
      Button('off').enabled(false).onClick(${say('off')})
    }${SQUARE}.onClick(${say('outer')})`);
    await page.mouse.click(55, 25);
    await page.mouse.click(100, 70);
    await expect.poll(page.logs).toEqual(['5 25 55 100', 'outer']);
  });

  test('a handler that throws is reported, and the page goes on', async () => {
    const page = await openUi(
      `Button('n' + this.n).onClick(() => { this.n++; throw new Error('oops') })`,
      '@State n: number = 0',
    );
    await page.click('button');
    await page.click('button');
    expect([await page.texts(), await page.errors()]).toEqual([
      ['n2'],
      Array(2).fill(expect.stringMatching(/Page.*oops/s)),
    ]);
  });

  test('the keyboard reaches and presses whatever can be clicked', async () => {
    const page = await openUi(`Column() {
      Text('plain')
      Row().width(9).height(9).accessibilityText('Close').onClick(${say('row')}).onFocus(${say('in')}).onBlur(${say('out')})
      Button('b').onClick(${say('button')}).keyboardShortcut('s', [ModifierKey.CTRL])
    }.onKeyEvent((event) => { if (event.keyCode === 2017) console.log(event.keyText, event.type) })`);
    for (const key of ['Tab', 'Enter', 'Tab', 'Space', 'a', 'Control+s']) await page.keyboard.press(key);
    await expect.poll(page.logs).toEqual(['in', 'row', 'out', 'button', 'KEYCODE_A 0', 'KEYCODE_A 1', 'button']);
    expect(await page.getByRole('button', { name: 'Close' }).count()).toBe(1);
  });

  test('touches bubble until stopped, from a mouse or a finger', async () => {
    const body = `Column() {
      Row()${SQUARE}.onTouch((event) => { if (event.type !== TouchType.Move) console.log(event.type, event.touches[0].x); if (event.type !== TouchType.Down) event.stopPropagation() })
    }.onTouch(${say('outer')})`;
    const page = await openUi(body, '', { hasTouch: true });
    await drag(page, [10, 10], [300, 10]);
    await page.touchscreen.tap(20, 20);
    await expect.poll(page.logs).toEqual(['0 10', 'outer', '1 300', '0 20', 'outer', '1 20']);
  });

  test('hover, state styles and hit tests', async () => {
    const page = await openUi(
      `Stack() {
        Row().id('a')${SQUARE}.backgroundColor(this.colour).onHover(${log('event')})
          .stateStyles({ pressed: { .backgroundColor(Color.Red).borderWidth(3) } })
        Row()${SQUARE}.hitTestBehavior(HitTestMode.None)
      }.margin(20)`,
      '@State colour: Color = Color.Blue',
    );
    await page.mouse.move(50, 50);
    await page.mouse.down();
    expect([await page.css('a', 'background-color'), await page.css('a', 'border-width')]).toEqual([
      'rgb(255, 0, 0)',
      '3px',
    ]);
    await page.mouse.up();
    expect(await page.css('a', 'background-color')).toBe('rgb(0, 0, 255)');
    await page.mouse.move(300, 300);
    await expect.poll(page.logs).toEqual(['true', 'false']);
  });

  test('appearance, area and visibility', async () => {
    const page = await openUi(
      `Column() {
        Button('next').height(this.step ? 800 : 40).width(100).onClick(() => this.step++)
        if (this.step < 2) {
          Row().width(100).height(10).onAppear(${say('appear')}).onDisAppear(${say('gone')})
            .onAreaChange((before, after) => console.log('area', before.position.y, after.position.y))
            .onVisibleAreaChange([0, 1], (growing, ratio) => console.log('visible', growing, ratio))
        }
      }`,
      '@State step: number = 0',
    );
    const next = async () => (await page.takeLogs()).toSorted();
    await expect.poll(page.logs).toHaveLength(3);
    expect(await next()).toEqual(['appear', 'area 0 40', 'visible true 1']);
    await page.mouse.click(50, 20);
    await expect.poll(page.logs).toHaveLength(2);
    expect(await next()).toEqual(['area 40 800', 'visible false 0']);
    await page.mouse.click(50, 20);
    expect(await next()).toEqual(['gone']);
  });
});

describe('gestures', () => {
  test('a pan reports its offset, keeps to its direction and is no click', async () => {
    const page = await openUi(`Row()${SQUARE}.onClick(${say('click')}).gesture(
      PanGesture({ direction: PanDirection.Horizontal }).onActionStart(${say('start')}).onActionEnd(${log('event.offsetX')}))`);
    await drag(page, [20, 20], [120, 30]);
    await drag(page, [20, 20], [20, 300]);
    await page.mouse.click(20, 20);
    await expect.poll(page.logs).toEqual(['start', '100', 'click']);
  });

  test('the child wins, unless the parent has priority or runs in parallel', async () => {
    const pair = (binding: string) =>
      `Column() { Row().width(50).height(50).gesture(TapGesture().onAction(${say('child')})) }.${binding}(TapGesture().onAction(${say(binding)}))`;
    const page = await openUi(`Row() { ${['gesture', 'priorityGesture', 'parallelGesture'].map(pair).join('\n')} }`);
    for (const x of [25, 75, 125]) await page.mouse.click(x, 25);
    await expect.poll(page.logs).toEqual(['child', 'priorityGesture', 'child', 'parallelGesture']);
  });

  test('an exclusive group tells a double tap from a single one, a long press and a swipe', async () => {
    const page = await openUi(`Row()${SQUARE}.gesture(GestureGroup(GestureMode.Exclusive,
      TapGesture({ count: 2 }).onAction(${say('double')}), TapGesture().onAction(${say('single')}),
      LongPressGesture({ duration: 900 }).onAction(${say('long')}), SwipeGesture({ speed: 10 }).onAction(${log('event.angle')})))`);
    await page.stopClock();
    await page.mouse.dblclick(20, 20);
    await page.clock.runFor(400);
    await page.mouse.click(20, 20);
    await page.clock.runFor(400);
    await expect.poll(page.logs).toEqual(['double', 'single']);
    await drag(page, [20, 20], [20, 20], 1200);
    await drag(page, [20, 20], [20, 150]);
    await expect.poll(async () => (await page.logs()).slice(2)).toEqual(['long', '90']);
  });

  test('in a sequence, a pan counts only after the long press', async () => {
    const page = await openUi(`Row()${SQUARE}.gesture(GestureGroup(GestureMode.Sequence,
      LongPressGesture().onAction(${say('held')}), PanGesture().onActionEnd(${log('event.offsetX')})))`);
    await page.stopClock();
    await drag(page, [20, 20], [120, 20]);
    await drag(page, [20, 20], [100, 20], 800);
    await expect.poll(page.logs).toEqual(['held', '80']);
  });

  test('a pinch reports its scale', async () => {
    const page = await openUi(`Row()${SQUARE}.gesture(PinchGesture().onActionEnd(${log('event.scale')}))`, '', {
      hasTouch: true,
    });
    const session = await page.context().newCDPSession(page);
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...places: number[]) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: places.map((x, id) => ({ x, y: 50, id })) });
    await touch('touchStart', 80, 120);
    await touch('touchMove', 40, 160);
    await touch('touchEnd');
    await expect.poll(page.logs).toEqual(['3']);
  });
});
