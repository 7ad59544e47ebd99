import { beforeAll, expect, test } from 'vitest';
import { BUNDLERS, bundle, bundlerProject, outputOf } from '../bundlers/harness.js';
import type { InstalledProject } from '../support/install.js';
import { TSPC, tsconfig } from '../types/tsc-project.js';

const PAGE = `@Entry @Component export struct Page {
  @State count: number = 0;
  build() { Row() { Button(\`Count \${this.count}\`).onClick(() => this.count++) } }
}`;

const MAIN = `import { render } from 'arkgrain/testing';
import { Page } from './Page';
const screen = render(Page);
screen.getByText('Count 0').click();
console.log(screen.texts().join());`;

let project: InstalledProject;

beforeAll(async () => {
  const files = { 'src/Page.ets': PAGE, 'src/main.js': MAIN, 'src/start.ts': MAIN, 'tsconfig.json': tsconfig() };
  project = await bundlerProject(files, 'git');
  await bundle(
    project,
    BUNDLERS.map((bundler) => ({ folder: 'src', bundler })),
  );
});

test.each(BUNDLERS)('installed from git, %s builds a page', async (bundler) => {
  expect(await outputOf(project, { folder: 'src', bundler })).toBe('Count 1\n');
});

test('installed from git, tspc builds a page', async () => {
  expect(await project.run('node', TSPC)).toMatchObject({ status: 0, output: '' });
  expect((await project.run('node', 'out/start.js')).output).toBe('Count 1\n');
});

test('installed from git, the command runs and builds a page', async () => {
  const ran = await project.run('npx', '--no', 'arkgrain', 'run', 'src/Page.ets', '--json');
  expect(JSON.parse(ran.stdout).steps[0].texts).toEqual(['Count 0']);
  expect(await project.run('npx', '--no', 'arkgrain', 'build', 'src/Page.ets', '-o', 'site')).toMatchObject({
    status: 0,
  });
  expect(project.read('site/index.html')).toContain('<script src="app-');
});
