import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import type { Message } from '../../../catalogue/messages/message.js';
import { importNotFound, packageNotFound, packageNotInstalled } from '../../../catalogue/messages/project.js';
import { withoutIgnored } from '../../../transforms/analyze/advice/switches.js';
import { type CompiledModule, compileModule } from '../../../transforms/compile.js';
import type { Diagnostic } from '../../../transforms/diagnostics.js';
import { DiagnosticError, diagnosticAt, positionOf } from '../diagnostic-error.js';
import { readText } from '../read-text.js';
import { exportsAbsentPackage, withAbsentImports } from './absent-exports.js';
import { buildProfileCode, buildProfileFile, isBuildProfile } from './build-profile.js';
import { switchedOn } from './config.js';
import { foldersUpFrom, isFile, isFolder, withSlashes } from './files.js';
import type { Project, Semantics } from './index.js';
import { readJson } from './json.js';
import { isOhpmDependency, isPath, wrongCaseWarning } from './resolve.js';

/** What an import stands for. `absent` is an ohpm package that is not installed. */
export type Link =
  | { readonly kind: 'file'; readonly file: string }
  | { readonly kind: 'package'; readonly specifier: string }
  | { readonly kind: 'absent' | 'unknown' };

export interface GraphModule {
  readonly file: string;
  /** An ES module, unless `isCommonJs`. */
  readonly code: string;
  readonly isCommonJs?: boolean;
  readonly map?: CompiledModule['map'];
  readonly uses?: CompiledModule['uses'];
  readonly links: ReadonlyMap<string, Link>;
  readonly diagnostics: readonly Diagnostic[];
}

const INSTALLED = /[\\/](oh|node)_modules[\\/]/;

export const isOwnEntry = (specifier: string): boolean => /^arkgrain(\/|$)/.test(specifier);

/** The project's files, each compiled once, when it is first asked for. */
export class ModuleGraph {
  readonly #modules = new Map<string, GraphModule>();
  readonly #firstImporters = new Map<string, string>();
  readonly #relinkedModules = new WeakSet<GraphModule>();

  constructor(
    readonly project: Project,
    private readonly semantics: Semantics,
    private readonly options: { places?: boolean } = {},
  ) {}

  /** Everything compiled so far. */
  get modules(): ReadonlyMap<string, GraphModule> {
    return this.#modules;
  }

  /** Has one file, or all, compiled again when next asked for. */
  forget(file?: string): void {
    if (file === undefined) this.#modules.clear();
    else this.#modules.delete(file);
  }

  /** The files and all that they import. */
  closureOf(files: readonly string[]): GraphModule[] {
    const reached = new Set(files);
    for (const file of reached) {
      for (const link of this.moduleOf(file).links.values()) if (link.kind === 'file') reached.add(link.file);
    }
    const modules = [...reached].map((file) => this.moduleOf(file));
    return modules.some(exportsAbsentPackage) ? modules.map((module) => this.#relinked(module)) : modules;
  }

  #relinked(module: GraphModule): GraphModule {
    if (this.#relinkedModules.has(module)) return module;
    const relinked = withAbsentImports(module, (file) => this.moduleOf(file));
    this.#relinkedModules.add(relinked);
    this.#modules.set(module.file, relinked);
    return relinked;
  }

  link(written: string, importer: string): Link & { wrongCase?: boolean } {
    const { modules } = this.project.config;
    const specifier = Object.hasOwn(modules, written) ? modules[written] : written;
    if (isOwnEntry(specifier) || (isBuiltin(specifier) && specifier.startsWith('node:')))
      return { kind: 'package', specifier };
    const found = this.project.resolveImport(specifier, importer);
    if (found) return { kind: 'file', file: realpathSync(found.file), wrongCase: found.wrongCase };
    const generated = buildProfileFile(specifier, importer);
    if (generated) return { kind: 'file', file: generated };
    if (isPath(specifier)) return { kind: 'unknown' };
    if (isInstalled(specifier, importer)) return { kind: 'package', specifier };
    if (specifier.startsWith('@ohos/') || isOhpmDependency(specifier, importer)) return { kind: 'absent' };
    return isBuiltin(specifier) || specifier.startsWith('#') ? { kind: 'package', specifier } : { kind: 'unknown' };
  }

  moduleOf(file: string): GraphModule {
    let module = this.#modules.get(file);
    if (module) return module;
    try {
      module = this.#compile(file);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      module = { file, code: '', links: new Map(), diagnostics: [error.diagnostic] };
    }
    this.#modules.set(file, module);
    return module;
  }

  #compile(file: string): GraphModule {
    const plain = { file, links: new Map<string, Link>(), diagnostics: [] };
    if (/\.json5?$/.test(file)) {
      return {
        ...plain,
        code: `export default JSON.parse(${JSON.stringify(JSON.stringify(readJson(file) ?? null))});\n`,
      };
    }
    if (isBuildProfile(file) && !isFile(file)) return { ...plain, code: buildProfileCode(file, this.project) };
    const source = readText(file);
    if (isCommonJs(file, source)) return { ...plain, code: source, isCommonJs: true };

    const { root, config } = this.project;
    const placeName = withSlashes(relative(root, file));
    const compiled = compileModule(source, {
      ...this.options,
      fileName: file,
      semantics: this.semantics,
      placeName,
      modules: config.modules,
    });
    const diagnostics = [...compiled.diagnostics];
    const links = new Map<string, Link>();
    for (const specifier of compiled.imports) {
      const link = this.link(specifier, file);
      links.set(specifier, link);
      const report = (message: Message): unknown =>
        diagnostics.push(diagnosticAt(file, message, [specifier], positionOf(source, specifier)));
      if (link.kind === 'file' && link.wrongCase) diagnostics.push(wrongCaseWarning(specifier, file, link.file));
      if (link.kind === 'unknown') report(isPath(specifier) ? importNotFound : packageNotFound);
      if (link.kind === 'absent' && this.#isFirstImporter(specifier, file)) report(packageNotInstalled);
    }
    const { code, map, uses } = compiled;
    return { file, code, map, uses, links, diagnostics: this.#worthShowing(diagnostics, file, source) };
  }

  /** An absent package gets one warning, however many files import it. */
  #isFirstImporter(specifier: string, file: string): boolean {
    if (!this.#firstImporters.has(specifier)) this.#firstImporters.set(specifier, file);
    return this.#firstImporters.get(specifier) === file;
  }

  /** Without warnings that are switched off, or that are about a package. Only `check` raises one to an error. */
  #worthShowing(diagnostics: Diagnostic[], file: string, source: string): Diagnostic[] {
    if (INSTALLED.test(file)) return diagnostics.filter(({ severity }) => severity === 'error');
    return switchedOn(withoutIgnored(diagnostics, source), this.project.config);
  }
}

function isInstalled(specifier: string, importer: string): boolean {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return [...foldersUpFrom(dirname(importer))].some((folder) => isFolder(join(folder, 'node_modules', name)));
}

function isCommonJs(file: string, source: string): boolean {
  if (!file.endsWith('.js')) return file.endsWith('.cjs');
  return /\bexports\b/.test(source) && !/(^|[;}])\s*(import\s*[\w{*'"]|export\s*[{*]|export\s+\w)/m.test(source);
}
