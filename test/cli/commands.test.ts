import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../src/tooling/cli/commands.js';
import { checkout, folderWith } from '../support/scratch.js';
import { BIN, arkgrain, counter, page, runJson } from './cli.js';

describe('the public surface', () => {
  test('has these commands and flags', () => {
    const flags = Object.entries(COMMANDS).map(([name, command]) => [name, Object.keys(command.flags).join(' ')]);
    expect(Object.fromEntries(flags)).toEqual({
      compile: 'out-dir semantics help',
      run: 'click input wait json inspect compare params data-dir allow-network semantics help',
      check: 'json semantics help',
      dev: 'port semantics help',
      build: 'out-dir semantics help',
    });
  });

  test('documents every flag, in --help and in the manual', async () => {
    const manual = readFileSync(join(checkout, 'docs/cli.md'), 'utf8');
    for (const [name, { flags }] of Object.entries(COMMANDS)) {
      const { status, stdout } = await arkgrain(checkout, name, '--help');
      expect(status).toBe(0);
      for (const [flag, { short }] of Object.entries(flags)) {
        expect(stdout).toContain(`--${flag}`);
        expect(manual).toContain(short === 'o' ? '-o DIR' : `--${flag}`);
      }
    }
  });

  test('prints the version', async () => {
    const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
    expect((await arkgrain(checkout, '--version')).stdout).toBe(`${version}\n`);
  });

  test('run --json has this shape', async () => {
    const { json } = await runJson(counter, '--click', 'Add');
    expect(Object.keys(json)).toEqual(['steps', 'unsupported']);
    expect(json.steps[1]).toEqual({
      texts: ['Count 1', 'Add'],
      logs: [],
      evaluations: 1,
      tree: {
        type: 'Column',
        attributes: {},
        children: [
          { type: 'Text', text: 'Count 1', attributes: { fontSize: [20] }, children: [] },
          { type: 'Button', text: 'Add', attributes: {}, children: [] },
        ],
      },
    });
  });

  test('--inspect and --compare add one key each', async () => {
    const plain = await runJson(counter, '--click', 'Add');
    const { json } = await runJson(counter, '--click', 'Add', '--inspect', '--compare');
    const { inspection, comparison, ...rest } = json;
    expect(rest).toEqual(plain.json);
    expect(inspection).toEqual([
      {
        name: 'Page.count',
        kind: 'variable',
        dependents: [{ binding: 'Text', component: 'Page', place: 'Page.ets:4:1', instances: 1, runs: 2 }],
      },
    ]);
    expect(Object.keys(comparison)).toEqual(['differs', 'steps']);
    expect(comparison.steps[1]).toEqual({
      evaluations: { fine: 1, device: 2 },
      stale: [],
      redundant: [
        {
          element: 'Text',
          place: 'Page.ets:4:1',
          elements: 1,
          evaluations: 1,
          write: {
            name: 'Page.count',
            kind: 'variable',
            through: 'variable',
            place: expect.stringMatching(/^Page\.ets:5:/),
          },
          mend: expect.any(String),
        },
      ],
    });
  });

  test('check --json is the array of diagnostics', async () => {
    const folder = folderWith({ 'Page.ets': page("size: number = 'big';", '') });
    const { status, stdout } = await arkgrain(folder, 'check', '.', '--json');
    const error = {
      severity: 'error',
      code: expect.any(String),
      message: expect.any(String),
      fileName: 'Page.ets',
      line: 2,
      column: 1,
    };
    expect([status, JSON.parse(stdout)]).toEqual([1, [error]]);
  });
});

test.each([
  ['', 'Usage: arkgrain COMMAND'],
  ['rnu Page.ets', 'There is no command rnu.'],
  ['comple Page.ets', 'Did you mean compile?'],
  ['Page.ets', 'Did you mean arkgrain run Page.ets?'],
  ['run', 'A file or folder is needed'],
  ['run page.ts', 'Did you mean Page.ets?'],
  ['run notes.txt', 'not an .ets or .ts file'],
  ['run Loud.ETS', 'must be in lower case'],
  ['run empty', 'There is no page in empty'],
  ['run Page.ets --clik Add', 'Did you mean --click?'],
  ['run Page.ets --click', '--click needs a value'],
  ['run Page.ets --click --json', '--click needs a value'],
  ['run Page.ets --click Add one', 'Put quotes around'],
  ['run Page.ets --json=yes', '--json takes no value'],
  ['run Page.ets --wait 1s', '--wait takes milliseconds'],
  ['run Page.ets --input name', 'TARGET=TEXT'],
  ['run Page.ets --params 3', 'a JSON object'],
  ['run Page.ets --semantics phone', 'fine or device'],
  ['run Page.ets --data-dir notes.txt', 'is a file'],
  ['compile .', '-o DIR'],
  ['compile . -o a -o b', 'twice'],
  ['check empty', 'no .ets or .ts file'],
  ['build Page.ets', '-o DIR'],
  ['dev Page.ets --port http', '--port is a number'],
])('arkgrain %s exits 3', async (line, message) => {
  const folder = folderWith({ 'Page.ets': counter, 'Loud.ETS': '', 'notes.txt': '', 'empty/notes.txt': '' });
  const { status, stdout, stderr } = await arkgrain(folder, ...line.split(' ').filter(Boolean));
  expect([status, stdout, stderr]).toEqual([3, '', expect.stringContaining(message)]);
});

test('check passes a sound page', async () => {
  expect(await arkgrain(folderWith({ 'Page.ets': counter }), 'check', 'Page.ets')).toMatchObject({
    status: 0,
    output: 'Checked 1 file: 0 errors, 0 warnings.\n',
  });
});

test('build writes a site', async () => {
  const folder = folderWith({ 'Page.ets': counter });
  expect((await arkgrain(folder, 'build', 'Page.ets', '-o', 'site')).status).toBe(0);
  expect(readdirSync(join(folder, 'site'))).toContain('index.html');
});

test('dev serves until it is stopped, and says if its port is taken', async () => {
  const folder = folderWith({ 'Page.ets': counter });
  const server = spawn(process.execPath, [BIN, 'dev', 'Page.ets', '--port', '0'], { cwd: folder });
  try {
    const [line] = await once(server.stdout, 'data');
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(line))!;
    expect((await fetch(url)).status).toBe(200);
    expect(await arkgrain(folder, 'dev', 'Page.ets', '--port', port)).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('in use'),
    });
  } finally {
    server.kill('SIGINT');
  }
  expect(await once(server, 'exit')).toEqual([0, null]);
});
