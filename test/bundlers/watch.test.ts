import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, writeFiles } from '../support/scratch.js';
import { editUntil } from '../support/watching.js';
import { BUNDLERS, type Bundler } from './harness.js';

/** Starts a watch of main.js that writes out/main.js and reports each build's failure, and gives what stops it. */
type Watch = (root: string, plugin, built: (failure?: string) => void) => Promise<() => unknown>;

// As a library's build has it. It must not catch the plugin's own modules.
const external = [/^arkgrain/];

function followEvents(watcher, built: (failure?: string) => void): () => unknown {
  watcher.on('event', ({ code, error }) => (code === 'BUNDLE_END' || code === 'ERROR') && built(error?.message));
  return () => watcher.close();
}

const rollupLike =
  (name: string): Watch =>
  async (root, plugin, built) => {
    const { watch } = await import(name);
    const options = { input: join(root, 'main.js'), plugins: [plugin], external, output: { dir: join(root, 'out') } };
    return followEvents(watch(options), built);
  };

const webpackLike =
  (name: string): Watch =>
  async (root, plugin, built) => {
    const { default: start } = await import(name);
    const options = { mode: 'development', devtool: false, context: root, entry: './main.js', externals: external };
    const watching = start({ ...options, plugins: [plugin], output: { path: join(root, 'out') } }).watch(
      {},
      (error, stats) => built(error?.message ?? (stats.hasErrors() ? stats.toString('errors-only') : undefined)),
    );
    return () => new Promise((closed) => watching.close(closed));
  };

const WATCHES: Record<Bundler, Watch> = {
  async vite(root, plugin, built) {
    const { build } = await import('vite');
    const rolldownOptions = { input: join(root, 'main.js'), external, output: { entryFileNames: 'main.js' } };
    const options = { outDir: 'out', emptyOutDir: false, watch: {}, rolldownOptions };
    return followEvents(await build({ root, plugins: [plugin], logLevel: 'silent', build: options }), built);
  },
  rollup: rollupLike('rollup'),
  rolldown: rollupLike('rolldown'),
  async esbuild(root, plugin, built) {
    const { context } = await import('esbuild');
    const reporter = { name: 'report', setup: (build) => build.onEnd(({ errors }) => built(errors[0]?.text)) };
    const options = { absWorkingDir: root, entryPoints: ['main.js'], outdir: 'out', external: ['arkgrain/*'] };
    const watch = await context({ ...options, bundle: true, logLevel: 'silent', plugins: [plugin, reporter] });
    await watch.watch();
    return () => watch.dispose();
  },
  webpack: webpackLike('webpack'),
  rspack: webpackLike('@rspack/core'),
};

const page = (text: string) => ({
  'Page.ets': `@Component export struct Page { build() { Row() { Text('${text}'); Text($r('app.string.a')) } } }`,
});
const strings = (text: string) => ({ 'resources/base/element/string.json': text });
const resource = (value: string) => strings(JSON.stringify({ string: [{ name: 'a', value }] }));

test.each(BUNDLERS)('%s follows edits of a page and of a resource, and recovers from errors', async (bundler) => {
  const main = `import { Page } from './Page'; console.log(Page);`;
  const root = folderWith({ 'package.json': '{}', 'main.js': main, ...page('first page'), ...resource('first value') });
  const { default: arkgrain } = await import(`../../src/tooling/bundlers/${bundler}.ts`);
  let last = '';
  const built = (failure?: string) => void (last = failure ?? readFileSync(join(root, 'out/main.js'), 'utf8'));
  const stop = await WATCHES[bundler](root, arkgrain(), built);
  onTestFinished(async () => void (await stop()));
  await vi.waitFor(() => expect(last).toContain('first value'), { timeout: 100_000 });

  for (const [files, expected] of [
    [page('second page'), 'second page'],
    [page(`open ' quote`), 'syntax-error'],
    [page('third page'), 'third page'],
    [strings('{'), 'invalid-json'],
    [resource('second value'), 'second value'],
  ] as const) {
    await editUntil(
      () => writeFiles(root, files),
      () => expect(last).toContain(expected),
    );
  }
});
