import { type InstallOptions, type InstalledProject, installedProject } from '../support/install.js';
import type { Files } from '../support/scratch.js';

export const BUNDLERS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'] as const;

export type Bundler = (typeof BUNDLERS)[number];

export const PACKAGES = ['vite', 'vitest', 'rollup', 'rolldown', 'esbuild', 'webpack', '@rspack/core'];

/** `node bundle.mjs BUNDLER [OPTIONS]` bundles main.js to BUNDLER/main.mjs with the plugin and nothing else. */
const BUNDLE_SCRIPT = `
import { resolve } from 'node:path';
const [bundler, options = '{}'] = process.argv.slice(2);
const plugins = [(await import('arkgrain/' + bundler)).default(JSON.parse(options))];
const output = { dir: bundler, entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs', sourcemap: true };
const rollupLike = async (start) => (await start({ input: 'main.js', plugins })).write(output);
const webpackLike = (start) => new Promise((done, fail) => start({
  mode: 'development', devtool: 'source-map', entry: './main.js', plugins, experiments: { outputModule: true },
  output: { path: resolve(bundler), filename: 'main.mjs', module: true, chunkFormat: 'module', chunkLoading: 'import' },
}, (error, stats) => {
  if (error || stats.hasErrors()) return fail(error ?? new Error(stats.toString('errors-only')));
  console.warn(stats.toString('errors-warnings'));
  done();
}));
await {
  vite: async () => (await import('vite')).build({ plugins, logLevel: 'warn', base: './', build: {
    outDir: bundler, sourcemap: true, modulePreload: false, assetsInlineLimit: 0,
    rolldownOptions: { input: 'main.js', output: { entryFileNames: output.entryFileNames, chunkFileNames: output.chunkFileNames } },
  } }),
  rollup: async () => rollupLike((await import('rollup')).rollup),
  rolldown: async () => rollupLike((await import('rolldown')).rolldown),
  esbuild: async () => (await import('esbuild')).build({
    entryPoints: ['main.js'], bundle: true, format: 'esm', sourcemap: true, outfile: bundler + '/main.mjs', plugins,
  }),
  webpack: async () => webpackLike((await import('webpack')).default),
  rspack: async () => webpackLike((await import('@rspack/core')).rspack),
}[bundler]();
`;

/** The user's own TypeScript is 7, which has no compiler API: the plugins must use the one that they brought. */
export function bundlerProject(files: Files, from?: InstallOptions['from']): Promise<InstalledProject> {
  return installedProject({ 'bundle.mjs': BUNDLE_SCRIPT, ...files }, { packages: [...PACKAGES, 'typescript@7'], from });
}

export async function bundleAndRun(project: InstalledProject, bundler: Bundler, options = {}) {
  const built = await project.run('node', 'bundle.mjs', bundler, JSON.stringify(options));
  if (built.status !== 0) throw new Error(built.output);
  return { built, ran: await project.run('node', '--enable-source-maps', `${bundler}/main.mjs`) };
}
