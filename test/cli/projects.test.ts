import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MAIN, shop } from '../project/shop.js';
import { type Files, folderWith, writeFiles } from '../support/scratch.js';
import { arkgrain, jsonOf, page } from './cli.js';

const INDEX = `${MAIN}/ets/pages/Index.ets`;
const DETAIL = `${MAIN}/ets/pages/Detail.ets`;
const ABILITY = `${MAIN}/ets/abilities/Main.ets`;
const FIRST_SCREEN = ['Goods', 'New', '2.50 EUR'];

async function runShop(changes: Files, path: string, ...args: string[]) {
  const folder = join(folderWith({}), '我的 应用 (1)');
  writeFiles(folder, { ...shop, ...changes });
  return jsonOf(await arkgrain(folder, 'run', path, '--json', ...args));
}

test('a project runs from its ability, with its libraries, resources and router', async () => {
  expect(await runShop({}, '.', '--click', '2.50 EUR')).toMatchObject({
    status: 0,
    stderr: '',
    texts: [FIRST_SCREEN, ['Item 7 for Ada']],
  });
});

test("a library's route map serves Navigation", async () => {
  const ui = "Navigation(this.stack) { Button('Open').onClick(() => this.stack.pushPath({ name: 'cart' })) }";
  const { texts } = await runShop(
    { [INDEX]: page('stack: NavPathStack = new NavPathStack();', ui) },
    '.',
    '--click',
    'Open',
  );
  expect(texts[1]).toContain('Cart');
});

describe('a page alone', () => {
  test("has the ability's start-up, and empty parameters if it needs them", async () => {
    const { status, texts, stderr } = await runShop({}, DETAIL);
    expect([status, texts, stderr]).toEqual([
      0,
      [['Item 0 for Ada']],
      expect.stringMatching(/Detail\.ets:7:26 - warning params-assumed/),
    ]);
    expect(await runShop({}, DETAIL, '--params', '{ id: 3 }')).toMatchObject({
      stderr: '',
      texts: [['Item 3 for Ada']],
    });
  });

  test('has no parameters if it copes without', async () => {
    const source = page('', 'Text(`${router.getParams()}`)', "import router from '@ohos.router';");
    expect(await runShop({ [DETAIL]: source }, DETAIL)).toMatchObject({ stderr: '', texts: [['undefined']] });
  });

  test.each([
    ['throws', shop[ABILITY].replace('AppStorage', "throw new Error('no start'); AppStorage"), 2],
    ['does not compile', `${shop[ABILITY]} let = ;`, 1],
  ])('is shown with a warning if the ability %s, which fails the project', async (_, ability, exit) => {
    const { status, texts, stderr } = await runShop({ [ABILITY]: ability }, INDEX);
    expect([status, texts, stderr]).toEqual([
      0,
      [FIRST_SCREEN],
      expect.stringMatching(/Main\.ets:\d+:\d+ - warning start-up-failed/),
    ]);
    expect((await runShop({ [ABILITY]: ability }, '.')).status).toBe(exit);
  });

  test('is opened on top of the first page if it needs what that sets up', async () => {
    const pages = {
      [INDEX]: page("aboutToAppear() { AppStorage.setOrCreate('cart', ['tea']) }", "Text('home')"),
      [DETAIL]: page('', "Text(AppStorage.get<string[]>('cart')!.join())"),
    };
    expect(await runShop(pages, DETAIL)).toMatchObject({
      status: 0,
      texts: [['tea']],
      stderr: expect.stringContaining('opened-after-first-page'),
    });
  });

  const needy = page('', "Text(router.getParams()['item'].name)", "import router from '@ohos.router';");

  test('that cannot do without parameters fails, and says where it is opened and how to give them', async () => {
    expect(await runShop({ [DETAIL]: needy }, DETAIL)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/params-missing: .*pages\/Index\.ets:\d+.*--params/s),
    });
  });

  test('gets the parameters that the app passes, and finding them stores nothing', async () => {
    const ui = `Button('Other').onClick(() => PersistentStorage.persistProp('clicked', true))
      Image('').onClick(() => router.pushUrl({ url: 'pages/Detail', params: { item: { name: 'Tea' } } }))`;
    const pages = {
      [INDEX]: page('', ui, "import router from '@ohos.router';"),
      [DETAIL]: `${needy} PersistentStorage.persistProp('clicked', false); console.log(AppStorage.get('clicked'));`,
    };
    expect(await runShop(pages, DETAIL, '--data-dir', 'data')).toMatchObject({
      status: 0,
      texts: [['Tea']],
      logs: [['false']],
      stderr: expect.stringContaining('params-found'),
    });
  });

  test('stores its data once, however often it is tried', async () => {
    const count =
      "PersistentStorage.persistProp('starts', 0); AppStorage.set('starts', AppStorage.get<number>('starts')! + 1);";
    const source = page(
      '',
      "Text(`${AppStorage.get('starts')} ${router.getParams()['id']}`)",
      `import router from '@ohos.router'; ${count}`,
    );
    expect((await runShop({ [DETAIL]: source }, DETAIL, '--data-dir', 'data')).texts).toEqual([['1 undefined']]);
  });

  test('that has nothing to show says so', async () => {
    expect(await runShop({}, 'libs/ui/src/main/ets/Tag.ets')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('not-a-page'),
    });
  });
});

