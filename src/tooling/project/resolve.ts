import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { importWrongCase } from '../../../catalogue/messages/project.js';
import type { Diagnostic } from '../../../transforms/diagnostics.js';
import { diagnosticAt, positionOf } from '../diagnostic-error.js';
import { readText } from '../read-text.js';
import { foldersUpFrom, isFile, isFolder, spellingOnDisk } from './files.js';
import { type JsonObject, asList, asObject, asText, readObject } from './json.js';

export interface Resolution {
  readonly file: string;
  /** The import differs from the file's name in letter case. */
  readonly wrongCase: boolean;
}

const EXTENSIONS = ['.ets', '.ts', '.js', '.mjs', '.d.ets', '.d.ts'];
export const PACKAGE_FILE = 'oh-package.json5';
export const PROFILE_FILE = 'build-profile.json5';

/** A package's manifest. Before API 9 it was npm's. */
export function packageManifest(folder: string): JsonObject {
  const own = join(folder, PACKAGE_FILE);
  return readObject(isFile(own) || !isFile(join(folder, PROFILE_FILE)) ? own : join(folder, 'package.json'));
}

/** The folders of the modules that a project's profile lists. */
export function listedModules(root: string): string[] {
  const { modules } = readObject(join(root, PROFILE_FILE));
  return asList(modules).map((module) => resolve(root, asText(asObject(module).srcPath) ?? '.'));
}

/** Finds the file that a path without its extension, or a package's folder, stands for. */
export function resolveFile(path: string): Resolution | undefined {
  const listings = new Map<string, string[]>();
  const list = (folder: string): string[] =>
    listings.get(folder) ?? listings.set(folder, namesOrNone(folder)).get(folder)!;
  const stem = path.replace(/\.js$/, '');
  // As in TypeScript, `./Card.js` means the source beside it, even where compiled output lies there too.
  const candidates = [...(stem === path ? [path] : []), ...EXTENSIONS.map((extension) => stem + extension)];
  // The usual case needs no folder listed. The native call gives the disk's own letter case.
  const first = candidates.find(isFile);
  if (first && realpathSync.native(first) === first) return { file: first, wrongCase: false };
  const matches = candidates.flatMap((candidate) => {
    const file = spellingOnDisk(candidate, list);
    return file && isFile(file) ? [{ file, wrongCase: file.normalize() !== candidate.normalize() }] : [];
  });
  const exact = matches.find((match) => !match.wrongCase);
  if (exact) return exact;
  const folder = spellingOnDisk(path, list);
  const main = folder && isFolder(folder) ? mainOf(folder) : undefined;
  if (main && (folder === path || !matches.length)) return { file: main, wrongCase: folder !== path };
  return matches[0];
}

/** A package's `main`, and an import in JavaScript, mean the file that they name before a source beside it. */
function exactly(path: string): Resolution | undefined {
  return isFile(path) ? { file: path, wrongCase: false } : resolveFile(path);
}

function namesOrNone(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function mainOf(folder: string): string | undefined {
  const main = asText(packageManifest(folder).main);
  const named = main && resolve(folder, main) !== folder ? exactly(resolve(folder, main))?.file : undefined;
  const indexes = EXTENSIONS.flatMap((extension) => [`index${extension}`, `Index${extension}`]);
  const names = namesOrNone(folder);
  const index = indexes.find((name) => names.includes(name));
  return named ?? (index && join(folder, index));
}

function dependenciesOf(folder: string): [name: string, source: unknown][] {
  const manifest = packageManifest(folder);
  const kinds = ['devDependencies', 'dynamicDependencies', 'dependencies'];
  return kinds.flatMap((kind) => Object.entries(asObject(manifest[kind])));
}

/** The folders of a package's `file:` dependencies, by the name they are imported under. */
export function localDependenciesOf(folder: string): Map<string, string> {
  const found = new Map<string, string>();
  for (const [name, source] of dependenciesOf(folder)) {
    const path = /^(?:file:|(?=\.))(.*)/.exec(asText(source) ?? '')?.[1];
    if (path !== undefined && isFolder(resolve(folder, path))) found.set(name, resolve(folder, path));
  }
  return found;
}

export const isPath = (specifier: string): boolean => /^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier);

/** Whether the importer's project asks for the package, installed or not. ohpm lets one module use another's. */
export function isOhpmDependency(specifier: string, importer: string): boolean {
  const above = [...foldersUpFrom(dirname(importer))];
  const names = [...above, ...above.flatMap(listedModules)].flatMap(dependenciesOf).map(([name]) => name);
  return names.some((name) => specifier === name || specifier.startsWith(`${name}/`));
}

/** Resolves as DevEco does: paths, local packages, oh_modules, then the project's modules by name. */
export function createResolver(
  modulesByName: ReadonlyMap<string, string>,
): (specifier: string, importer: string) => Resolution | undefined {
  const dependencies = new Map<string, Map<string, string>>();

  function packageFolder(name: string, importer: string, isNamed: (other: string) => boolean): string | undefined {
    const among = (folders: ReadonlyMap<string, string>): string | undefined =>
      [...folders].find(([other]) => isNamed(other))?.[1];
    for (const folder of foldersUpFrom(dirname(importer))) {
      if (!dependencies.has(folder)) dependencies.set(folder, localDependenciesOf(folder));
      const found = among(dependencies.get(folder)!) ?? join(folder, 'oh_modules', name);
      // ohpm links a package to its store, where its own dependencies lie beside it.
      if (isFolder(found)) return realpathSync(found);
    }
    return among(modulesByName);
  }

  return (specifier, importer) => {
    if (isPath(specifier)) {
      const path = resolve(dirname(importer), specifier.replaceAll('\\', '/'));
      return /\.[cm]?js$/.test(importer) ? exactly(path) : resolveFile(path);
    }
    const [, name, inside] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
    if (!name) return undefined;
    const exact = packageFolder(name, importer, (other) => other === name);
    const folder = exact ?? packageFolder(name, importer, (other) => other.toLowerCase() === name.toLowerCase());
    const found = folder ? resolveInPackage(folder, inside) : undefined;
    return found && { file: found.file, wrongCase: found.wrongCase || !exact };
  };
}

function resolveInPackage(folder: string, inside: string): Resolution | undefined {
  if (inside) return resolveFile(join(folder, inside)) ?? resolveFile(join(folder, 'src/main', inside));
  const file = mainOf(folder);
  // A native library's package holds declarations alone.
  return file && !/\.d\.e?ts$/.test(file) ? { file, wrongCase: false } : undefined;
}

export function wrongCaseWarning(specifier: string, importer: string, file: string): Diagnostic {
  const name = join(basename(dirname(file)), basename(file));
  return diagnosticAt(importer, importWrongCase, [specifier, name], positionOf(readText(importer), specifier));
}
