import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { checkout } from '../support/scratch.js';
import { TALLY, MAIN, PLUGIN, pageOf, tsconfig, tscProject } from './tsc-project.js';

const APP = { 'src/Tally.ets': TALLY, 'src/Page.ets': pageOf('./Tally'), 'src/main.ts': MAIN };
const CLEAN = { status: 0, output: '' };

describe.each(['typescript', 'typescript@5.9.3'])('%s', (typescript) => {
  test('the example builds and runs: an effect ignores other fields, and a spread gives the fields', async () => {
    const project = await tscProject({}, typescript);
    cpSync(join(checkout, 'examples/tsc-plugin'), project.dir, {
      recursive: true,
      filter: (path) => !/node_modules$/.test(path),
    });
    expect(await project.run('npx', 'tspc')).toMatchObject(CLEAN);
    expect(await project.node('out/main.js')).toBe(
      `effect: 1 l\n[ '1 l', '60 °C', 'Heat' ]\neffect: 2 l\n{ litres: 2, degrees: 60 }\n`,
    );
  });

  test('the plugin entry is all that tsconfig.json needs, also for .ets files alone', async () => {
    const only = JSON.stringify({ compilerOptions: { plugins: [PLUGIN] } });
    const type = typescript === 'typescript' ? 'module' : 'commonjs';
    const files = { 'Tally.ets': TALLY, 'Page.ets': pageOf('./Tally'), 'main.ets': MAIN };
    const project = await tscProject(
      { ...files, 'tsconfig.json': only, 'package.json': JSON.stringify({ type }) },
      typescript,
    );
    expect(await project.tspc()).toMatchObject(CLEAN);
    expect(await project.node('main.js')).toBe('Count 2\n');
  });
});

test('declarations that an earlier build wrote beside the sources are no inputs', async () => {
  const options = { declaration: true, outDir: undefined };
  const project = await tscProject({
    'tsconfig.json': tsconfig(options),
    'src/Tally.ets': TALLY,
    'src/Tally.d.ts': 'export {};',
  });
  expect(await project.tspc()).toMatchObject(CLEAN);
  expect(project.read('src/Tally.d.ts')).toContain('class Tally');
});

test('CommonJS for an older target runs', async () => {
  const model = `@Observed export class Box { size = 1; }\nexport const stored = AppStorage.setAndLink('a', 2).get();`;
  const main = `import { Box, stored } from './model';\n${MAIN}\nconsole.log({ ...new Box() }, stored);`;
  const options = { module: 'commonjs', target: 'es2017' };
  const files = {
    ...APP,
    'src/model.ts': model,
    'src/main.ts': main,
    'package.json': '{}',
    'tsconfig.json': tsconfig(options),
  };
  const project = await tscProject(files);
  expect(await project.tspc()).toMatchObject(CLEAN);
  expect(project.read('out/Page.js')).toContain(`require('./Tally.js')`);
  expect(await project.node('out/main.js')).toBe('Count 2\n{ size: 1 } 2\n');
});

test('every way to name a file, and types passed on without `type`, reach Node', async () => {
  const project = await tscProject({
    'tsconfig.json': tsconfig({ paths: { '@ui/*': ['./src/ui/*'] }, verbatimModuleSyntax: true }),
    'src/shapes.ts': `export interface Shape { sides: number }\nexport const enum Sides { Square = 4 }`,
    'src/ui/Tally.ets': TALLY,
    'src/ui/index.ets': `import { Shape as Form } from '../shapes';
      export { Shape, Sides } from '../shapes.js'; export { Form }; export { Tally } from './Tally.ets';`,
    'src/Page.ets': pageOf('./ui'),
    'src/文 件.ets': `import { Shape, Sides } from '@ui/index'; export const square: Shape = { sides: Sides.Square };`,
    'src/main.ts': `${MAIN}\nconsole.log((await import('./文 件')).square);`,
  });
  expect(await project.tspc()).toMatchObject(CLEAN);
  expect(await project.node('out/main.js')).toBe('Count 2\n{ sides: 4 }\n');
});

