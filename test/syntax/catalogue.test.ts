import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../transforms/limits.js';
import { errorsPage, readCatalogue } from '../../scripts/errors-page.mjs';

const catalogue = await readCatalogue((area) => import(`../../catalogue/messages/${area}.ts`));
const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');

test('codes are unique and kebab-case', () => {
  const codes = catalogue.flatMap(([, messages]) => messages.map(({ code }) => code));
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  expect(codes.filter((code) => !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(code))).toEqual([]);
});

test('docs/errors.md is current; if not, run `npm run docs`', () => {
  expect(page('errors')).toBe(errorsPage(catalogue));
});

test('docs/advice.md has an entry for each piece of advice', () => {
  const codes = new Map(catalogue).get('advice').map(({ code }) => code);
  expect([...page('advice').matchAll(/^### (.+)$/gm)].map(([, code]) => code).sort()).toEqual(codes.sort());
});

test('docs/limits.md states each limit', () => {
  for (const limit of Object.values(LIMITS)) expect(page('limits')).toContain(`| ${limit.toLocaleString('en')} |`);
});
