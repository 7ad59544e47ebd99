import { expect, test } from 'vitest';
import { PLUGIN, tsconfig, tscProject } from './tsc-project.js';

const FILES = {
  'src/Box.ts': `import { Observed } from 'arkgrain/runtime';\n@Observed export class Box { size: number = 1; }`,
  'src/main.ts': `import { effect, flush } from 'arkgrain/runtime';
import { Box } from './Box.js';
const box = new Box();
effect(() => console.log(box.size));
box.size++;
flush();`,
};

test('arkgrain/transformer lowers a class under tspc, which knows an imported decorator', async () => {
  const options = { plugins: [{ transform: 'arkgrain/transformer' }], lib: ['es2022', 'dom'] };
  const project = await tscProject({ ...FILES, 'tsconfig.json': tsconfig(options) });
  expect(await project.tspc()).toMatchObject({ status: 0, output: '' });
  expect(await project.node('out/main.js')).toBe('1\n2\n');
});

test('transpileModule, as ts-loader calls it, lowers a class with either entry', async () => {
  const script = `const ts = require('ts-patch/compiler');
const source = ts.sys.readFile('src/Box.ts');
const compilerOptions = { target: 'es2022', module: 'esnext' };
for (const options of [
  { compilerOptions, transformers: { before: [require('arkgrain/transformer').default()] } },
  { compilerOptions: { ...compilerOptions, plugins: [${JSON.stringify(PLUGIN)}] } },
]) {
  const { outputText, diagnostics } = ts.transpileModule(source, { ...options, reportDiagnostics: true });
  console.log(outputText.includes('get size()'), outputText.includes('Observed'), diagnostics.length);
}`;
  const project = await tscProject({ ...FILES, 'transpile.cjs': script });
  expect(await project.node('transpile.cjs')).toBe('true false 0\ntrue false 0\n');
});
