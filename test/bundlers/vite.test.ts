import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { filesBelow } from '../../src/tooling/project/files.js';
import { newPage } from '../support/browser.js';
import { checkout, folderWith } from '../support/scratch.js';
import { editUntil } from '../support/watching.js';
import { bundlerProject } from './harness.js';

const folder = join(checkout, 'examples/vite-vitest');
const files = filesBelow(folder, (path) => !/node_modules$|dist$/.test(path));
const EXAMPLE = Object.fromEntries(files.map((file) => [relative(folder, file), readFileSync(file, 'utf8')]));

beforeAll(() => bundlerProject({}));

/** Starts Vite's dev or preview server, and gives its address. */
function startVite(cwd: string, command: string): Promise<string> {
  const env = { ...process.env, NODE_ENV: undefined, NO_COLOR: '1' };
  const child = spawn(
    process.execPath,
    ['../node_modules/vite/bin/vite.js', command, '--host', '127.0.0.1', '--port', '0'],
    { cwd, env },
  );
  const exited = once(child, 'exit');
  onTestFinished(async () => void (child.kill() && (await exited)));
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => /http:\S+/.exec(chunk)?.forEach((url) => resolve(url)));
    child.stderr.on('data', (chunk) => reject(new Error(chunk)));
  });
}

test("the example's tests pass, the one in .ets too", async () => {
  const { status, output } = await (await bundlerProject(EXAMPLE)).run('npm', 'test');
  expect(output).toMatch(/Test Files +2 passed/);
  expect(status).toBe(0);
});

test("the example's types check, with `mount` and `render`", async () => {
  const { status, output } = await (await bundlerProject(EXAMPLE)).run('npx', '--no', 'arkgrain', 'check', '.');
  expect(output).toContain(': 0 errors');
  expect(status).toBe(0);
});

test.each(['dev', 'preview'])('the example works in a browser under vite %s', async (command) => {
  const project = await bundlerProject(EXAMPLE);
  if (command === 'preview') expect(await project.run('npm', 'run', 'build')).toMatchObject({ status: 0, stderr: '' });
  const page = await newPage();
  await page.goto(await startVite(project.dir, command), { timeout: 60_000 });
  await page.locator('#add-Tea').click();
  await page.getByText('Total: 4').waitFor();
  expect((await page.errors()).filter((error) => !error.includes('404'))).toEqual([]);
});

test('vite dev reads UTF-16, follows an edit of a resource, and serves no .ets from outside', async () => {
  const strings = (value: string) => ({
    'resources/base/element/string.json': JSON.stringify({ string: [{ name: 'a', value }] }),
  });
  const source = `@Component export struct Basket { build() { Text($r('app.string.a')) } }`;
  const utf16 = Buffer.from(`\ufeff${source}`, 'utf16le');
  const project = await bundlerProject({ ...EXAMPLE, 'src/Basket.ets': utf16, ...strings('Before') });
  const page = await newPage();
  await page.goto(await startVite(project.dir, 'dev'), { timeout: 60_000 });
  await page.getByText('Before').waitFor();
  await editUntil(
    () => project.write(strings('After')),
    async () => expect(await page.getByText('After').count()).toBe(1),
  );
  const outside = join(folderWith({ 'Outside.ets': utf16 }), 'Outside.ets');
  expect((await fetch(new URL(`/@fs${outside}?import`, page.url()))).status).toBe(403);
});

test('Vitest points at the .ets line and column of a throw, and has the resources', async () => {
  const project = await bundlerProject({
    'vite.config.ts': EXAMPLE['vite.config.ts'],
    'resources/base/element/string.json': '{ "string": [{ "name": "go", "value": "Go" }] }',
    'src/Page.ets': `@Component export struct Page {
  @State items: string[] = ['a'];
  build() { Column() {
    Text(this.items[0].toUpperCase())
    Button($r('app.string.go')).onClick(() => { throw new Error('no'); })
    Button('Empty').onClick(() => this.items.pop())
  } }
}`,
    'src/Page.test.ets': `import { render } from 'arkgrain/testing';
import { test } from 'vitest';
import { Page } from './Page';
test('handler', () => render(Page).getByText('Go').click());
test('binding', () => render(Page).getByText('Empty').click());`,
  });
  const { output } = await project.run('npx', 'vitest', 'run');
  expect(output).toMatch(/❯ .*src\/Page\.ets:5:55/);
  expect(output).toMatch(/❯ .*src\/Page\.ets:4:24/);
});
