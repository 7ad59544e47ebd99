import { createRequire } from 'node:module';
import { join } from 'node:path';
import ownTypeScript from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { effect, flush } from '../../src/runtime.js';
import transformer from '../../src/tooling/transformer.js';
import { usesArkUI } from '../../transforms/compile.js';
import { installedProject } from '../support/install.js';
import { runModule } from './run-module.js';

/** tsc's own emit of `main.ts`, which may import `./parts`. */
function emit(ts, source: string, options: object, before = [transformer(undefined, {}, { ts })]): string {
  const files = {
    'main.ts': source,
    'parts.ts': 'export const start = 1, list = [1]; export interface Shape {} export class Base { id = 1 }',
  };
  const compilerOptions = ts.convertCompilerOptionsFromJson({ noLib: true, types: [], ...options }, '.').options;
  const host = {
    ...ts.createCompilerHost(compilerOptions),
    getCurrentDirectory: () => '/',
    directoryExists: () => true,
    fileExists: (name) => name.slice(1) in files,
    getSourceFile: (name, version) => files[name.slice(1)] && ts.createSourceFile(name, files[name.slice(1)], version),
  };
  const program = ts.createProgram(['/main.ts'], compilerOptions, host);
  let code = '';
  program.emit(program.getSourceFile('/main.ts'), (_, text) => (code = text), undefined, false, { before });
  return code;
}

const hilog = { info: () => 'logged' };
const modules = {
  './parts': {
    start: 1,
    list: [1],
    Base: class {
      id = 1;
    },
  },
  'arkgrain/internal/kits/hilog': { default: hilog },
  'arkgrain/internal/kits/state-management': { default: { UIUtils: 'utilities' } },
  'arkgrain/runtime': { flush },
};

const MODEL = `
  import { Base, list, start, Shape } from './parts'
  import hilog from '@ohos.hilog'
  import { BusinessError } from '@ohos.base'
  import { Observed, flush } from 'arkgrain/runtime'
  export { hilog }
  export { UIUtils as utilities } from '@kit.ArkUI'
  export let made = 0
  import { UIUtils, Type } from '@kit.ArkUI'
  const whole = (type: any) => type
  const own = (_: unknown, key: any) => { log('decorated', key.name ?? key) }

  @Observed
  export class Card extends Base implements Shape {
    title: string = hilog.info() + UIUtils
    count = start + this.size + made++
    tags: number[] = list
    options = { start, hilog: typeof hilog }
    #secret = this.count
    static first = new Card(0)
    static second = this.first
    constructor(public size: number, error?: BusinessError) { super() }
    @own hasList() { flush(); return this.tags === list && this.#secret > 0 }
  }
  export class Sub extends Card { title: string }

  @Observed @whole
  export class Mixed { first = 1; @own second = this.first + 1; third = this.second + 1 }

  @ObservedV2
  export default class {
    @Trace static shared = start
    @Type(Card) @Trace card = new Card(1)
    @Monitor('card') changed() {}
  }
  export namespace Inner { export const base = 5; @Observed export class Box { value = base } }
`;

const settings = ['es2015', 'es2022'].flatMap((target) =>
  ['commonjs', 'esnext'].flatMap((module) =>
    [true, false].flatMap((useDefineForClassFields) =>
      [true, false].map((experimentalDecorators) => ({
        target,
        module,
        useDefineForClassFields,
        experimentalDecorators,
      })),
    ),
  ),
);