test('an ohpm package that is not installed is named, and the page goes on', async () => {
  const source = page('aboutToAppear() { draw() }', "Text('up')\nPie()", "import { Pie, draw } from 'charts';");
  const { status, json, texts } = await runShop({ [INDEX]: source }, '.');
  expect([status, texts, json.unsupported]).toEqual([0, [['up']], ['charts.draw', 'charts.Pie']]);
});

test('a missing call costs no module, ability or component, however it is reached, but throws in a try', async () => {
  const { status, texts, logs } = await runShop(
    {
      [ABILITY]: `import { warm } from '../pages/Tools'; ${shop[ABILITY].replace('AppStorage', 'warm(); AppStorage')}`,
      [`${MAIN}/ets/pages/Tools.ets`]: `import sensor from '@ohos.sensor'; import charts, { Table, Field } from 'charts';
        export function warm() { charts.create().hooks.request.use(() => {}); sensor.on(); return 'warm'; }
        export function probe() { try { sensor.once(); return 0; } catch (error) { return error.code; } }
        @Table('notes') export class Note { @Field title: string = 'note'; }
        export const early = [warm(), probe()];`,
      [INDEX]: page(
        'own: string = warm(); aboutToAppear() { try { warm() } catch (error) { console.log(error.code) } }',
        "Text(`${early} ${this.own} ${new Note().title} ${AppStorage.get('user')}`)",
        "import { early, warm, Note } from './Tools';",
      ),
    },
    '.',
  );
  expect([status, texts, logs]).toEqual([0, [['warm,801 warm note Ada']], [['801']]]);
});

test('imports link through an absent package, a main beside a source, a wrong-case name and BuildProfile', async () => {
  const imports = `import { Pie as Cake, own, again } from './All'; import * as charts from 'charts';
    import { from } from 'both'; import { from as same } from 'Both'; import BuildProfile from 'BuildProfile';`;
  const { status, json, texts, stderr } = await runShop(
    {
      'oh-package.json5': "{ dependencies: { charts: '^1.0.0', both: 'file:both' } }",
      'both/oh-package.json5': "{ main: 'index.js' }",
      'both/index.js': "export const from = 'js';",
      'both/index.ets': "export const from = 'ets';",
      [`${MAIN}/../../build-profile.json5`]: "{ buildOption: { arkOptions: { buildProfileFields: { HOST: 'h' } } } }",
      [`${MAIN}/ets/pages/All.ets`]: "export * from 'charts'; export * from './Own'; export const own = 1;",
      [`${MAIN}/ets/pages/Own.ets`]: 'export const { again } = { again: 2 };',
      [INDEX]: page(
        'aboutToAppear() { charts.draw() }',
        'Text(`${own} ${again} ${from} ${same} ${BuildProfile.DEBUG} ${BuildProfile.HOST}`)\nCake()',
        imports,
      ),
    },
    '.',
  );
  expect([status, texts, json.unsupported]).toEqual([0, [['1 2 js js true h']], ['charts.draw', 'charts.Pie']]);
  expect(stderr.match(/warning (package|import)[\w-]+/g)?.sort()).toEqual([
    'warning import-wrong-case',
    'warning package-not-installed',
  ]);
});

test('code that throws for want of an answer is a warning, and any other fault stays one', async () => {
  const members = `async load() { return http.createHttp().request('http://127.0.0.1:1').catch(() => undefined) }
    async aboutToAppear() { console.log((await this.load()).result) }`;
  const ui = "Image('').onClick(() => { this.load(); throw new Error('own') })";
  const changes = { [INDEX]: page(members, ui, "import http from '@ohos.net.http';") };
  expect(await runShop(changes, '.')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Index\.ets:3:\d+ - warning fault-after-refusal: .*127\.0\.0\.1:1.*'result'/),
  });
  expect(await runShop(changes, '.', '--click', 'Image()')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('error uncaught-error: Error: own'),
  });
});

