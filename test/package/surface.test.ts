// What is released stays: a name may join these lists, and never leave them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const manifest = new URL('../../package.json', import.meta.url);
const { exports: entries } = JSON.parse(readFileSync(manifest, 'utf8'));
const PUBLIC = Object.keys(entries).filter((entry) => !/^\.\/(internal|package\.json)/.test(entry));

test('the public entries and their exports', async () => {
  const lines = [];
  for (const entry of PUBLIC) {
    const names = Object.keys(await import(new URL(entries[entry].default, manifest).href)).sort();
    lines.push(...names.map((name) => `arkgrain${entry.slice(1)} ${name}\n`));
  }
  await expect(lines.join('')).toMatchFileSnapshot('surface.txt');
});

test('the shapes that compile() gives', async () => {
  const { compile } = await import('arkgrain');
  const result = compile('@Component struct Empty {}', { fileName: 'Empty.ets' });
  expect(Object.keys(result).sort()).toEqual(['code', 'diagnostics', 'map']);
  expect(result.diagnostics).toEqual([
    {
      severity: 'error',
      code: expect.any(String),
      message: expect.any(String),
      fileName: 'Empty.ets',
      line: 1,
      column: 19,
    },
  ]);
});
