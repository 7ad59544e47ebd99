import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { compileModule, usesArkUI } from '../../../transforms/compile.js';
import { type Diagnostic, hasErrors } from '../../../transforms/diagnostics.js';
import { DiagnosticError } from '../diagnostic-error.js';
import { buildProfileFile } from '../project/build-profile.js';
import { isFile, withSlashes } from '../project/files.js';
import { isOwnEntry } from '../project/module-graph.js';
import { isPath, wrongCaseWarning } from '../project/resolve.js';
import { readText } from '../read-text.js';
import { dataSpecifier, preludeFor } from './data-modules.js';
import type { Options } from './options.js';
import { findsArkgrain, ownEntry } from './own-package.js';
import { Projects } from './projects.js';
import { unlinkTypes } from './type-exports.js';

const PLATFORM_IMPORT = /\b(from|import)\s*\(?['"]@(ohos|kit|system|hms|arkts)\./;

export interface Output {
  readonly code: string;
  readonly map: ReturnType<typeof compileModule>['map'];
  readonly diagnostics: readonly Diagnostic[];
}

/** The specifier ends its line, so no position that a source map holds is moved. */
function withImportOf(code: string, specifier: string, replacement: string): string {
  return code.replace(/(?<=\bfrom )(['"])(.+)\1(?=;$)/gm, (text, _, written) =>
    written === specifier ? `'${replacement}'` : text,
  );
}

/** What the plugin does, apart from any bundler's hooks. */
export class BundleCompiler {
  readonly projects = new Projects();
  /** Production builds leave places out. */
  production = process.env.NODE_ENV === 'production';

  /** Under Vite's dev server. */
  serving = false;

  /** Set if the bundler resolves `arkgrain` from this folder for every file. */
  sharedRoot: string | undefined;

  constructor(private readonly options: Options) {}

  isOurs(file: string, source: string): boolean {
    if (file.endsWith('.ets')) return true;
    if (/\.m?js$/.test(file)) return this.projects.isDevEco(file) && PLATFORM_IMPORT.test(source);
    if (!/\.[cm]?ts$/.test(file)) return false;
    return this.projects.isDevEco(file) || (!file.includes('node_modules') && usesArkUI(source));
  }

  /** The file that an import means, or undefined to leave it to the bundler. */
  resolve(specifier: string, importer: string): string | undefined {
    if (!isAbsolute(importer)) return undefined;
    if (isOwnEntry(specifier))
      return findsArkgrain(this.sharedRoot ?? dirname(importer)) ? undefined : ownEntry(specifier);
    try {
      const file = withSlashes(this.#find(specifier, importer) ?? specifier);
      // webpack asks again about each answer.
      return file === withSlashes(specifier) ? undefined : file;
    } catch (error) {
      // A broken config is reported when a file of its project is compiled.
      if (error instanceof DiagnosticError) return undefined;
      throw error;
    }
  }

  /** ArkTS gets DevEco's rules. Any other file gains only the way to .ets files. */
  #find(specifier: string, importer: string): string | undefined {
    if (!importer.endsWith('.ets') && !this.projects.isDevEco(importer)) {
      if (!isPath(specifier)) return undefined;
      const path = resolve(dirname(importer), specifier);
      const stem = path.replace(/\.js$/, '');
      const file = [`${stem}.ets`, `${path}/index.ets`, `${path}/Index.ets`].find(isFile);
      const hasRival = (): boolean => ['', '.js', '.mjs', '.jsx', '.ts', '.tsx'].some((end) => isFile(path + end));
      return file && !hasRival() ? realpathSync(file) : undefined;
    }
    const project = this.projects.of(importer);
    const { modules } = project.config;
    const found = project.resolveImport(Object.hasOwn(modules, specifier) ? modules[specifier] : specifier, importer);
    return found && realpathSync(found.file);
  }

  importsOf(file: string, source: string): readonly string[] {
    return compileModule(source, { fileName: file }).imports.filter((specifier) => !isOwnEntry(specifier));
  }

  compile(file: string, source: string): Output {
    const project = this.projects.of(file);
    const { config } = project;
    const compiled = compileModule(source, {
      fileName: file,
      semantics: this.options.semantics ?? config.semantics,
      placeName: withSlashes(relative(project.root, file)),
      places: !this.production,
      modules: config.modules,
    });
    let { code, map } = compiled;
    const diagnostics = [...compiled.diagnostics];
    if (hasErrors(diagnostics)) return { code, map, diagnostics };

    const foreign = new Set<string>();
    for (const specifier of compiled.imports) {
      const found = project.resolveImport(specifier, file);
      const profile = found ? undefined : buildProfileFile(specifier, file);
      if (profile) code = withImportOf(code, specifier, dataSpecifier('profile', dirname(profile)));
      if (found?.wrongCase && file.endsWith('.ets')) diagnostics.push(wrongCaseWarning(specifier, file, found.file));
      if (found?.file.endsWith('.ts') && !this.isOurs(found.file, readText(found.file))) {
        foreign.add(specifier);
      }
    }
    if (foreign.size) {
      const find = (specifier: string, from: string): string | undefined =>
        project.resolveImport(specifier, from)?.file;
      code = unlinkTypes(code, file, find, foreign);
    }
    const root = this.projects.dataRootOf(file);
    const prelude = root && preludeFor(source, root);
    if (prelude) {
      code = `${prelude}\n${code}`;
      map = { ...map, mappings: `;${map.mappings}` };
    }
    return { code, map, diagnostics };
  }
}
