// Production builds: ours through `arkgrain build`, the peers' through their compilers and the same bundler.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { transformSync } from '@babel/core';
import { compile } from 'svelte/compiler';
import { build } from 'vite';
import { scratch } from './harness.mjs';

/** The site's files, by name. */
export function buildOurs(page) {
  const output = join(scratch, basename(page, '.ets'));
  const cli = join(import.meta.dirname, '../dist/src/tooling/cli/main.js');
  execFileSync(process.execPath, [cli, 'build', join(import.meta.dirname, page), '-o', output], { stdio: 'pipe' });
  const files = readdirSync(output, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(files.map((file) => [relative(output, file), readFileSync(file, 'utf8')]));
}

/** The minified script. `edit` sees each of the app's own sources first. */
export async function buildPeer(entry, edit = (source) => source) {
  const compilers = {
    name: 'peer-compilers',
    enforce: 'pre',
    transform(given, filename) {
      if (!filename.startsWith(import.meta.dirname)) return undefined;
      const source = edit(given);
      if (filename.endsWith('.svelte'))
        return compile(source, { filename, runes: true, discloseVersion: false }).js.code;
      return filename.endsWith('.jsx') ? transformSync(source, { filename, presets: ['solid'] }).code : source;
    },
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [compilers],
    build: { write: false, modulePreload: false, rolldownOptions: { input: join(import.meta.dirname, entry) } },
  });
  return output[0].code;
}
