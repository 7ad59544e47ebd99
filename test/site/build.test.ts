import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkout, folderWith, run, writeFiles } from '../support/scratch.js';
import { arkgrain, build, openSite } from './helpers.js';
import { APP, COUNTER, DATABASE_PAGE } from './projects.js';

const page = (source: string, others = {}) => join(folderWith({ 'Page.ets': source, ...others }), 'Page.ets');
const ui = (body: string, head = '') =>
  page(`${head}\n@Entry @Component struct Page { @State n: number = 0; build() { Column() { ${body} } } }`);

function filesOf(site: string): Record<string, string> {
  const names = readdirSync(site).filter((name) => /\.(html|js|css)$/.test(name));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(site, name), 'utf8')]));
}

test('a counter works from a file: URL, within 10 KB gzipped, and holds nothing that it does not use', async () => {
  const site = await build(page(COUNTER, { 'Other.ets': '@Entry @Component struct Other { build( }' }));
  const shown = await openSite(site);
  await shown.getByText('Add').click();
  expect(await shown.texts()).toEqual(['Count 1', 'Add']);
  expect(await shown.errors()).toEqual([]);
  const texts = Object.values(filesOf(site));
  expect(texts.join()).not.toMatch(/Page\.ets|Swiper|backgroundImage|pushUrl|marked property|createSourceFile/);
  expect(texts.reduce((sum, text) => sum + gzipSync(text).length, 0)).toBeLessThanOrEqual(10_000);
});