test.each(['sourceMap', 'inlineSourceMap'])('with %s, a throw points into the .ets file', async (option) => {
  const page = `@Entry @Component struct Page {
  build() {
    Row() { Text('Count 1').onClick(() => { throw new Error('no'); }) }
  }
}`;
  const project = await tscProject({
    'tsconfig.json': tsconfig({ [option]: true }),
    'src/Page.ets': page,
    'src/main.ts': MAIN,
  });
  expect(await project.tspc()).toMatchObject(CLEAN);
  expect(await project.node('out/main.js')).toContain(`${join('src', 'Page.ets')}:3:51`);
});

test('a library of structs serves another package, with the plugin and without', async () => {
  const library = tsconfig({ declaration: true, declarationMap: true, outDir: '../node_modules/tallies' });
  const project = await tscProject({
    'library/tsconfig.json': library,
    'library/src/Tally.ets': TALLY,
    'library/src/index.ts': `export { Tally } from './Tally';\nexport const tint = (colour: ResourceColor) => colour;`,
    'node_modules/tallies/package.json': '{ "name": "tallies", "type": "module", "exports": "./index.js" }',
    'src/Page.ets': pageOf('tallies'),
    'src/main.ts': MAIN,
    'plain/tsconfig.json': tsconfig({ plugins: [], noEmit: true, skipLibCheck: false, skipDefaultLibCheck: true }),
    'plain/src/use.ts': `import { Tally, tint } from 'tallies';\nTally({ count: 'a' });\ntint(true);`,
  });
  expect(await project.tspc('-p', 'library')).toMatchObject(CLEAN);
  expect(await project.tspc()).toMatchObject(CLEAN);
  expect(await project.node('out/main.js')).toBe('Count 2\n');
  expect((await project.run('npx', 'tsc', '-p', 'plain')).output.match(/^\S+ error TS\d+/gm)).toEqual([
    'plain/src/use.ts(2,9): error TS2322',
    'plain/src/use.ts(3,6): error TS2345',
  ]);

  const lines = project.read('node_modules/tallies/Tally.d.ts').split('\n');
  const line = lines.findIndex((text) => text.includes('label: ResourceStr'));
  const map = new TraceMap(project.read('node_modules/tallies/Tally.d.ts.map'));
  expect(originalPositionFor(map, { line: line + 1, column: lines[line].indexOf('label') })).toMatchObject({
    source: '../../library/src/Tally.ets',
    line: 4,
    column: 8,
  });
});

test('`semantics` and `modules` reach the compiler, and another transformer sees .ets files too', async () => {
  const plugins = [
    { ...PLUGIN, semantics: 'device', modules: { '@ohos.sensor': './src/shims/sensor' } },
    { transform: './shout.cjs' },
  ];
  const project = await tscProject({
    'tsconfig.json': tsconfig({ plugins }),
    'shout.cjs': `module.exports = (program, entry, { ts }) => (context) => (file) => {
      const visit = (node) => node.text === 'quiet' ? ts.factory.createStringLiteral('LOUD') : ts.visitEachChild(node, visit, context);
      return visit(file);
    };`,
    'src/shims/sensor.ts': 'export default { read: () => 7 };',
    'src/deep/a.ets': `import sensor from '@ohos.sensor'; export const a = [sensor.read(), 'quiet', Color.Red];`,
    'src/main.ts': `import sensor from '@ohos.sensor'; import { a } from './deep/a'; console.log(a.join(), sensor.read());`,
  });
  expect(await project.tspc()).toMatchObject(CLEAN);
  expect(project.read('out/deep/a.js')).toContain('arkgrain/internal/device');
  expect(await project.node('out/main.js')).toBe('7,LOUD,#ffff0000 7\n');
});
