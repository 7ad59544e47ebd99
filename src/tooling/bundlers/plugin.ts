import { readFileSync } from 'node:fs';
import type { SupportedFramework, UnpluginOptions } from 'unplugin';
import { hasErrors } from '../../../transforms/diagnostics.js';
import { isFile } from '../project/files.js';
import { findProject } from '../project/index.js';
import { decodeText, readText } from '../read-text.js';
import { BundleCompiler } from './compiler.js';
import { DATA_PREFIX, dataModule, parseDataId } from './data-modules.js';
import type { Options } from './options.js';
import { report, reporting } from './report.js';
import { bundlerSettings } from './settings.js';
import { SQLITE, sqliteAsModule } from './sqlite.js';

// `?raw` and `?url` ask for the file itself.
const SOURCE = /\.(ets|[cm]?ts)(\?(?!(.*&)?(raw|url)\b).*)?$/;
// Where ArkTS packages keep JavaScript, which may import platform modules.
const SCRIPT = /[\\/](oh_modules|src[\\/]main)[\\/].*\.m?js(\?(?!(.*&)?(raw|url)\b).*)?$/;
const DATA = new RegExp(`^\0?${DATA_PREFIX}`);

const fileOf = (id: string): string => id.replace(/(?<=\.\w+)\?[^/\\]*$/, '');

function checked(options: Options): Options {
  const unknown = Object.keys(options).find((key) => key !== 'semantics');
  if (unknown) throw new TypeError(`arkgrain: \`${unknown}\` is not an option. The only one is \`semantics\`.`);
  if (![undefined, 'fine', 'device'].includes(options.semantics)) {
    throw new TypeError(
      `arkgrain: \`semantics\` must be 'fine' or 'device', not ${JSON.stringify(options.semantics)}.`,
    );
  }
  return options;
}

export function createPlugin(framework: SupportedFramework, options: Options = {}): UnpluginOptions {
  const compiler = new BundleCompiler(checked(options));

  // Rollup ignores `enforce`, and a TypeScript plugin must not get our files first.
  const order = framework === 'rollup' || framework === 'rolldown' ? { order: 'pre' } : {};

  return {
    name: 'arkgrain',
    enforce: 'pre',
    buildStart: () => compiler.projects.clear(),

    resolveId(specifier, importer) {
      if (specifier.startsWith(DATA_PREFIX)) return `\0${specifier}`;
      return importer && framework !== 'esbuild' ? compiler.resolve(specifier, fileOf(importer)) : undefined;
    },

    load: {
      ...order,
      filter: { id: [SOURCE, DATA, SQLITE] },
      handler(id: string, vite?: { ssr?: boolean }) {
        if (SQLITE.test(id)) return sqliteAsModule(id);
        const loadData = (): string => {
          const { name, root } = parseDataId(id);
          const project = findProject(root);
          // First, so that a watch goes on after a broken file.
          if (name === 'resources') for (const file of project.resourceFiles()) this.addWatchFile(file);
          const code = dataModule(name, root, project, vite?.ssr ? 'node' : framework, this);
          report(this, project.warnings);
          return code;
        };
        // Bundlers read UTF-8 only. A server still reads for itself, since that is where it refuses outside files.
        const decode = (file: string): string | undefined => {
          if (compiler.serving || !isFile(file)) return undefined;
          const bytes = readFileSync(file);
          if (!compiler.isOurs(file, bytes.toString('latin1').replaceAll('\0', ''))) return undefined;
          // Rollup watches only the files that it reads itself.
          this.addWatchFile(file);
          const text = decodeText(bytes, file);
          return text === bytes.toString() && framework !== 'rollup' ? undefined : text;
        };
        return reporting(this, () => (DATA.test(id) ? loadData() : decode(fileOf(id))), '');
      },
    },

    transform: {
      ...order,
      filter: { id: [SOURCE, SCRIPT] },
      handler(given, id) {
        const file = fileOf(id);
        const compile = () => {
          if (!compiler.isOurs(file, given.replaceAll('\0', ''))) return undefined;
          const isMisread = compiler.serving && (given.includes('\0') || given.includes('\ufffd')) && isFile(file);
          const source = isMisread ? readText(file) : given;
          const { code, map, diagnostics } = compiler.compile(file, source);
          report(this, diagnostics, file, source);
          return hasErrors(diagnostics) ? '' : { code, map };
        };
        return reporting(this, compile, '');
      },
    },

    ...bundlerSettings(compiler),
  };
}
