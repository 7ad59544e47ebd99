import { expect, test } from 'vitest';
import { openUi, type TestPage } from '../support/browser.js';

const SLOW = '{ duration: 100000, curve: Curve.Linear }';
const ON = '@State on: boolean = false';
const toggle = (options?: string) =>
  `Button('go').onClick(() => ${options ? `animateTo(${options}, () => { this.on = !this.on })` : '{ this.on = !this.on }'})`;

/** Moves the clock of every animation, so that no test depends on the machine's speed. */
const seek = (page: TestPage, share: number) =>
  page.evaluate((at) => {
    for (const animation of document.getAnimations()) {
      if (at === 1) animation.finish();
      else {
        animation.pause();
        animation.currentTime = at * Number(animation.effect!.getTiming().duration);
      }
    }
  }, share);

test('animateTo moves through the values between, then calls onFinish', async () => {
  const page = await openUi(
    `Column() { ${toggle(`{ duration: 100000, curve: Curve.Linear, onFinish: () => console.log('done') }`)}
      Row().id('a').width(this.on ? 200 : 100).height(10).backgroundColor(this.on ? '#000000' : '#c8c8c8')
    }.alignItems(HorizontalAlign.Start)`,
    ON,
  );
  await page.click('button');
  await seek(page, 0.5);
  expect([(await page.box('a')).width, await page.css('a', 'background-color'), await page.logs()]).toEqual([
    150,
    'rgb(100, 100, 100)',
    [],
  ]);
  await seek(page, 1);
  expect([(await page.box('a')).width, await page.logs()]).toEqual([200, ['done']]);
});

test('.animation() covers the attributes before it, with its curve and repeats', async () => {
  const page = await openUi(
    `Column() { ${toggle()}
      Row().id('a').height(10).translate({ x: this.on ? 100 : 0 })
        .animation({ duration: 100000, curve: Curve.Friction, iterations: -1, playMode: PlayMode.Alternate })
        .width(this.on ? 200 : 100)
    }.alignItems(HorizontalAlign.Start)`,
    ON,
  );
  await page.click('button');
  const timings = await page.evaluate(() => document.getAnimations().map(({ effect }) => effect!.getTiming()));
  expect(timings).toMatchObject([
    { iterations: Infinity, direction: 'alternate', easing: 'cubic-bezier(0.2, 0, 0.2, 1)' },
  ]);
  await seek(page, 0);
  expect(await page.box('a')).toMatchObject({ x: 0, width: 200 });
});

test('an animation can start as the element appears', async () => {
  const page = await openUi(
    `Row().id('a').opacity(this.on ? 1 : 0).onAppear(() => animateTo(${SLOW}, () => { this.on = true }))`,
    ON,
  );
  await seek(page, 0.25);
  expect(await page.css('a', 'opacity')).toBe('0.25');
});

test('a transition plays on entry and on exit, and the neighbours glide', async () => {
  const page = await openUi(
    `Column() { ${toggle(SLOW)}
      if (this.on) { Text('note').id('a').width(50).height(40).transition(TransitionEffect.OPACITY.combine(TransitionEffect.translate({ x: 100 }))) }
      Row().id('below').width(9).height(9)
    }.alignItems(HorizontalAlign.Start)`,
    ON,
  );
  await page.click('button');
  await seek(page, 0.5);
  expect([await page.css('a', 'opacity'), (await page.box('a')).x, (await page.box('below')).y]).toEqual([
    '0.5',
    50,
    60,
  ]);
  await seek(page, 1);
  await page.click('button');
  await seek(page, 0.25);
  expect(await page.getByText('note').boundingBox()).toMatchObject({ x: 25, y: 40 });
  expect((await page.box('below')).y).toBe(70);
  await seek(page, 1);
  await expect.poll(() => page.texts()).toEqual(['go']);
});

test('a transition needs an animation: its own, or that of animateTo', async () => {
  const page = await openUi(
    `Column() { ${toggle()}
      if (!this.on) { Text('plain').transition(TransitionEffect.OPACITY) }
      Text('own').visibility(this.on ? Visibility.None : Visibility.Visible)
        .transition(TransitionEffect.asymmetric(TransitionEffect.IDENTITY, TransitionEffect.OPACITY.animation(${SLOW})))
    }`,
    ON,
  );
  await page.click('button');
  expect(await page.texts()).toEqual(['go', 'own']);
  await seek(page, 1);
  await expect.poll(() => page.texts()).toEqual(['go']);
});

test('what animateTo adds without a transition fades in', async () => {
  const page = await openUi(`Column() { ${toggle(SLOW)}\nif (this.on) { Text('a').id('a') } }`, ON);
  await page.click('button');
  await seek(page, 0.5);
  expect(await page.css('a', 'opacity')).toBe('0.5');
});

test('an element that takes over a geometry id grows from the one that had it', async () => {
  const page = await openUi(
    `Column() { ${toggle(SLOW)}
      if (this.on) { Row().id('a').width(300).height(200).geometryTransition('card') }
      else { Row().width(100).height(100).geometryTransition('card') }
    }.alignItems(HorizontalAlign.Start)`,
    ON,
  );
  await page.click('button');
  await seek(page, 0.5);
  expect(await page.box('a')).toEqual({ x: 0, y: 40, width: 200, height: 150 });
});
