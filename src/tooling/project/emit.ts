import { basename, dirname, join, relative } from 'node:path';
import { outputCollision } from '../../../catalogue/messages/project.js';
import { loadTypeScript } from '../../../transforms/typescript.js';
import { DiagnosticError, diagnosticAt } from '../diagnostic-error.js';
import { foldersUpFrom, isFile, isInside, namesIn, withSlashes } from './files.js';
import { readObject } from './json.js';
import type { GraphModule } from './module-graph.js';

const asUrl = (path: string): string =>
  withSlashes(path).replace(/[%#?'"\\]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

function outputNameOf(file: string, isCommonJs = false): string {
  return isCommonJs ? file.replace(/\.js$/, '.cjs') : `${file.replace(/\.(ets|ts|js|mjs)$/, '')}.js`;
}

/** The module's code with each import spelled as Node needs it: a relative path with its extension. */
export function withNodeImports(module: GraphModule, others: ReadonlyMap<string, GraphModule> = new Map()): string {
  let { code } = module;
  for (const { fileName, pos } of loadTypeScript().preProcessFile(code).importedFiles.toReversed()) {
    const link = module.links.get(fileName);
    let specifier = link?.kind === 'package' ? link.specifier : fileName;
    if (link?.kind === 'file') {
      const target = outputNameOf(link.file, others.get(link.file)?.isCommonJs);
      specifier = asUrl(relative(dirname(module.file), target)).replace(/^(?!\.\.\/)/, './');
    }
    code = code.slice(0, pos + 1) + specifier + code.slice(code.indexOf(code[pos], pos + 1));
  }
  return code;
}

/** The files of `compile -o`, laid out as the sources are below the nearest folder that holds them and `folders`. */
export function emitModules(
  modules: readonly GraphModule[],
  folders: readonly string[],
  outDir: string,
): Map<string, string> {
  const byFile = new Map(modules.map((module) => [module.file, module]));
  const paths = [...folders, ...byFile.keys()];
  const base =
    [...foldersUpFrom(folders[0])].find((folder) => paths.every((path) => isInside(folder, path))) ?? folders[0];
  const files = new Map<string, string>();
  const sources = new Map<string, string>();
  for (const module of modules) {
    const name = withSlashes(relative(base, outputNameOf(module.file, module.isCommonJs)));
    const rival = sources.get(name);
    if (rival) throw new DiagnosticError(diagnosticAt(module.file, outputCollision, [basename(rival), name]));
    sources.set(name, module.file);
    if (!module.map) {
      files.set(name, module.code);
      continue;
    }
    const source = asUrl(relative(dirname(join(outDir, name)), module.file));
    const comment = `//# sourceMappingURL=${encodeURIComponent(basename(name))}.map`;
    files.set(name, `${withNodeImports(module, byFile).trimEnd()}\n${comment}\n`);
    files.set(`${name}.map`, JSON.stringify({ ...module.map, file: basename(name), sources: [source] }));
  }
  if (needsModuleType(outDir)) files.set('package.json', '{ "type": "module" }\n');
  return files;
}

/** A new folder gets a package.json where Node would take its files for CommonJS. One in use is left as it is. */
function needsModuleType(outDir: string): boolean {
  const nearest = [...foldersUpFrom(outDir)].map((folder) => join(folder, 'package.json')).find(isFile);
  return namesIn(outDir).length === 0 && !(nearest && readObject(nearest).type === 'module');
}
