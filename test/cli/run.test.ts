import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/scratch.js';
import { arkgrain, counter, jsonOf, page, runJson } from './cli.js';

test('prints the tree, then what each step re-ran and where', async () => {
  const { status, stdout } = await arkgrain(folderWith({ 'Page.ets': counter }), 'run', 'Page.ets', '--click', 'Add');
  expect(status).toBe(0);
  expect(stdout).toContain('Text("Count 0").fontSize(20)');
  expect(stdout).toMatch(/click "Add": 1 evaluation\n.*Page\.ets:4:1 +Text/);
  expect(stdout).toContain('Text("Count 1")');
});

test('takes actions in command-line order, with targets as they were typed', async () => {
  const source = page(
    "@State seen: string = '';",
    `Text(this.seen)
     Button('007').onClick(() => { this.seen += 'a'; setTimeout(() => this.seen += 't', 5) })
     Button('-1').onClick(() => this.seen += 'b')
     Row() { Text('-1') }.onClick(() => this.seen += 'c')
     TextInput({ placeholder: 'x=y' }).id('name').onChange((text) => this.seen += text)`,
  );
  const actions = [
    '--click',
    '007',
    '--input',
    '#name=1=1',
    '--wait',
    '5',
    '--click',
    '-1@2',
    '--input',
    'x=y=!',
    '--click=-1',
  ];
  const { texts } = await runJson(source, ...actions);
  expect(texts.map((shown: string[]) => shown[0])).toEqual(['', 'a', 'a1=1', 'a1=1t', 'a1=1tc', 'a1=1tc!', 'a1=1tc!b']);
});

test('a missing target exits 3 and lists what is there, the nearest first', async () => {
  const { status, stderr } = await runJson(counter, '--click', 'add');
  expect(status).toBe(3);
  expect(stderr).toMatch(/no target "add"[^]*"Add", "Count 0"/);
});

test('typing into what is no text field exits 3', async () => {
  const { status, stderr } = await runJson(counter, '--input', 'Add=x');
  expect([status, stderr]).toEqual([3, expect.stringContaining('is a Button')]);
});

describe('time', () => {
  test('stands still until --wait, for timers and Date alike; promises settle between timers', async () => {
    const source = page(
      `aboutToAppear() {
        const start = Date.now();
        const log = (name: string) => console.log(name, new Date().getTime() - start);
        Promise.resolve().then(() => log('promise'));
        setTimeout(() => log('zero'));
        clearTimeout(setTimeout(() => log('never'), 1));
        setInterval(() => log('tick'), 400);
        setTimeout(async () => { await null; setTimeout(log, 50, 'chained') }, 100);
      }`,
      '',
    );
    const { status, logs } = await runJson(source, '--wait', '0', '--wait', '800');
    expect([status, logs]).toEqual([0, [['promise 0'], ['zero 0'], ['chained 150', 'tick 400', 'tick 800']]]);
  });

  test('a chain of zero timers and a loop that spins on the clock both end', async () => {
    const source = page(
      'aboutToAppear() { const again = () => { setTimeout(again) }; again(); const start = Date.now(); while (Date.now() - start < 50) {} }',
      "Text('done')",
    );
    expect(await runJson(source, '--wait', '100')).toMatchObject({ status: 0, texts: [['done'], ['done']] });
  });

  test.concurrent.for([
    ['loop', 'while (true) {}'],
    ['chain of promises', 'while (true) { await null }'],
  ])('an endless %s is stopped, at its line', async ([, body], { expect }) => {
    const { status, stderr, texts } = await runJson(
      page('', `Button('Go').onClick(async () => { ${body} })`),
      '--click',
      'Go',
    );
    expect([status, texts]).toEqual([2, [['Go']]]);
    expect(stderr).toMatch(/^Page\.ets:4:\d+ - error endless-step/);
  });
});

describe('faults', () => {
  test('give the component, the line and column, a code frame and no stack of ours; later steps go on', async () => {
    const source = page(
      '@State count: number = 0;',
      "Button('Fail').onClick(() => explode())\nButton(`Add ${this.count}`).onClick(() => this.count++)",
      "function explode() {\n  throw new RangeError('too far');\n}",
    );
    const { status, stderr, texts } = await runJson(source, '--click', 'Fail', '--click', 'Add 0');
    expect([status, texts[2]]).toEqual([2, ['Fail', 'Add 1']]);
    expect(stderr).toMatch(/^Page\.ets:8:9 - error uncaught-error: RangeError: too far \(in Page\)/);
    expect(stderr).toContain("8 |   throw new RangeError('too far');");
    expect(stderr).toContain('called from Page.ets:4:30');
    expect(stderr).not.toMatch(/\.js:\d|node:/);
  });

  test.each([
    ['a timer', "aboutToAppear() { setTimeout(() => { throw new Error('late') }, 1) }", '', 2],
    ['a rejected promise', "async aboutToAppear() { await null; throw new Error('late') }", '', 2],
    ['the top level', '', "throw new Error('late');", 6],
    ['a thrown string', "aboutToAppear() { throw 'late' }", '', 1],
  ])('%s exits 2', async (_, members, after, line) => {
    const { status, stderr } = await runJson(page(members, '', after), '--wait', '1');
    expect([status, stderr]).toEqual([2, expect.stringMatching(new RegExp(`^Page\\.ets:${line}:\\d+ - error .*late`))]);
  });

  test('a platform call that we lack is named and stops nothing', async () => {
    const members = 'async aboutToAppear() { await null; sensor.on(1, () => {}) }';
    const { status, json } = await runJson(page(members, "Text('up')", "import sensor from '@ohos.sensor';"));
    expect([status, json.unsupported]).toEqual([0, ['@ohos.sensor.on']]);
  });

  test('a syntax error exits 1 with nothing on standard output', async () => {
    const { status, stdout, stderr } = await runJson(page('@State count: number = ;', ''));
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringMatching(/^Page\.ets:2:24 - error /)]);
  });
});

