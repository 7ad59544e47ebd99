import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const { exports: entries } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

// Emitted code imports the package by name; point it at the sources, so that it shares one runtime with the tests.
const alias = Object.entries<{ default?: string }>(entries).flatMap(([entry, { default: built }]) => {
  if (!built) return [];
  const source = built.replace('./dist/', './').replace(/\.js$/, '.ts');
  return {
    find: new RegExp(`^arkgrain${entry.slice(1).replace('*', '(.*)')}$`),
    replacement: fileURLToPath(new URL(source, import.meta.url)).replace('*', '$1'),
  };
});

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/scratch-setup.ts',
    // Most of the time goes into waiting for browsers and child processes, so no core is kept free.
    maxWorkers: '100%',
    // A stalled machine can make a browser or a file watcher miss its moment. A real fault fails both times.
    retry: process.env.CI ? 1 : 0,
    testTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
    hookTimeout: 600_000,
  },
});