test('an app starts through its ability, with media, packages and the Back button', async () => {
  const shown = await openSite(await build(folderWith(APP)));
  await shown.getByText('ABILITY').waitFor();
  expect(await shown.texts()).toEqual(['ABILITY', 'By day', 'Next']);
  await expect.poll(() => shown.locator('img').evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(7);
  expect((await shown.logs()).join()).toContain('@vendor/charts');
  await shown.getByText('Next').click();
  await shown.getByText('Second, from Index').waitFor();
  await shown.goBack();
  await shown.getByText('ABILITY').waitFor();
  expect(await shown.errors()).toEqual([]);
});

test('a lone page gets the neighbours that it routes to', async () => {
  const source = `import router from '@ohos.router';
    @Entry @Component struct Page { build() { Button('Go').onClick(() => router.pushUrl({ url: 'Counter' })) } }`;
  const shown = await openSite(await build(page(source, { 'Counter.ets': COUNTER, 'Broken.ets': '@Entry struct {' })));
  await shown.getByText('Go').click();
  await shown.getByText('Count 0').waitFor();
});

test('a page comes in by its pageTransition, and a shared element from where it was', async () => {
  const first = `import router from '@ohos.router';
    @Entry @Component struct Page { build() {
      Button('Go').width(50).height(50).sharedTransition('hero').onClick(() => router.pushUrl({ url: 'Next' }))
    } }`;
  const next = `@Entry @Component struct Next {
    @State progress: number = 0;
    build() { Text(\`At \${this.progress}\`).id('hero').width(200).height(100).sharedTransition('hero', { duration: 1e7 }) }
    pageTransition() {
      PageTransitionEnter({ duration: 50 }).onEnter((type, progress) => { this.progress = progress; })
      PageTransitionEnter({ type: RouteType.Pop, duration: 1e7 }).slide(SlideEffect.Bottom)
    }
  }`;
  const shown = await openSite(await build(page(first, { 'Next.ets': next })));
  await shown.getByText('Go').click();
  await shown.getByText('At 1', { exact: true }).waitFor();
  const start = () =>
    shown
      .locator('#hero')
      .evaluate((hero) => (hero.getAnimations()[0]?.effect as KeyframeEffect)?.getKeyframes()[0].transform);
  await expect.poll(start, { timeout: 15_000 }).toBe('translate(-75px, -25px) scale(0.25, 0.5)');
  expect([...(await shown.errors()), ...(await shown.logs())]).toEqual([]);
});

test('a lone page may read a resource at its top level', async () => {
  const source = `const title = getContext().resourceManager.getStringSync($r('app.string.title').id);
    @Entry @Component struct Page { build() { Text(title) } }`;
  const strings = { 'resources/base/element/string.json': '{ "string": [{ "name": "title", "value": "Found" }] }' };
  await (await openSite(await build(page(source, strings)))).getByText('Found').waitFor();
});

test('what only the runtime draws is there: a system dialog', async () => {
  const open = `AlertDialog.show({ message: 'Sure?', confirm: { value: 'Yes', action: () => { this.n++; } } })`;
  const shown = await openSite(await build(ui(`Text(\`n=\${this.n}\`).onClick(() => ${open})`)));
  await shown.getByText('n=0').click();
  await shown.getByRole('button', { name: 'Yes' }).click();
  await shown.getByText('n=1').waitFor();
  expect([...(await shown.errors()), ...(await shown.logs())]).toEqual([]);
});

test('a styled string may set attributes that the source never names', async () => {
  const head = `const text = new TextController();
    const styledValue = new LetterSpacingStyle(3);
    text.setStyledString(new StyledString('wide', [{ styledKey: StyledStringKey.LETTER_SPACING, styledValue }]));`;
  const shown = await openSite(await build(ui(`Text(undefined, { controller: text })`, head)));
  expect(await shown.getByText('wide').evaluate((span) => getComputedStyle(span).letterSpacing)).toBe('3px');
});

test('a modifier may set attributes that the source never names', async () => {
  const head = `class Look implements AttributeModifier<TextAttribute> { applyNormalAttribute(it: TextAttribute) { it.opacity(0.5); } }`;
  const shown = await openSite(await build(ui(`Text('a').id('a').attributeModifier(new Look())`, head)));
  expect(await shown.css('a', 'opacity')).toBe('0.5');
});

test('a page can open a database', async () => {
  await (await openSite(await build(page(DATABASE_PAGE)))).getByText('Sum 5').waitFor();
});

test('stored objects keep their class names', async () => {
  const head = `import { PersistenceV2 } from '@kit.ArkUI';
    @ObservedV2 class Component { @Trace a: number = 1 }
    PersistenceV2.connect(Component, () => new Component());`;
  const shown = await openSite(await build(ui(`Text(PersistenceV2.keys().join())`, head)));
  expect(await shown.texts()).toEqual(['Component']);
});

test.each([
  ['fine', '1'],
  ['device', '0'],
])('--semantics %s', async (semantics, text) => {
  const source = `class Inner { n: number = 0 }\nclass Outer { inner: Inner = new Inner() }
    @Entry @Component struct Page { @State o: Outer = new Outer();
      build() { Button(\`\${this.o.inner.n}\`).onClick(() => this.o.inner.n++) } }`;
  const shown = await openSite(await build(page(source), '--semantics', semantics));
  await shown.getByRole('button').click();
  expect(await shown.texts()).toEqual([text]);
});

test.each([
  ['a syntax error', COUNTER.replace('this.count++', 'this.count +'), /Page\.ets:9:\d+ - error/],
  [
    'a name that is not exported',
    `\nimport { b } from './a';\nconsole.log(b);\n${COUNTER}`,
    /Page\.ets:2:\d+ - error .*\bb\b/,
  ],
  ['a page without @Entry', COUNTER.replace('@Entry', ''), /Page\.ets:1:1 - error .*@Entry/],
  ['a Node module', `\nimport fs from 'node:fs';\nconsole.log(fs);\n${COUNTER}`, /Page\.ets:2:\d+ - error .*node:fs/],
])('%s leaves the last output whole', async (_, source, message) => {
  const folder = folderWith({ 'Page.ets': COUNTER, 'a.ets': 'export const a = 1;' });
  await arkgrain(folder, 'build', 'Page.ets', '-o', 'site');
  const before = filesOf(join(folder, 'site'));
  writeFiles(folder, { 'Page.ets': source });
  const { status, stderr } = await arkgrain(folder, 'build', 'Page.ets', '-o', 'site');
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
  expect(filesOf(join(folder, 'site'))).toEqual(before);
});

test('it replaces its own files and no others', async () => {
  const folder = folderWith({ 'Page.ets': COUNTER, 'site/mine.css': 'kept', 'taken/index.html': 'kept' });
  await arkgrain(folder, 'build', 'Page.ets', '-o', 'site');
  writeFiles(folder, { 'Page.ets': COUNTER.replace('Add', 'More') });
  await arkgrain(folder, 'build', 'Page.ets', '-o', 'site');
  expect(Object.keys(filesOf(join(folder, 'site')))).toEqual([
    expect.stringMatching(/^app-/),
    'index.html',
    'mine.css',
  ]);
  expect((await arkgrain(folder, 'build', 'Page.ets', '-o', 'taken')).stderr).toContain('output-overwrites');
  expect(filesOf(join(folder, 'taken'))).toEqual({ 'index.html': 'kept' });
});

test('compare-hosts passes a page that agrees and fails one that does not', async () => {
  const folder = folderWith({
    'agrees.ets': COUNTER,
    'agrees.json': '{ "steps": [{}, { "click": "Add" }] }',
    'differs.ets': '@Entry @Component struct Page { build() { Text(typeof document) } }',
  });
  const { status, stdout } = await run(checkout, process.execPath, 'scripts/compare-hosts.mjs', folder);
  expect(stdout).toMatch(/^same agrees\.ets\nFAIL differs\.ets: step 0/);
  expect(status).toBe(1);
});
