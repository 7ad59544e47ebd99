import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { SUM_IN_DATABASE } from '../site/projects.js';
import type { InstalledProject } from '../support/install.js';
import { BUNDLERS, below, bundle, bundlerProject, failureOf, outputOf } from './harness.js';

const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

const CLICK_AND_PRINT = (page: string, target: string) => `
import { render } from 'arkgrain/testing';
import { Page } from '${page}';
const screen = render(Page);
console.log(JSON.stringify(screen.texts()));
screen.getByText('${target}').click();
console.log(JSON.stringify(screen.texts()));
`;

const LOOSE = {
  'main.js': `${CLICK_AND_PRINT('./src/Page', 'Add')}
for (const target of ['Throw', 'Break']) {
  try { screen.getByText(target).click(); } catch (error) { console.log(error.stack); }
}`,
  'src/Page.ets': `import { Card, Shape, Size, Unit, twice } from './parts';
import { 标题 } from './页 面/标题.ets';
import { Marked } from './Marked.js';

@Entry @Component
export struct Page {
  @State card: Card = new Card();
  @State broken: boolean = false;
  shape: Shape = { sides: 3 };
  size: Size = 2;
  unit?: Unit;
  label(): string {
    if (this.broken) throw new Error('in a binding');
    return \`\${this.card.inner.count} of \${twice(this.shape.sides)}\`;
  }
  build() {
    Column() {
      标题()
      Marked()
      Text(this.label())
      Button('Add').onClick(() => this.card.inner.count++)
      Button('Throw').onClick(() => { throw new Error('in a handler'); })
      Button('Break').onClick(() => this.broken = true)
    }
  }
}`,
  'src/parts/index.ets': `import { Unit } from './plain';
export { Card } from './card';
export { Shape } from './Shape';
export { Size, twice } from './plain';
export { Unit };`,
  'src/parts/card.ts': 'class Inner { count: number = 0 }\n@Observed export class Card { inner: Inner = new Inner(); }',
  'src/parts/Shape.ets': 'export interface Shape { sides: number }',
  'src/parts/plain.ts': `export * from './deeper';\nexport type Size = number;\nexport const twice = (n: number): number => n * 2;`,
  'src/parts/deeper.ts': 'export interface Unit { name: string }',
  'src/页 面/标题.ets': utf16(`@Component export struct 标题 {\n  build() { Text('你好') }\n}`),
  'src/Marked.ets': `\ufeff@Component export struct Marked { build() { Text('BOM') } }`,
};

const DEVECO = {
  'main.js': `${CLICK_AND_PRINT('./entry/src/main/ets/pages/Index', 'Go')}
for (let tries = 0; tries < 5000 && !screen.texts().includes('Detail'); tries++) await new Promise((done) => setTimeout(done, 20));
console.log(JSON.stringify(screen.texts()));
console.log(Page.icon());
console.log(await Page.sum());`,
  'arkgrain.config.json5': `{ modules: { '@ohos.sensor': './fakes/sensor.ts' } }`,
  'fakes/sensor.ts': 'export default { level: (): number => 7 };',
  'build-profile.json5': `{ modules: [{ name: 'entry', srcPath: './entry' }, { name: 'shared', srcPath: './shared' }] }`,
  'entry/oh-package.json5': `{ name: 'entry', dependencies: { '@app/shared': 'file:../shared' } }`,
  'entry/src/main/module.json5': `{ module: { name: 'entry', type: 'entry', routerMap: '$profile:route_map' } }`,
  'entry/src/main/resources/base/profile/route_map.json': `{ "routerMap": [
    { "name": "detail", "pageSourceFile": "src/main/ets/pages/Detail.ets", "buildFunction": "detail" } ] }`,
  'entry/src/main/resources/base/element/string.json': '{ "string": [{ "name": "hello", "value": "Hello, %s" }] }',
  'entry/src/main/resources/base/media/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'entry/src/main/ets/pages/Detail.ets': `@Builder export function detail() { NavDestination() { Text('Detail') } }`,
  'entry/src/main/ets/Store.ets': SUM_IN_DATABASE,
  'entry/src/main/ets/Names.ts': `export const NAME: string = 'Ada';`,
  'entry/src/main/ets/pages/Index.ets': `import sensor from '@ohos.sensor';
import { Tag } from '@app/shared'; import { sum } from '../Store'; import profile from 'BuildProfile'; import { format } from 'words';
import { resolveResource } from 'RESOURCES';
import { NAME } from '../names';
@Entry @Component export struct Page {
  stack: NavPathStack = new NavPathStack();
  static sum(): Promise<number> { return sum(); }
  static icon(): string { return resolveResource($r('app.media.icon')); }
  build() {
    Navigation(this.stack) {
      Text($r('app.string.hello', NAME))
      Text(\`Level \${sensor.level()}\`)
      Tag()
      Text(format(profile.TARGET_NAME))
      Button('Go').onClick(() => this.stack.pushPath({ name: 'detail' }))
    }
  }
}`.replace('RESOURCES', '../../../../../../../node_modules/arkgrain/dist/src/state/resources.js'),
  'oh_modules/words/oh-package.json5': `{ name: 'words', main: 'index.js' }`,
  'oh_modules/words/index.js': `import util from '@ohos.util';\nexport const format = (text) => util.format('<%s>', text);`,
  'shared/oh-package.json5': `{ name: '@app/shared', main: 'Index.ets' }`,
  'shared/src/main/module.json5': `{ module: { name: 'shared', type: 'har' } }`,
  'shared/src/main/resources/base/element/string.json': '{ "string": [{ "name": "tag", "value": "Shared" }] }',
  'shared/Index.ets': `@Component export struct Tag { build() { Text($r('app.string.tag')) } }`,
};

