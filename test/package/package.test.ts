import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { bundlerProject } from '../bundlers/harness.js';
import { tarball } from '../support/install.js';
import { checkout, mustRun, run } from '../support/scratch.js';

const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));

beforeAll(() => bundlerProject({}));

test('publint finds nothing to mend', async () => {
  const { status, output } = await run(checkout, 'npx', 'publint', 'run', await tarball(), '--strict');
  expect(status, output).toBe(0);
});

test('the types resolve under Node and bundlers', async () => {
  const { status, output } = await run(checkout, 'npx', 'attw', await tarball(), '--profile', 'esm-only');
  expect(status, output).toBe(0);
});

test('the tarball holds the build and no sources, tests or examples', async () => {
  const names = (await mustRun(checkout, 'tar', '-tzf', await tarball())).trim().split('\n');
  const tops = new Set(names.map((name) => name.split('/')[1]));
  expect([...tops].filter((top) => top !== 'README.md').sort()).toEqual(['LICENSE', 'dist', 'package.json', 'types']);
});

test('every entry loads through import and through require', async () => {
  const entries = Object.keys(manifest.exports).filter((entry) => !/\*|\.json$|device/.test(entry));
  const project = await bundlerProject({
    'load.cjs': `(async () => {
      for (const entry of ${JSON.stringify(entries)}) {
        const name = 'arkgrain' + entry.slice(1);
        const [required, imported] = [require(name), await import(name)];
        if (Object.keys(imported).some((key) => key !== 'module.exports' && required[key] !== imported[key])) throw new Error(name);
      }
      console.log(typeof require('arkgrain').compile, typeof require('arkgrain/webpack').default, typeof require('arkgrain/webpack'));
    })();`,
  });
  expect(await project.run('node', 'load.cjs')).toMatchObject({ status: 0, stdout: 'function function function\n' });
});

test('the command runs and builds a page', async () => {
  const project = await bundlerProject({ 'A.ets': `@Entry @Component struct A { build() { Text('installed') } }` });
  const ran = await project.run('npx', '--no', 'arkgrain', 'run', 'A.ets', '--json');
  expect(JSON.parse(ran.stdout).steps[0].texts).toEqual(['installed']);
  expect(await project.run('npx', '--no', 'arkgrain', 'build', 'A.ets', '-o', 'site')).toMatchObject({ status: 0 });
  expect(project.read('site/index.html')).toContain('<script src="app-');
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(checkout, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
