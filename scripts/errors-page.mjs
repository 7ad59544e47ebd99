// Writes docs/errors.md from the built catalogue: npm run docs
import { readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const HEADINGS = {
  syntax: 'Syntax and limits',
  rules: "ArkUI's rules",
  advice: 'Advice',
  types: 'Types',
  project: 'Projects and files',
  cli: 'The command line',
  runtime: 'Run time',
};

const INTRODUCTION = `# Errors and warnings

Every message has a stable code. \`…\` stands for the names and values of an occurrence. A warning from \`arkgrain check\` can be [switched off](advice.md#switching-a-warning-off) by its code; an error cannot.

This page is made from \`catalogue/messages/\` by \`npm run docs\`.
`;

/** Each area's messages, by the name of its file. `load` imports one such file. */
export async function readCatalogue(load) {
  const areas = readdirSync(new URL('../catalogue/messages', import.meta.url))
    .map((name) => name.replace(/\.ts$/, ''))
    .filter((area) => area !== 'message')
    .sort();
  const ordered = new Set([...Object.keys(HEADINGS).filter((area) => areas.includes(area)), ...areas]);
  const messagesOf = async (area) => Object.values(await load(area)).filter((value) => value?.code);
  return Promise.all([...ordered].map(async (area) => [area, await messagesOf(area)]));
}

export function errorsPage(catalogue) {
  const cell = (text = '') =>
    text
      .replace(/\{\d\}/g, '…')
      .replace(/[\\|<*_$`]/g, '\\$&')
      .replaceAll('\n', ' ');
  const row = ({ code, severity = 'error', text, fix }) =>
    `| \`${code}\` | ${severity} | ${cell(text)} | ${cell(fix)} |\n`;
  const sections = catalogue.map(([area, messages]) => {
    const heading = HEADINGS[area] ?? area[0].toUpperCase() + area.slice(1);
    const rows = messages.toSorted((a, b) => (a.code < b.code ? -1 : 1)).map(row);
    return `\n## ${heading}\n\n| Code | Severity | Message | How to mend it |\n|---|---|---|---|\n${rows.join('')}`;
  });
  return INTRODUCTION + sections.join('');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const catalogue = await readCatalogue((area) => import(`../dist/catalogue/messages/${area}.js`));
  writeFileSync(new URL('../docs/errors.md', import.meta.url), errorsPage(catalogue));
}
