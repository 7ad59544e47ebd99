import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { SUM_IN_DATABASE } from '../site/projects.js';
import { BUNDLERS, bundleAndRun, bundlerProject } from './harness.js';

const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

const COUNTER = `@Entry @Component export struct Page {
  @State count: number = 0;
  build() { Button(\`Count \${this.count}\`).onClick(() => this.count++) }
}`;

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
for (let tries = 0; tries < 500 && !screen.texts().includes('Detail'); tries++) await new Promise((done) => setTimeout(done, 20));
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
import { Tag } from '@app/shared'; import { sum } from '../Store';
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
      Button('Go').onClick(() => this.stack.pushPath({ name: 'detail' }))
    }
  }
}`.replace('RESOURCES', '../../../../../../node_modules/arkgrain/dist/src/state/resources.js'),
  'shared/oh-package.json5': `{ name: '@app/shared', main: 'Index.ets' }`,
  'shared/src/main/module.json5': `{ module: { name: 'shared', type: 'har' } }`,
  'shared/src/main/resources/base/element/string.json': '{ "string": [{ "name": "tag", "value": "Shared" }] }',
  'shared/Index.ets': `@Component export struct Tag { build() { Text($r('app.string.tag')) } }`,
};

beforeAll(() => bundlerProject({}));

describe.each(BUNDLERS)('%s', (bundler) => {
  test('builds a page from mixed files, whose throws point at the source', async () => {
    const { ran } = await bundleAndRun(await bundlerProject(LOOSE), bundler);
    expect(ran.output.split('\n')[1]).toBe('["你好","BOM","1 of 6","Add","Throw","Break"]');
    // At `new`, or at `Error` where a minifier has dropped `new`.
    expect(ran.stdout).toMatch(/in a handler.*\n.*src.Page\.ets:22:(45|49)/);
    expect(ran.stdout).toMatch(/in a binding.*\n.*src.Page\.ets:13:(28|32)/);
  });

  test('gives a DevEco project its packages, resources, routes and replaced modules', async () => {
    const project = await bundlerProject(DEVECO);
    const { built, ran } = await bundleAndRun(project, bundler);
    const [first, , last, icon, sum] = ran.output.split('\n');
    expect(first).toBe('["Hello, Ada","Level 7","Shared","Go"]');
    expect(last).toContain('Detail');
    if (bundler === 'esbuild') expect(icon).toMatch(/^data:image\/svg\+xml/);
    else expect(existsSync(fileURLToPath(icon)) && icon).toContain(join(project.dir, bundler));
    expect(sum).toBe('5');
    expect(built.output).toMatch(/Index\.ets:4:22 - warning import-wrong-case/);
  });

  test('takes device semantics', async () => {
    const { ran } = await bundleAndRun(await bundlerProject(LOOSE), bundler, { semantics: 'device' });
    expect(ran.output.split('\n')[1]).toContain('"0 of 6"');
  });

  test('fails with each error of a file, its place and a frame', async () => {
    const project = await bundlerProject({
      'main.js': `import './Bad';`,
      'Bad.ets': `@Component struct Bad {\n  @Link a: number = 1;\n  @State b: number;\n  build() { Text('x') }\n}`,
    });
    const { status, output } = await project.run('node', 'bundle.mjs', bundler);
    expect(status).toBe(1);
    expect(output).toMatch(/Bad\.ets:2:\d+ - error/);
    expect(output).toMatch(/Bad\.ets:3:\d+ - error/);
    expect(output).toContain('2 |   @Link a: number = 1;');
  });

  test('names a legacy encoding', async () => {
    const gbk = Buffer.concat([Buffer.from('export const a = "'), Buffer.from('c4e3bac3', 'hex'), Buffer.from('";')]);
    const project = await bundlerProject({ 'main.js': `import './Old';`, 'Old.ets': gbk });
    const { status, output } = await project.run('node', 'bundle.mjs', bundler);
    expect(status).toBe(1);
    expect(output).toMatch(/Old\.ets:1:19 - error legacy-encoding: .*GBK/);
  });
});

describe('installed from git', () => {
  beforeAll(() => bundlerProject({}, 'git'));

  test.each(BUNDLERS)('%s builds a page', async (bundler) => {
    const project = await bundlerProject(
      { 'main.js': CLICK_AND_PRINT('./Page', 'Count 0'), 'Page.ets': COUNTER },
      'git',
    );
    expect((await bundleAndRun(project, bundler)).ran.output).toBe('["Count 0"]\n["Count 1"]\n');
  });
});
