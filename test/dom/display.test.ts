import { expect, test } from 'vitest';
import { openPage, openUi } from '../support/browser.js';

const LONG = 'word '.repeat(60);
const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20" fill="#000"/></svg>';

test('colours', async () => {
  const colours = [
    `'#80ff0000'`,
    '0x00ff00',
    '0x800000ff',
    `'#f00'`,
    'Color.Orange',
    `'rgba(1, 2, 3, 0.5)'`,
    `'nonsense'`,
  ];
  const page = await openUi(
    `Row() { ${colours.map((colour) => `Row().backgroundColor(${colour})`).join('\n')} }.id('all')`,
  );
  expect(await page.$$eval('#all>*', (all) => all.map((each) => getComputedStyle(each).backgroundColor))).toEqual([
    'rgba(255, 0, 0, 0.5)',
    'rgb(0, 255, 0)',
    'rgba(0, 0, 255, 0.5)',
    'rgb(255, 0, 0)',
    'rgb(255, 165, 0)',
    'rgba(1, 2, 3, 0.5)',
    'rgba(0, 0, 0, 0)',
  ]);
});

test('dark mode and the locale change defaults and constant resources in place', async () => {
  const values = {
    base: { 'color.ink': '#112233', 'string.hello': 'Hello' },
    dark: { 'color.ink': '#ddeeff' },
    fr: { 'string.hello': 'Salut' },
  };
  const before = `import { setResources } from './src/state/resources.ts'; import { setSystem } from './src/state/system.ts';
    setResources({ values: ${JSON.stringify(values)} }); globalThis.setSystem = setSystem;`;
  const page = await openUi(
    `Column() { Text($r('app.string.hello')).id('a').fontColor($r('app.color.ink'))\nText('b').id('b') }`,
    '',
    { before },
  );
  expect(await page.css('a', 'color')).toBe('rgb(17, 34, 51)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => page.css('a', 'color')).toBe('rgb(221, 238, 255)');
  expect(await page.css('b', 'color')).toMatch(/^rgba\(255, 255, 255/);
  await page.evaluate(`setSystem({ locale: 'fr', dark: false })`);
  expect(await page.texts()).toEqual(['Salut', 'b']);
  expect(await page.css('b', 'color')).toMatch(/^rgba\(0, 0, 0/);
});

test('text wraps, is cut to its lines, shrinks to fit and sits in the middle of a tall box', async () => {
  const page = await openUi(`Column() {
    Text('${LONG}').id('wraps').lineHeight(20)
    Text('${LONG}').id('one').lineHeight(20).maxLines(1).textOverflow({ overflow: TextOverflow.Ellipsis })
    Text('${LONG}').id('two').lineHeight(20).maxLines(2)
    Text('0123456789').id('fits').width(100).maxLines(1).minFontSize(8).maxFontSize(40)
    Text('hidden') { Span('a').id('span')\nSpan('b') }.id('tall').height(100)
  }`);
  expect((await page.box('wraps')).height).toBeGreaterThan(100);
  expect(await page.box('one')).toMatchObject({ width: 360, height: 20 });
  expect(await page.box('two')).toMatchObject({ width: 360, height: 40 });
  const fitted = parseFloat(await page.css('fits', 'font-size'));
  expect(fitted > 10 && fitted < 22).toBe(true);
  const [span, tall] = [await page.box('span'), await page.box('tall')];
  expect(Math.abs(span.y + span.height / 2 - tall.y - 50)).toBeLessThan(2);
  expect(await page.textContent('#tall')).toBe('ab');
});

test('a Button is a blue capsule, or wraps its child', async () => {
  const page = await openUi(`Column() {
    Button('OK').id('label')
    Button({ type: ButtonType.Normal }) { Row().width(30).height(20) }.id('child').borderRadius(4)
    Button('+', { type: ButtonType.Circle }).id('circle').width(50)
  }`);
  expect(await page.getByRole('button', { name: 'OK' }).count()).toBe(1);
  expect(await page.box('label')).toMatchObject({ height: 40 });
  expect([await page.css('label', 'background-color'), await page.css('label', 'color')]).toEqual([
    'rgb(0, 125, 255)',
    'rgb(255, 255, 255)',
  ]);
  expect(await page.box('child')).toMatchObject({ width: 30, height: 20 });
  expect(await page.css('child', 'border-radius')).toBe('4px');
  expect(await page.box('circle')).toMatchObject({ width: 50, height: 50 });
});

test('an Image keeps its proportions, takes a fill colour and reports how loading went', async () => {
  const page = await openUi(
    `Column() {
      Image('icon.svg').id('wide').onComplete((event) => console.log('loaded', event!.width))
      Image('icon.svg').id('tinted').width(20).fillColor(Color.Red)
      Image('none.png').id('broken').width(20).height(20).onError(() => console.log('failed'))
      Image($r('sys.media.ohos_ic_public_add')).id('system').width(24)
    }`,
    '',
    { files: { 'icon.svg': ICON } },
  );
  const pixel = () =>
    page.$eval('#tinted', (image: HTMLImageElement) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d')!;
      context.drawImage(image, 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data];
    });
  await expect.poll(pixel).toEqual([255, 0, 0, 255]);
  await expect.poll(async () => (await page.logs()).toSorted()).toEqual(['failed', 'loaded 40']);
  expect(await page.box('wide')).toMatchObject({ width: 360, height: 180 });
  expect(await page.box('tinted')).toMatchObject({ width: 20, height: 10 });
  expect(await page.box('broken')).toMatchObject({ width: 20, height: 20 });
  expect(await page.box('system')).toMatchObject({ width: 24, height: 24 });
});

test('meters, badges and shapes', async () => {
  const page = await openUi(`Column() {
    Progress({ value: 30, total: 60 }).id('bar')
    Progress({ value: 0, type: ProgressType.Ring }).value(250).id('ring').width(50)
    Badge({ count: 120, style: {} }) { Row().width(40).height(40) }.id('many')
    Badge({ count: 0, style: {} }) { Row().width(40).height(40) }.id('none')
    Circle({ width: 30, height: 20 }).id('circle').fill(Color.Red)
    Path().commands('M0 0 L300 150').id('path').fill('none')
  }`);
  expect(await page.box('bar')).toMatchObject({ width: 360, height: 4 });
  expect([await page.css('bar', '--amount'), await page.getAttribute('#ring', 'aria-valuenow')]).toEqual([
    '0.5',
    '100',
  ]);
  expect(await page.box('ring')).toMatchObject({ width: 50, height: 50 });
  expect([await page.innerText('#many'), await page.isVisible('#none .badge')]).toEqual(['99+', false]);
  expect(await page.locator('#circle circle').boundingBox()).toMatchObject({ width: 20, height: 20 });
  expect(await page.css('path', 'fill')).toBe('none');
  expect(await page.box('path')).toMatchObject({ width: 100, height: 50 });
});

test('a Marquee rolls a text that is too long, as often as asked', async () => {
  const page = await openUi(`Marquee({ start: true, src: 'a long line of text', step: 100, loop: 2 }).width(50)
    .onStart(() => console.log('start')).onBounce(() => console.log('lap')).onFinish(() => console.log('end'))`);
  await expect.poll(page.logs, { timeout: 10_000 }).toEqual(['start', 'lap', 'lap', 'end']);
});

test('an overlay and a background lie on the element', async () => {
  const page = await openUi(
    `Row().width(100).height(100).overlay(this.mark('over'), { align: Alignment.BottomEnd }).background(this.mark('under'))`,
    '@Builder mark(name: string) { Row().id(name).width(10).height(10) }',
  );
  expect([await page.box('over'), await page.box('under')]).toMatchObject([
    { x: 90, y: 90 },
    { x: 45, y: 45 },
  ]);
});

test('what is unsupported is named once, and its children still show', async () => {
  const page = await openUi(`Column() {
    ForEach([1, 2], () => { XComponent({ id: 'x', type: 'surface' }) { Text('inside').marqueeOptions({ start: true }) } })
  }`);
  expect(await page.texts()).toEqual(['inside', 'inside']);
  expect(await page.$eval('[data-unsupported]', (each) => getComputedStyle(each, ':before').content)).toContain(
    'XComponent',
  );
  expect(await page.logs()).toEqual([
    expect.stringContaining('XComponent'),
    expect.stringContaining('Text.marqueeOptions'),
  ]);
});

test.each(['bound', 'constant'])('a %s text never becomes markup, CSS or an address', async (kind) => {
  const hostile = JSON.stringify(`red;}*{display:none}"),url("leak.png\\\n</style><img src=leak.png>`);
  const value = kind === 'bound' ? 'this.value' : hostile;
  const page = await openPage(`@Entry @Component struct Page {
    @State value: string = ${hostile}
    build() { Column() {
      Text(${value}).id('text').fontFamily(${value}).fontColor(${value}).width(${value}).fontFeature(${value}).padding(${value})
      Row().id('row').width(9).height(9).backgroundImage(${value}).borderColor(${value}).overlay(${value})
        .linearGradient({ angle: ${value}, colors: [[${value}, 0], ['url(leak.png)', 1]] }).shadow({ radius: 1, color: ${value} })
      Row().id('calc').width('calc(1vp) url(leak.png) calc(1vp)')
      Hyperlink('javascript:console.log(1)', 'link').id('link')
    } }
  }`);
  expect(await page.textContent('#text')).toBe(JSON.parse(hostile));
  expect(await page.isVisible('#text')).toBe(true);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.getAttribute('#link', 'href')).toBeNull();
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(fetched.filter((name) => name.endsWith('/leak.png'))).toEqual([]);
  expect((await page.css('row', 'background-image')).replace(/"(\\.|[^"\\])*"/g, '').match(/url/g)).toHaveLength(1);
});

test('a shape clips, with paths in px', async () => {
  const shapes = [
    `clip(new Circle({ width: '100%', height: '100%' }))`,
    `clipShape(new Rect({ width: 60, height: 60 }).radius(30))`,
    `mask(new Path({ commands: 'M180 0 L180 180 L0 180 Z' }))`,
  ];
  const page = await openUi(
    `Column() { ${shapes.map((shape) => `Row().id('in').width(60).height(60).${shape}`).join('\n')} }`,
  );
  const hits = (x: number) =>
    page.evaluate((at) => [0, 60, 120].map((y) => document.elementFromPoint(at, y + at)!.id), x);
  expect([await hits(4), await hits(40)]).toEqual([
    ['', '', ''],
    ['in', 'in', 'in'],
  ]);
});

test('a picture given by its path in the project is found, and a default width leaves room for margins', async () => {
  const table = { values: { base: { 'media.icon': 'icon.svg' } } };
  const before = `import { setResources } from './src/state/resources.ts'; setResources(${JSON.stringify(table)});`;
  const page = await openUi(
    `Column() { Image('/resources/base/media/icon.svg').id('a').margin(20)\nDivider().id('b').margin(30) }.width('100%')`,
    '',
    { before, files: { 'icon.svg': ICON } },
  );
  await expect.poll(() => page.box('a')).toMatchObject({ width: 320, height: 160 });
  expect(await page.box('b')).toMatchObject({ x: 30, width: 300 });
});

test('an ImageAnimator plays its frames and stays on the last', async () => {
  const page = await openUi(
    `ImageAnimator().id('a').images([{ src: 'a.svg' }, { src: 'b.svg' }]).state(AnimationStatus.Running).duration(50).iterations(2)
      .onStart(() => console.log('start')).onRepeat(() => console.log('again')).onFinish(() => console.log('end'))`,
    '',
    { files: { 'a.svg': ICON, 'b.svg': ICON } },
  );
  await expect.poll(page.logs).toEqual(['start', 'again', 'end']);
  expect(await page.getAttribute('#a', 'src')).toBe('b.svg');
});

test('a TextController shows a styled string as spans', async () => {
  const page = await openUi(
    `Column() { Text('plain', { controller: this.text }).onClick(() => {
      this.styled.insertString(3, '!');
      this.styled.appendStyledString(new StyledString(' too'));
      this.text.setStyledString(this.styled);
    }) }`,
    `text: TextController = new TextController();
    styled = new MutableStyledString('red text', [
      { start: 0, length: 3, styledKey: StyledStringKey.FONT, styledValue: new TextStyle({ fontColor: Color.Red }) }]);`,
  );
  await page.getByText('plain').click();
  await expect.poll(page.texts).toEqual(['red!', ' text', ' too']);
  expect(await page.getByText('red!', { exact: true }).evaluate((span) => getComputedStyle(span).color)).toBe(
    'rgb(255, 0, 0)',
  );
});