describe('modules', () => {
  test('have cycles, live bindings, dynamic imports, JSON and npm packages', async () => {
    const { texts, stderr } = await runJson({
      'Page.ets': page(
        "@State late: string = ''; async aboutToAppear() { add(); this.late = (await import('./late')).word }",
        'Text(`${total} ${this.late} ${esm} ${cjs.name} ${data.size}`)',
        "import { add, total } from './a'; import { esm } from 'modern'; import cjs from 'classic'; import data from './data.json';",
      ),
      'a.ts': "import { step } from './b'; export let total = 1; export function add() { total += step() }",
      'b.ets': "import { total } from './a'; export const step = () => total * 10;",
      'late.ets': "export const word = 'late';",
      'data.json': '{ "size": 3 }',
      'node_modules/modern/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
      'node_modules/modern/main.js': "export const esm = await 'esm';",
      'node_modules/classic/index.js': "module.exports = { name: 'cjs' };",
    });
    expect([stderr, texts]).toEqual(['', [['11 late esm cjs 3']]]);
  });

  test('a library built with arkgrain shares the runtime, and declarations can be re-exported', async () => {
    const library = folderWith({
      'index.ets': '@Component export struct Tally { @Prop size: number; build() { Text(`${this.size}`) } }',
    });
    const { texts, stderr } = await runJson(
      {
        'Page.ets': page(
          '@State size: number = 1;',
          "Tally({ size: this.size })\nButton('Add').onClick(() => this.size++)",
          "import { Tally } from 'tally'; export { Shape } from './shapes';",
        ),
        'shapes.d.ts': 'export interface Shape { sides: number }',
        'node_modules/tally/package.json':
          '{ "name": "tally", "type": "module", "main": "index.js", "peerDependencies": { "arkgrain": "*" } }',
        'node_modules/tally/index.js': (await arkgrain(library, 'compile', 'index.ets')).stdout,
      },
      '--click',
      'Add',
    );
    expect([stderr, texts[1]]).toEqual(['', ['2', 'Add']]);
  });

  test.each([
    ["import { a } from 'gone'; a();", /^Page\.ets:6:19 - error package-not-found/],
    ["import { a } from './gone'; a();", /^Page\.ets:6:19 - error import-not-found/],
    ["import { b } from './a'; b();", /^Page\.ets:6:\d+ - error export-not-found: `.\/a` has no export named `b`/],
  ])('%s is a compile error', async (statement, message) => {
    const { status, stderr } = await runJson({ 'Page.ets': page('', '', statement), 'a.ets': 'export const a = 1;' });
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});

test('only JSON reaches standard output, whatever the program prints', async () => {
  const members =
    "aboutToAppear() { console.error('a', 1, undefined, [2, 3]); console.count(); process.stdout.write('raw') }";
  expect((await runJson(page(members, ''))).logs).toEqual([['a 1 undefined 2,3', 'default: 1']]);
});

test('program text cannot steer the terminal', async () => {
  const members = "aboutToAppear() { console.log('\\x1b[2J'); throw new Error('\\x1b]0;x\\x07') }";
  const folder = folderWith({ 'Page.ets': page(members, "Text('\\x9b31m\\u202e')") });
  const { output } = await arkgrain(folder, 'run', 'Page.ets', '--click', '\x1b');
  expect(output).toContain('\\u001b[2J');
  expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('values persist from run to run in --data-dir, and nowhere without it', async () => {
  const ui = 'Button(`Visits ${this.visits}`).id("more").onClick(() => this.visits++)';
  const folder = folderWith({
    'Page.ets': page("@StorageLink('visits') visits: number = 0;", ui, "PersistentStorage.persistProp('visits', 0);"),
  });
  const visit = async (...args: string[]) =>
    jsonOf(await arkgrain(folder, 'run', 'Page.ets', '--json', '--click', '#more', ...args)).texts.flat();
  expect(await visit('--data-dir', '数据 dir')).toEqual(['Visits 0', 'Visits 1']);
  expect(await visit()).toEqual(['Visits 0', 'Visits 1']);
  const compared = await arkgrain(
    folder,
    'run',
    'Page.ets',
    '--compare',
    '--click',
    'Visits 1',
    '--data-dir',
    '数据 dir',
  );
  expect(compared.status).toBe(0);
  expect(await visit('--data-dir', '数据 dir')).toEqual(['Visits 1', 'Visits 2']);
});

test('no request is made unless --allow-network is given, and --compare makes each once', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(`answer ${++requests}`));
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const source = page(
    `@State kit: string = ''; @State plain: string = '';
     async aboutToAppear() {
       this.kit = await http.createHttp().request('${url}').then((response) => response.result, () => 'refused');
       this.plain = await fetch('${url}').then((response) => response.text(), () => 'refused');
     }`,
    'Text(this.kit)\nText(this.plain)',
    "import { http } from '@kit.NetworkKit';",
  );
  try {
    expect([(await runJson(source)).texts, requests]).toEqual([[['refused', 'refused']], 0]);
    expect((await runJson(source, '--allow-network')).texts).toEqual([['answer 1', 'answer 2']]);
    expect([(await runJson(source, '--allow-network', '--compare')).status, requests]).toEqual([0, 4]);
  } finally {
    server.close();
  }
});