const BROKEN = {
  'main.js': `import './Bad';`,
  'Bad.ets': `@Component struct Bad {\n  @Link a: number = 1;\n  @State b: number;\n  build() { Text('x') }\n}`,
};

const LEGACY = {
  'main.js': `import './Old';`,
  'Old.ets': Buffer.concat([Buffer.from('export const a = "'), Buffer.from('c4e3bac3', 'hex'), Buffer.from('";')]),
};

describe.each(BUNDLERS)('%s', (bundler) => {
  const loose = { folder: 'loose', bundler };
  const device = { folder: 'device', bundler, options: { semantics: 'device' } };
  const devEco = { folder: 'deveco', bundler };
  const broken = { folder: 'broken', bundler };
  const legacy = { folder: 'legacy', bundler };
  let project: InstalledProject;
  let printed: string;

  beforeAll(async () => {
    project = await bundlerProject({
      ...below('loose', LOOSE),
      ...below('device', LOOSE),
      ...below('deveco', DEVECO),
      ...below('broken', BROKEN),
      ...below('legacy', LEGACY),
    });
    printed = await bundle(project, [loose, device, devEco, broken, legacy]);
  });

  test('builds a page from mixed files, whose throws point at the source', async () => {
    const output = await outputOf(project, loose);
    expect(output.split('\n')[1]).toBe('["你好","BOM","1 of 6","Add","Throw","Break"]');
    // At `new`, or at `Error` where a minifier has dropped `new`.
    expect(output).toMatch(/in a handler.*\n.*src.Page\.ets:22:(45|49)/);
    expect(output).toMatch(/in a binding.*\n.*src.Page\.ets:13:(28|32)/);
  });

  test('gives a DevEco project its packages, resources, routes and replaced modules', async () => {
    const [first, , last, icon, sum] = (await outputOf(project, devEco)).split('\n');
    expect(first).toBe('["Hello, Ada","Level 7","Shared","<default>","Go"]');
    expect(last).toContain('Detail');
    if (bundler === 'esbuild') expect(icon).toMatch(/^data:image\/svg\+xml/);
    else expect(existsSync(fileURLToPath(icon)) && icon).toContain(join(project.dir, 'deveco', bundler));
    expect(sum).toBe('5');
    expect(printed).toMatch(/Index\.ets:4:22 - warning import-wrong-case/);
  });

  test('takes device semantics', async () => {
    expect((await outputOf(project, device)).split('\n')[1]).toContain('"0 of 6"');
  });

  test('fails with each error of a file, its place and a frame', () => {
    const failure = failureOf(project, broken);
    expect(failure).toMatch(/Bad\.ets:2:\d+ - error/);
    expect(failure).toMatch(/Bad\.ets:3:\d+ - error/);
    expect(failure).toContain('2 |   @Link a: number = 1;');
  });

  test('names a legacy encoding', () => {
    expect(failureOf(project, legacy)).toMatch(/Old\.ets:1:19 - error legacy-encoding: .*GBK/);
  });
});
