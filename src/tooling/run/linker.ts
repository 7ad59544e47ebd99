import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { missing } from '../../kits/missing.js';
import { foldersUpFrom } from '../project/files.js';
import { asObject, readObject } from '../project/json.js';
import type { Link } from '../project/module-graph.js';
import type { LoadedModule, Supervisor } from './protocol.js';

type Namespace = Readonly<Record<string, unknown>>;

/** Synchronous, and it gives the very instances of the runtime that this thread's own imports got. */
const requireOwn = createRequire(import.meta.url);

function synthetic(exports: Namespace): vm.Module {
  const names = Object.keys(exports);
  return new vm.SyntheticModule(names, function () {
    for (const name of names) this.setExport(name, exports[name]);
  });
}

function namespaceOfCommonJs(file: string): Namespace {
  const exported = createRequire(file)(file);
  return { ...exported, default: exported?.__esModule ? exported.default : exported };
}

/** Sources need compiling. A library built with arkgrain must get this runtime, not the copy installed beside it. */
function needsLinking(url: string): boolean {
  if (!url.startsWith('file:')) return false;
  if (/\.e?ts$/.test(url)) return true;
  const manifests = [...foldersUpFrom(dirname(fileURLToPath(url)))].map((folder) => join(folder, 'package.json'));
  const manifest = manifests.map(readObject).find(({ name }) => name !== undefined);
  return 'arkgrain' in { ...asObject(manifest?.dependencies), ...asObject(manifest?.peerDependencies) };
}

/** Runs compiled files as real ES modules, with their cycles and live bindings, and without writing them anywhere. */
export class Linker {
  readonly #sources = new Map<string, LoadedModule>();
  readonly #modules = new Map<string, vm.Module | Promise<vm.Module>>();
  /** Node cannot link two overlapping graphs at once. */
  #linking: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  constructor(private readonly supervisor: Supervisor) {}

  get isBusy(): boolean {
    return this.#waiting > 0;
  }

  /** Resolves once the imports so far no longer wait for the disk. */
  idle(): Promise<unknown> {
    return this.#linking;
  }

  async import(file: string): Promise<Namespace> {
    return (await this.#evaluate(() => this.#fileModule(file))).namespace as Namespace;
  }

  async #evaluate(find: () => vm.Module | Promise<vm.Module>): Promise<vm.Module> {
    const linked = this.#linking.then(async () => {
      const module = await find();
      if (module.status === 'unlinked') {
        await module
          .link((specifier, importer) => this.#resolve(specifier, importer.identifier))
          .catch((error: Error) => {
            // A file that threw when another imported it: what it threw is the fault.
            if (error.cause) throw error.cause;
            this.supervisor.linkFailed(error.message);
            throw error;
          });
      }
      return module;
    });
    this.#waiting++;
    this.#linking = Promise.allSettled([linked]).then(() => this.#waiting--);
    const module = await linked;
    await module.evaluate();
    return module;
  }

  #resolve(specifier: string, importer: string): vm.Module | Promise<vm.Module> {
    const link: Link = this.#sources.get(importer)?.links.get(specifier) ?? this.supervisor.link(specifier, importer);
    if (link.kind === 'file') return this.#fileModule(link.file);
    if (link.kind === 'package') return this.#packageModule(link.specifier, importer);
    if (link.kind === 'unknown') throw new Error(`There is no file or package for '${specifier}'.`);
    return this.#standIn(specifier, importer);
  }

  #standIn(specifier: string, importer: string): vm.Module {
    const whole = missing(specifier) as Namespace;
    const members = this.supervisor.namesTaken(specifier, importer).map((name) => [name, whole[name]]);
    return synthetic({ ...Object.fromEntries(members), default: whole });
  }

  #once(key: string, create: () => vm.Module | Promise<vm.Module>): vm.Module | Promise<vm.Module> {
    if (!this.#modules.has(key)) this.#modules.set(key, create());
    return this.#modules.get(key)!;
  }

  #fileModule(file: string): vm.Module | Promise<vm.Module> {
    return this.#once(file, () => {
      if (!this.#sources.has(file))
        for (const source of this.supervisor.load(file)) this.#sources.set(source.file, source);
      const { code, isCommonJs } = this.#sources.get(file)!;
      if (isCommonJs) return synthetic(namespaceOfCommonJs(file));
      return new vm.SourceTextModule(code, {
        identifier: file,
        initializeImportMeta: (meta) => void (meta.url = pathToFileURL(file).href),
        importModuleDynamically: (specifier) => this.#evaluate(() => this.#resolve(specifier, file)),
      });
    });
  }

  #packageModule(specifier: string, importer: string): vm.Module | Promise<vm.Module> {
    if (/^arkgrain(\/|$)/.test(specifier)) return this.#once(specifier, () => synthetic(requireOwn(specifier)));
    const url = import.meta.resolve(specifier, pathToFileURL(importer));
    if (needsLinking(url)) return this.#fileModule(fileURLToPath(url));
    return this.#once(url, async () => synthetic(await import(url)));
  }
}
