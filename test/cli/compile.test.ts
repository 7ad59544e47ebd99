import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkout, folderWith, run, writeFiles } from '../support/scratch.js';
import { arkgrain, counter } from './cli.js';

test('one file goes to standard output, under either semantics', async () => {
  const folder = folderWith({ 'Page.ets': counter });
  expect((await arkgrain(folder, 'compile', 'Page.ets')).stdout).toMatch(/from ['"]arkgrain\/internal['"]/);
  expect((await arkgrain(folder, 'compile', 'Page.ets', '--semantics', 'device')).stdout).toContain(
    'arkgrain/internal/device',
  );
});

test('a file compiles without its packages, and is printed even without its neighbours', async () => {
  const folder = folderWith({ 'a.ets': "export * from 'not-installed';", 'b.ets': "export * from './gone';" });
  const statusOf = async (...args: string[]) => (await arkgrain(folder, 'compile', ...args)).status;
  expect([await statusOf('a.ets', '-o', 'out'), await statusOf('b.ets'), await statusOf('b.ets', '-o', 'out')]).toEqual(
    [0, 0, 1],
  );
});

test('Node runs the output, and its maps lead back to the source', async () => {
  const folder = folderWith({
    'package.json': '{ "type": "commonjs" }',
    'src/main.ets': `import { effect, flush } from 'arkgrain/runtime';
import { Card } from './模型 #1';
const card = new Card();
effect(() => console.log(card.title, "from './模型 #1'"));
card.title = 'b';
flush();
import('../shared/fail').then(({ fail }) => fail());`,
    'src/模型 #1/Index.ets': "export { Card, Titled } from './card';",
    'src/模型 #1/card.ts':
      "export interface Titled { title: string }\n@Observed export class Card { title: string = 'a' }",
    'shared/fail.ets': "export function fail(): void {\n  throw new Error('mapped');\n}",
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(checkout, join(folder, 'node_modules/arkgrain'), 'junction');
  expect(await arkgrain(folder, 'compile', 'src/main.ets', '-o', 'out')).toMatchObject({ status: 0, stderr: '' });
  const { stdout, stderr } = await run(folder, process.execPath, '--enable-source-maps', 'out/src/main.js');
  expect(stdout).toBe("a from './模型 #1'\nb from './模型 #1'\n");
  expect(stderr).toContain('shared/fail.ets:2:9');
});

test('a compile error leaves the last output whole', async () => {
  const folder = folderWith({ 'src/a.ets': 'export const a = 1;', 'src/b.ets': 'export const b = 1;' });
  await arkgrain(folder, 'compile', 'src', '-o', 'out');
  writeFiles(folder, { 'src/a.ets': 'export const a = 2;', 'src/b.ets': 'export const b = ;' });
  expect((await arkgrain(folder, 'compile', 'src', '-o', 'out')).status).toBe(1);
  expect(readFileSync(join(folder, 'out/a.js'), 'utf8')).toContain('a = 1');
});

test('a source is never overwritten, though output may lie beside it', async () => {
  const folder = folderWith({ 'a.ets': 'export const a = 1;', 'a.js': 'mine', 'b.ets': 'export const b = 1;' });
  const { status, stderr } = await arkgrain(folder, 'compile', '.', '-o', '.');
  expect([status, stderr, readFileSync(join(folder, 'a.js'), 'utf8')]).toEqual([
    1,
    expect.stringContaining('output-overwrites'),
    'mine',
  ]);
  expect((await arkgrain(folder, 'compile', 'b.ets', '-o', '.')).status).toBe(0);
  expect(['b.js', 'package.json'].map((name) => existsSync(join(folder, name)))).toEqual([true, false]);
});

test('two sources for one output are refused', async () => {
  const { status, stderr } = await arkgrain(folderWith({ 'a.ets': '', 'a.ts': '' }), 'compile', '.', '-o', 'out');
  expect([status, stderr]).toEqual([1, expect.stringContaining('output-collision')]);
});
