import type { UnpluginOptions } from 'unplugin';
import type { Plugin as VitePlugin } from 'vite';
import { readText } from '../read-text.js';
import type { BundleCompiler } from './compiler.js';
import { DATA_PREFIX } from './data-modules.js';
import { rollupLastResort } from './last-resort.js';

/** What each bundler needs in its own configuration. */

const VITE_EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'];
const ESBUILD_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.css', '.json'];
const VITEST_FILES = '**/*.{test,spec}.?(c|m)[jt]s?(x)';

function viteSettings(compiler: BundleCompiler): Partial<VitePlugin> {
  // The scan for npm dependencies runs none of Vite's own plugins, and cannot parse ArkTS.
  const scanner: VitePlugin = {
    name: 'arkgrain:scan',
    load(id) {
      if (!id.endsWith('.ets')) return undefined;
      try {
        return compiler
          .importsOf(id, readText(id))
          .map((specifier) => `import ${JSON.stringify(specifier)};`)
          .join('\n');
      } catch {
        // The fault is reported when the file is served.
        return '';
      }
    },
  };
  return {
    config(config) {
      const { include } = (config as { test?: { include?: string[] } }).test ?? {};
      return {
        // Vite appends these to the user's own list.
        resolve: { extensions: [...(config.resolve?.extensions ? [] : VITE_EXTENSIONS), '.ets'], dedupe: ['arkgrain'] },
        // A pre-bundled runtime would be a second one beside that of any file which is not pre-bundled.
        optimizeDeps: {
          exclude: ['arkgrain', 'sql.js'],
          extensions: ['.ets'],
          rolldownOptions: { plugins: [scanner] },
        },
        test: {
          ...(include ? {} : { include: [VITEST_FILES, '**/*.{test,spec}.ets'] }),
          server: { deps: { inline: [/\.ets$/] } },
        },
      };
    },
    configResolved(config) {
      compiler.production = config.isProduction;
      compiler.serving = config.command === 'serve';
      compiler.sharedRoot = config.root;
    },
  };
}

interface WebpackLike {
  options: { mode?: string; resolve: { extensions?: string[] } };
}

export function bundlerSettings(compiler: BundleCompiler): Partial<UnpluginOptions> {
  const webpack = ({ options }: WebpackLike): void => {
    compiler.production = (options.mode ?? 'production') === 'production';
    options.resolve.extensions = [...(options.resolve.extensions ?? ['...']), '.ets', '.ts'];
  };
  return {
    vite: viteSettings(compiler),
    webpack,
    rspack: webpack,
    rollup: { options: (options) => ({ ...options, plugins: [options.plugins, rollupLastResort] }) },
    esbuild: {
      onResolveFilter: new RegExp(`^${DATA_PREFIX}`),
      config(options) {
        compiler.production ||= options.minify === true;
        options.resolveExtensions = [...(options.resolveExtensions ?? ESBUILD_EXTENSIONS), '.ets'];
      },
      // unplugin's resolveId would move files to a namespace of its own, where other plugins miss them.
      setup(build) {
        build.onResolve({ filter: /./ }, ({ path: specifier, importer, resolveDir, namespace }) => {
          if (build.initialOptions.external?.includes(specifier) || build.initialOptions.bundle !== true)
            return undefined;
          const path = compiler.resolve(specifier, namespace === 'file' ? importer : `${resolveDir}/virtual.ets`);
          return path ? { path } : undefined;
        });
      },
    },
  };
}
