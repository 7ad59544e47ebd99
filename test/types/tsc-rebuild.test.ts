import { spawn } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { editUntil } from '../support/watching.js';
import { TALLY, MAIN, TSPC, pageOf, tsconfig, tscProject } from './tsc-project.js';

const APP = { 'src/Tally.ets': TALLY, 'src/Page.ets': pageOf('./Tally'), 'src/main.ts': MAIN };
const CLEAN = { status: 0, output: '' };

test('--incremental writes only what changed, and remembers errors at their places', async () => {
  const project = await tscProject({
    ...APP,
    'src/other.ets': 'export const a = 1;',
    'tsconfig.json': tsconfig({ incremental: true }),
  });
  const written = () => statSync(join(project.dir, 'out/other.js')).mtimeMs;
  expect(await project.tspc()).toMatchObject(CLEAN);
  const first = written();

  project.write({ 'src/Tally.ets': TALLY.replace('count: number', 'count: string').replace('++', '') });
  const error = expect.stringMatching(/^src\/Page.ets\(4,32\): error TS2322/);
  expect((await project.tspc()).output).toEqual(error);
  expect((await project.tspc()).output).toEqual(error);

  project.write({ 'src/Tally.ets': TALLY.replace('++', ' += 5') });
  expect(await project.tspc()).toMatchObject(CLEAN);
  expect(await project.node('out/main.js')).toBe('Count 6\n');
  expect(written()).toBe(first);
});

test('--build follows a reference to a project of .ets files, and sees an edit there', async () => {
  const project = await tscProject({
    'library/tsconfig.json': tsconfig({ composite: true }, { files: ['src/Tally.ets'] }),
    'library/src/Tally.ets': TALLY,
    'tsconfig.json': tsconfig({}, { references: [{ path: 'library' }] }),
    'src/Page.ets': pageOf('../library/src/Tally'),
    'src/main.ts': MAIN,
  });
  expect(await project.tspc('-b')).toMatchObject(CLEAN);
  expect(await project.node('out/main.js')).toBe('Count 2\n');

  project.write({ 'library/src/Tally.ets': TALLY.replace('++', ' += 5') });
  expect(await project.tspc('-b')).toMatchObject(CLEAN);
  expect(await project.node('out/main.js')).toBe('Count 6\n');

  project.write({ 'library/src/Tally.ets': TALLY.replace('count: number', 'count: string').replace('++', '') });
  expect((await project.tspc('-b')).output).toMatch(/^src\/Page.ets\(4,32\): error TS2322/);
});

describe.each([
  ['typescript', ['--watch']],
  ['typescript@5.9.3', ['--watch']],
  ['typescript', ['--build', '--watch']],
])('%s %s', (typescript, flags) => {
  test('sees an edit, a new file and a removed one', async () => {
    const project = await tscProject(APP, typescript);
    const watch = spawn(process.execPath, [TSPC, ...flags, '--preserveWatchOutput'], { cwd: project.dir });
    onTestFinished(() => void watch.kill());
    let output = '';
    watch.stdout.on('data', (text) => (output += text));
    watch.stderr.on('data', (text) => (output += text));
    const after = async (edit: () => void, pattern: RegExp) => {
      output = '';
      await editUntil(edit, () => expect(output).toMatch(pattern));
    };

    await vi.waitFor(() => expect(output).toMatch(/Found 0 errors/), { timeout: 100_000 });
    await editUntil(
      () => project.write({ 'src/Tally.ets': TALLY.replace('++', ' += 5') }),
      () => expect(project.read('out/Tally.js')).toContain('+= 5'),
    );
    await after(
      () => project.write({ 'src/New.ets': '\nexport const a: string = 1;' }),
      /src\/New.ets\(2,14\): error TS2322[^]*Found 1 error/,
    );
    await after(() => rmSync(join(project.dir, 'src/New.ets'), { force: true }), /Found 0 errors/);
  });
});
