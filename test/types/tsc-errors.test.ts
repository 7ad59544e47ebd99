import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import transformProgram from '../../src/tooling/tsc/index.js';
import { folderWith } from '../support/scratch.js';
import { TALLY, PLUGIN, pageOf, tsconfig, tscProject } from './tsc-project.js';

test('type errors and broken rules are reported in the source, and --noEmit writes nothing', async () => {
  const project = await tscProject({
    'src/Tally.ets': TALLY,
    'src/Page.ets': pageOf('./Tally', `Tally({ count: $count, label: 1 }); Tally()`),
  });
  const { status, output } = await project.tspc('--noEmit');
  expect(output)
    .toBe(`src/Page.ets(4,47): error TS2322: Type 'number' is not assignable to type 'ResourceStr | undefined'.
src/Page.ets(4,60): error TS99000: missing-argument: 'Tally' needs a value for its @Link field 'count'.
  Pass it: Tally({ count: … }).
`);
  expect(status).not.toBe(0);
  expect(existsSync(join(project.dir, 'out'))).toBe(false);

  const pretty = (await project.tspc('--noEmit', '--pretty')).output;
  expect(pretty).toContain('build() { Column() { Tally({ count: $count, label: 1 }); Tally() } }');
  expect(pretty).not.toMatch(/ArkUI\.|declare function/);
});

test('the strictest options find nothing in a sound program, and a warning does not fail the build', async () => {
  const flags =
    'noUnusedLocals noUnusedParameters noImplicitOverride exactOptionalPropertyTypes noUncheckedIndexedAccess isolatedModules declaration';
  const options = {
    ...Object.fromEntries(flags.split(' ').map((flag) => [flag, true])),
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    lib: ['es2022', 'dom'],
  };
  const page = `import sensor from '@ohos.sensor';
import { Tally } from './Tally';
const logged = (_target: object, _key: string): void => {};
export class Half { half = this.whole / 2; constructor(private whole: number) {} }
@Styles function boxed() { .padding(1) }
@Entry @Component struct Page {
  @State @Watch('changed') count: number = 1;
  @logged plain: number = 0;
  private changed() { sensor.on('a', (data) => data, { done: ({ a }) => a }); }
  aboutToAppear() {}
  build() { Row() { Tally({ count: $count }) }.boxed().onDragStart((event) => event) }
}`;
  const project = await tscProject({
    'tsconfig.json': tsconfig(options),
    'src/Tally.ets': TALLY,
    'src/Page.ets': page,
  });
  const { status, output } = await project.tspc();
  expect(output.match(/^\S.*?(warning|error) \S+/gm)).toEqual(['src/Page.ets:1:20 - warning missing-module:']);
  expect(status).toBe(0);
});

test('a syntax error and a legacy encoding are errors in their files, which are not written', async () => {
  const project = await tscProject({
    'src/Broken.ets': '@Component struct Broken {\n  build() { Text(1 +) }\n}',
    'src/Old.ets': Buffer.from([...Buffer.from('// '), 0xc4, 0xe3, 0xba, 0xc3]),
  });
  const { output } = await project.tspc();
  expect(output).toContain('src/Broken.ets(2,21): error TS99000: syntax-error');
  expect(output).toContain('src/Old.ets(1,1): error TS99000: legacy-encoding');
  expect(existsSync(join(project.dir, 'out/Broken.js'))).toBe(false);
});

test('an entry without transformProgram is told what to add', async () => {
  const project = await tscProject({
    'tsconfig.json': tsconfig({ plugins: [{ transform: 'arkgrain/tsc' }] }),
    'src/Tally.ets': TALLY,
  });
  const { status, output } = await project.tspc();
  expect(output).toContain('"transformProgram": true');
  expect(output).not.toContain('    at ');
  expect(status).not.toBe(0);
});

test.each([
  [{}, {}, { version: '5.4.5', versionMajorMinor: '5.4' }, 'TypeScript 5.9 and 6, and this is 5.4.5'],
  [{ semantics: 'coarse' }, {}, {}, '`semantics` must be "fine" or "device"'],
  [{ semantic: 'device' }, {}, {}, '`semantic` is not an option'],
  [{ modules: { '@ohos.sensor': './gone' } }, {}, {}, '`./gone`, which does not exist'],
  [{}, { outFile: 'all.js' }, {}, 'out-file-unsupported'],
  [{}, { target: ts.ScriptTarget.ES5 }, {}, 'target-too-old'],
])('a set-up that cannot work is refused: %j %j %j', (entry, options, version, message) => {
  const given = ts.createProgram([], { ...options, configFilePath: join(folderWith({}), 'tsconfig.json') });
  const program = transformProgram(given, undefined, { ...PLUGIN, ...entry }, { ts: { ...ts, ...version } });
  expect(program.getOptionsDiagnostics().map(({ messageText }) => messageText)).toEqual([
    expect.stringContaining(message),
  ]);
  expect(program.emit().emitSkipped).toBe(true);
});
