import { Script } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../src/testing/index.js';
import { compileModule } from '../../transforms/compile.js';
import { compile } from '../../transforms/index.js';
import { LIMITS } from '../../transforms/limits.js';
import { open } from '../runtime/program.js';
import { compiled, runModule } from './run-module.js';

const page = (body: string, members = '') =>
  `@Entry @Component struct Page { @State n: number = 0\n${members}\nbuild() { Column() { ${body} } } }`;

test('compile() gives code, a map and diagnostics, and throws only for a wrong call', () => {
  expect(Object.keys(compile('', { fileName: 'a.ets' })).sort()).toEqual(['code', 'diagnostics', 'map']);
  expect(compile('let = = 1', { fileName: 'a.ets' })).toMatchObject({
    code: '',
    diagnostics: [{ severity: 'error', line: 1 }],
  });
  expect(() => compile(Buffer.from('a'), { fileName: 'a.ets' })).toThrow('as a string');
  expect(() => compile('a')).toThrow('fileName');
  expect(() => compile('a', { fileName: 'a.ets', semantics: 'Device' })).toThrow("'fine' or 'device'");
});

test('compileModule() says what a file uses', () => {
  const source = `import { router } from '@kit.ArkUI'\nimport { Child } from './Child'
    ${page("Text('a').fontColor(Color.Red).onClick(() => router.back())\nChild().width(this.n)\nForEach([], () => {})")}`;
  expect(compileModule(source, { fileName: 'a.ets' })).toMatchObject({
    uses: {
      components: ['Column', 'Text', '__Common__', 'ForEach'],
      attributes: ['fontColor', 'onClick', 'width'],
      globals: ['Color'],
      modules: ['@ohos.router'],
    },
    imports: ['arkgrain/internal', 'arkgrain/internal/kits/router', './Child'],
    structs: ['Page'],
  });
});

test('places show the base name or the given one, or are left out', () => {
  const source = page('Text(`${this.n}`)');
  expect(compiled(source, { fileName: 'C:\\app\\Page.ets' })).toContain("'Page.ets:3:22'");
  expect(compiled(source, { placeName: "it's/页.ets" })).toContain(`"it's/页.ets:3:22"`);
  expect(compiled(source, { places: false })).not.toContain('.ets');
});

test('the entry is the default export only if the file has none', () => {
  const { exports } = runModule(compiled(`${page('')}\nexport default 1`));
  expect([exports.$entry.name, exports.default]).toEqual(['Page', 1]);
});

describe('platform modules', () => {
  test('one that the user supplies may export its members by name or by default', () => {
    const source = `import sensor, { on } from '@ohos.sensor'\nimport { vibrator } from '@kit.SensorServiceKit'\nimport { add } from 'libentry.so'
      log(sensor.on, on, vibrator.start, add)`;
    const modules = { '@ohos.sensor': 'named', '@ohos.vibrator': 'whole', 'libentry.so': 'whole' };
    const { logs } = runModule(compiled(source, { modules }), {
      named: { on: 1 },
      whole: { default: { start: 2, add: 3 } },
    });
    expect(logs).toEqual([[1, 1, 2, 3]]);
  });

  test('a kit can be imported as a namespace', () => {
    const code = compiled("import * as kit from '@kit.PerformanceAnalysisKit'\nlog(kit.hilog)");
    expect(runModule(code, { 'arkgrain/internal/kits/hilog': { default: 'hilog' } }).logs).toEqual([['hilog']]);
  });

  test('a missing call is guarded only where a throw would cost the page', () => {
    const isGuarded = (code: string) => compiled(`import sensor from '@ohos.sensor'\n${code}`).includes('ark.attempt');
    const guarded = ['sensor.a().b()', 'class A { x = sensor.a() }', 'class A { constructor() { sensor.a() } }'];
    const unguarded = [
      'function f() { sensor.a() }',
      'try { sensor.a() } catch {}',
      'sensor.a(await 1)',
      'class A { x = () => sensor.a() }',
    ];
    expect([...guarded, ...unguarded].filter(isGuarded)).toEqual(guarded);
  });

  test('a missing call that should give a promise rejects', async () => {
    const source =
      "import sensor from '@ohos.sensor'\nexport const ask = () => sensor.a().then(() => 0).catch((error) => error.code)";
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    expect(await runModule(compiled(source)).exports.ask()).toBe(801);
  });
});

test('a builder whose arguments await is called outside UI', async () => {
  const source = `@Builder function row(text: string) { Text(text) }
    export async function later() { return row(await 'awaited') }
    @Entry @Component struct Page { @BuilderParam content: () => void; build() { Row() { this.content() } } }`;
  const { later, $entry } = runModule(compiled(source)).exports;
  expect(render($entry, { content: await later() }).texts()).toEqual(['awaited']);
});