test('an app that retries a refused call for ever is still drawn, and goes on as time passes', async () => {
  const members = `@State tries: number = 0;
    aboutToAppear() { this.call(); this.request() }
    call() { sensor.read().catch(() => { this.tries++; this.call() }) }
    request() { http.createHttp().request('http://127.0.0.1:1').catch(() => this.request()) }`;
  const imports = "import http from '@ohos.net.http'; import sensor from '@ohos.sensor';";
  const { status, texts } = await runShop(
    { [INDEX]: page(members, 'Text(`${this.tries}`)', imports) },
    '.',
    '--wait',
    '1000',
  );
  expect(status).toBe(0);
  expect(Number(texts[1][0])).toBeGreaterThan(Number(texts[0][0]));
});

test('a folder stands for the one project in it, and lists several', async () => {
  const folder = folderWith({});
  writeFiles(join(folder, 'samples/shop'), shop);
  expect(jsonOf(await arkgrain(folder, 'run', '.', '--json')).texts).toEqual([FIRST_SCREEN]);
  writeFiles(join(folder, 'other'), shop);
  expect(await arkgrain(folder, 'run', '.')).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/holds 2 projects. Name one:\n  other\n  samples.shop/),
  });
});

test('the config supplies platform modules and packages', async () => {
  const { texts } = await runShop(
    {
      'arkgrain.config.json5': "{ modules: { '@ohos.sensor': './mocks/all', charts: './mocks/all' } }",
      'mocks/all.ts': "export const kind = 'pie'; export default { level: 3 };",
      [INDEX]: page(
        '',
        'Text(`${sensor.level} ${kind}`)',
        "import { sensor } from '@kit.SensorServiceKit'; import { kind } from 'charts';",
      ),
    },
    '.',
  );
  expect(texts).toEqual([['3 pie']]);
});

test('an import in the wrong case warns, and is the same module', async () => {
  const imports = "import { mark } from './Mark'; import { mark as again } from './mark';";
  const { texts, stderr } = await runShop(
    {
      [INDEX]: page('', 'Text(`${mark === again}`)', imports),
      [`${MAIN}/ets/pages/Mark.ets`]: 'export const mark = {};',
    },
    '.',
  );
  expect([texts, stderr]).toEqual([[['true']], expect.stringContaining('warning import-wrong-case')]);
});

test('the config switches warnings off', async () => {
  const config = "{ rules: { 'params-assumed': 'off', 'import-wrong-case': 'off' } }";
  const changes = { 'arkgrain.config.json5': config, [DETAIL]: `${shop[DETAIL]}import './index';` };
  expect(await runShop(changes, DETAIL)).toMatchObject({ status: 0, stderr: '' });
});

test('raw files are read, and no name reaches outside their folder', async () => {
  const members = `aboutToAppear() {
    for (const name of ['notes/hello.txt', '../../module.json5', 'notes/../../base/media/logo.svg']) {
      try { console.log(getContext(this).resourceManager.getRawFileContentSync(name).length) } catch { console.log('refused') }
    }
  }`;
  expect((await runShop({ [INDEX]: page(members, '') }, '.')).logs).toEqual([['5', 'refused', 'refused']]);
});

describe('files as people save them', () => {
  const windows = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const failing = shop[INDEX].replace(
    'build() {',
    "aboutToAppear() { const 名字 = '商品'; throw new Error(名字) }\n  build() {",
  );
  const saved = (encode: (text: string) => string | Buffer): Files =>
    Object.fromEntries(
      Object.entries({ ...shop, [INDEX]: failing }).map(([name, text]) => [
        name,
        name.endsWith('.js') ? text : encode(text),
      ]),
    );

  test.each([
    ['UTF-8 with a mark and CRLF', windows],
    ['UTF-16LE', (text: string) => Buffer.from(windows(text), 'utf16le')],
    ['UTF-16BE', (text: string) => Buffer.from(windows(text), 'utf16le').swap16()],
  ])('%s gives the same screen and the same places', async (_, encode) => {
    const { texts, stderr } = await runShop(saved(encode), '.');
    expect([texts, stderr]).toEqual([
      [FIRST_SCREEN],
      expect.stringContaining('Index.ets:10:44 - error uncaught-error: Error: 商品'),
    ]);
  });

  test.each([INDEX, 'build-profile.json5', `${MAIN}/resources/base/element/string.json`])(
    'GBK in %s is named by each command',
    async (name) => {
      const gbk = Buffer.concat([Buffer.from('// '), Buffer.from('c4e3bac3', 'hex'), Buffer.from(`\n${shop[name]}`)]);
      const folder = folderWith({ ...shop, [name]: gbk });
      const commands = [
        ['run'],
        ['check'],
        ['build', '-o', 'out'],
        ...(name.endsWith('.json') ? [] : [['compile', '-o', 'out']]),
      ];
      for (const command of commands) {
        const { status, stderr } = await arkgrain(folder, ...command, '.');
        expect([status, stderr]).toEqual([1, expect.stringMatching(/:1:4 - error legacy-encoding: .*GBK/)]);
      }
    },
  );
});
