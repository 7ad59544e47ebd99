import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type InstallOptions, type InstalledProject, installedProject } from '../support/install.js';
import type { Files } from '../support/scratch.js';

export const BUNDLERS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'] as const;

export type Bundler = (typeof BUNDLERS)[number];

const PACKAGES = ['vite', 'vitest', 'rollup', 'rolldown', 'esbuild', 'webpack', '@rspack/core'];

/** TypeScript 7 has no compiler API, so beside it the plugins must use the one that they brought. */
const TYPESCRIPT = { tarball: ['typescript@7'], git: ['typescript', 'ts-patch'] };

export interface Build {
  /** Holds main.js. */
  folder: string;
  bundler: Bundler;
  options?: object;
}

/**
 * Bundles each FOLDER/main.js to FOLDER/BUNDLER/main.mjs with the plugin and nothing else, or writes the failure to
 * FOLDER/BUNDLER.error. One process does them all, since loading a bundler takes longer than a build.
 */
const BUNDLE_SCRIPT = `
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

async function bundle(root, bundler, options) {
  const plugins = [(await import('arkgrain/' + bundler)).default(options)];
  const [input, dir] = [join(root, 'main.js'), join(root, bundler)];
  const names = { entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs' };
  const rollupLike = async (start) => (await start({ input, plugins })).write({ ...names, dir, sourcemap: true });
  const webpackLike = (start) => new Promise((done, fail) => start({
    mode: 'development', devtool: 'source-map', context: root, entry: input, plugins, experiments: { outputModule: true },
    output: { path: dir, filename: 'main.mjs', module: true, chunkFormat: 'module', chunkLoading: 'import' },
  }, (error, stats) => {
    if (error || stats.hasErrors()) return fail(error ?? new Error(stats.toString('errors-only')));
    console.warn(stats.toString('errors-warnings'));
    done();
  }));
  await {
    vite: async () => (await import('vite')).build({ root, plugins, logLevel: 'warn', base: './', build: {
      outDir: dir, sourcemap: true, modulePreload: false, assetsInlineLimit: 0, rolldownOptions: { input, output: names },
    } }),
    rollup: async () => rollupLike((await import('rollup')).rollup),
    rolldown: async () => rollupLike((await import('rolldown')).rolldown),
    esbuild: async () => (await import('esbuild')).build({
      entryPoints: [input], bundle: true, format: 'esm', sourcemap: true, outfile: join(dir, 'main.mjs'), plugins,
    }),
    webpack: async () => webpackLike((await import('webpack')).default),
    rspack: async () => webpackLike((await import('@rspack/core')).rspack),
  }[bundler]();
}

for (const { folder, bundler, options } of JSON.parse(process.argv[2])) {
  await bundle(resolve(folder), bundler, options).catch((error) => writeFileSync(join(folder, bundler + '.error'), error.message));
}
`;

export function bundlerProject(files: Files, from: InstallOptions['from'] = 'tarball'): Promise<InstalledProject> {
  return installedProject(
    { 'bundle.mjs': BUNDLE_SCRIPT, ...files },
    { packages: [...PACKAGES, ...TYPESCRIPT[from]], from },
  );
}

/** The same files, below a folder. */
export const below = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

/** Makes the builds, and gives all that the bundlers printed. */
export async function bundle(project: InstalledProject, builds: Build[]): Promise<string> {
  const { status, output } = await project.run('node', 'bundle.mjs', JSON.stringify(builds));
  if (status !== 0) throw new Error(output);
  return output;
}

/** Why a build failed, if it did. */
export function failureOf(project: InstalledProject, { folder, bundler }: Build): string | undefined {
  const name = `${folder}/${bundler}.error`;
  return existsSync(join(project.dir, name)) ? project.read(name) : undefined;
}

/** What a bundle prints when it runs. */
export async function outputOf(project: InstalledProject, build: Build): Promise<string> {
  const failure = failureOf(project, build);
  if (failure) throw new Error(failure);
  return (await project.run('node', '--enable-source-maps', `${build.folder}/${build.bundler}/main.mjs`)).output;
}