test('a builder can draw before its declaration is reached', () => {
  const source = `@Component struct Host { @BuilderParam content: () => void; build() { Row() { this.content() } } }
    import { render } from 'testing'
    log(render(Host, { content: outer }).texts())
    @Builder function outer() { inner() }
    @Builder function inner() { Text('early') }`;
  expect(runModule(compiled(source), { testing: { render } }).logs).toEqual([[['early']]]);
});

test('a resource that cannot be hoisted is bound, since it follows dark mode and the language', () => {
  expect(compiled("@Styles function card() { .border({ color: $r('app.color.edge') }) }")).toContain('ark.bind(');
});

test('@Builder on build() changes nothing', () => {
  const { texts } = open('@Entry @Component struct Page { @Builder build() { Text("drawn") } }');
  expect(texts()).toEqual(['drawn']);
});

describe('ark.same', () => {
  const context = `import { Mode, Limits, Imported } from './a'
    enum Own { A }
    type Id = string | number
    interface Row { id: Id; cells: string[] }
    class Box { size = 1; items: Box[] = []; next?: Box; constructor(public name: string) {} label(): string { return '' } }
    class Bigger extends Box {}
    class List extends Array<number> {}
    function test<T>(x, text: string, id: Id, row: Row, box: Box, bigger: Bigger, list: List, generic: T, other: Imported, { inside = 1 }) {
      const count = 0; let later = null;`;
  const isRewritten = (operand: string) => compiled(`${context} return x === ${operand} }`).includes('ark.same');

  test('is not used if one side is evidently no array', () => {
    const operands = [
      '1',
      '`${x}`',
      'null',
      'undefined',
      '-x',
      'x + x',
      'typeof x',
      'x.length',
      '(x ? 1 : 2)',
      'Own.A',
      'Color.Red',
      'text',
      'id',
      'count',
      'row.id',
      'row.cells[0]',
      'box',
      'box.size',
      'box.name',
      'box.next!.size',
      'box.label()',
      'bigger.size',
    ];
    expect(operands.filter(isRewritten)).toEqual([]);
  });

  test('is used otherwise', () => {
    const operands = [
      'Mode.Edit',
      'x.y',
      '(x ?? 1)',
      'Limits.ALL',
      'row.cells',
      'box.items',
      'list',
      'generic',
      'other',
      'later',
      'inside',
      'x()',
    ];
    expect(operands.filter(isRewritten)).toEqual(operands);
  });
});

describe('nesting up to the limits compiles, and past them is refused', () => {
  const repeat = (count: number, open: string, inside: string, close: string) =>
    open.repeat(count) + inside + close.repeat(count);
  const shapes = {
    elements: (n) => page(repeat(n, 'Row() {', 'Text(`${this.n}`)', '}')),
    branches: (n) => page(repeat(n, 'if (this.n) {', 'Text()', '}')),
    'else if': (n) => page(repeat(n, 'if (this.n) { Text() } else ', '{}', '')),
    loops: (n) => page(repeat(n, 'ForEach([], (item: string) => {', 'Text(item)', '})')),
    attributes: (n) => page(`Text()${'.width(this.n)'.repeat(n)}`),
    'constant operators': (n) => page(`Text(${'1 + '.repeat(n)}1)`),
    operators: (n) => `let a = b as B${' === b'.repeat(n)}`,
    conditionals: (n) => `let a = ${'b! ? 1 : '.repeat(n)}1`,
    calls: (n) => `let c = (a as A)${'.b()'.repeat(n)}`,
    arrows: (n) => `let a = ${'(b: B) => '.repeat(n)}1`,
    classes: (n) => `let a = ${repeat(n, 'class { x: X = ', '1', '}')}`,
    objects: (n) => `let a = ${repeat(n, '{\nb: ', '1 as B', '}')}`,
    namespaces: (n) => repeat(n, 'export namespace A { export let b = b;', '', '}'),
  };

  test.each(Object.entries(shapes))('%s', (_, shape) => {
    let [deepest, refused] = [1, LIMITS.treeDepth + 1];
    while (refused - deepest > 1) {
      const depth = (deepest + refused) >> 1;
      const { diagnostics } = compile(shape(depth), { fileName: 'a.ets' });
      // A stack overflow is reported at the start of the file; a limit, where it is passed.
      expect(diagnostics.filter(({ line, column }) => line === 1 && column === 1)).toEqual([]);
      if (diagnostics.length === 0) deepest = depth;
      else refused = depth;
    }
    expect(deepest).toBeGreaterThan(60);
    const script = compiled(shape(deepest)).replace(/^(import .*|export \{.*|export )/gm, '');
    expect(() => new Script(script)).not.toThrow();
  });
});