describe.each(['6', '5.9'])('in the emit of TypeScript %s', (version) => {
  let ts = ownTypeScript;
  beforeAll(async () => {
    if (version === '6') return;
    const project = await installedProject({}, { packages: ['typescript@5.9.3'] });
    ts = createRequire(join(project.dir, 'main.js'))('typescript');
  });

  test.each(settings)('%j', (options) => {
    expect(ts.version.startsWith(version)).toBe(true);
    const { exports, logs } = runModule(emit(ts, MODEL, options), modules);
    expect(logs).toEqual([
      ['decorated', 'hasList'],
      ['decorated', 'second'],
    ]);
    expect([exports.hilog, exports.utilities]).toEqual([hilog, 'utilities']);

    const card = new exports.Sub(10);
    expect({ ...card }).toEqual({
      id: 1,
      size: 10,
      title: 'loggedutilities',
      count: 12,
      tags: [1],
      options: { start: 1, hilog: 'object' },
    });
    expect([card.hasList(), exports.made]).toEqual([true, 2]);
    const mixed = new exports.Mixed();
    expect(JSON.stringify(mixed)).toBe('{"first":1,"second":2,"third":3}');
    expect(exports.Card.second.size).toBe(0);
    expect(new exports.default().card.size).toBe(1);

    const box = new exports.Inner.Box();
    const seen: unknown[] = [];
    const stop = effect(() => seen.push(`${card.title} ${box.value} ${exports.default.shared} ${mixed.second}`));
    for (const change of [
      () => card.count++,
      () => (card.title = 'new'),
      () => box.value++,
      () => exports.default.shared++,
      () => mixed.second++,
    ]) {
      change();
      flush();
    }
    stop();
    expect(seen).toEqual(['loggedutilities 5 1 2', 'new 5 1 2', 'new 6 1 2', 'new 6 2 2', 'new 6 2 3']);
  });

  test('a file without imports becomes a module', () => {
    const code = emit(ts, '@Observed class A { x = 1 }\nlog({ ...new A() })', {
      module: 'commonjs',
      target: 'es2022',
      moduleDetection: 'legacy',
    });
    expect(code).toContain('require(');
    expect(runModule(code).logs).toEqual([[{ x: 1 }]]);
  });
});

const foreign = {
  'another library’s decorators': "import { Observed, State } from 'other'\n@Observed class A { @State x = [] === [] }",
  'an unknown decorator': '@Injectable() class A { x = 1 }',
  'its own names': "import { Color } from 'three'\nenum Axis { X }\nlet AppStorage = [Color.NAMES, Axis.X]",
  'the browser’s globals': 'const image = new ImageData(1, 1), path = new Path2D()',
  'our names in types, keys, strings and comments':
    "let a: Color = { Color: 'AppStorage' }.Color // @Observed @ohos.router",
};

describe('a file that uses nothing of ours is left alone', () => {
  test.each(Object.entries(foreign))('%s', (_, source) => {
    const options = { target: 'es2022', experimentalDecorators: true };
    expect(emit(ownTypeScript, source, options)).toBe(emit(ownTypeScript, source, options, []));
    expect(usesArkUI(source)).toBe(false);
  });

  test.each([
    'class A { @Track x = 1 }',
    "AppStorage.set('a', 1)",
    "import a from '@kit.ArkUI'",
    "import('@ohos.router')",
  ])('unlike %s', (source) => {
    expect(usesArkUI(source)).toBe(true);
  });

  test('and so are the other classes of a file that does', () => {
    const code = emit(
      ownTypeScript,
      '@Observed class A {}\nclass Plain { x?: number }\nlog(Object.keys(new Plain()))',
      { target: 'es2022' },
    );
    expect(runModule(code).logs).toEqual([[['x']]]);
  });
});

test('it works under transpileModule, ts.transform, and after another transformer', () => {
  const ts = ownTypeScript;
  const source = "@Observed export class A { x = 'written'; y = [this.x] }";
  const rewrite = (context) => (file) => {
    const visit = (node) =>
      ts.isStringLiteral(node) ? ts.factory.createStringLiteral('rewritten') : ts.visitEachChild(node, visit, context);
    return visit(file);
  };
  const { outputText } = ts.transpileModule(source, { transformers: { before: [rewrite, transformer()] } });
  expect(outputText).toContain('ark.observed');
  expect({ ...new (runModule(outputText).exports.A)() }).toEqual({ x: 'rewritten', y: ['rewritten'] });

  const [file] = ts.transform(ts.createSourceFile('a.ts', source, ts.ScriptTarget.Latest), [transformer()]).transformed;
  expect({ ...new (runModule(ts.createPrinter().printFile(file)).exports.A)() }).toEqual({
    x: 'written',
    y: ['written'],
  });
});

test('a broken rule is reported to whoever listens, and else thrown', () => {
  const source = 'class A {\n  @Trace x = 1\n}';
  expect(() => emit(ownTypeScript, source, {})).toThrow(/main\.ts:2:3 - error /);
  const reported: ownTypeScript.Diagnostic[] = [];
  emit(ownTypeScript, source, {}, [
    transformer(undefined, {}, { addDiagnostic: (diagnostic) => reported.push(diagnostic) }),
  ]);
  expect(reported).toMatchObject([{ start: source.indexOf('@'), category: ownTypeScript.DiagnosticCategory.Error }]);
  expect(() => transformer(undefined, { semantics: 'coarse' })).toThrow("'fine' or 'device'");
});
