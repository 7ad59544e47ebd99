import { fileURLToPath } from 'node:url';
import { dirname, resolve } from 'node:path';
import type { ExistingRawSourceMap, Plugin } from 'rollup';
import type { SourceMapCompact, UnpluginOptions } from 'unplugin';
import { loadTypeScript } from '../../../transforms/typescript.js';
import { isFile, isInside } from '../project/files.js';
import { isOwnEntry } from '../project/module-graph.js';
import { isPath, resolveFile } from '../project/resolve.js';
import { readText } from '../read-text.js';
import { ownEntry, ownFile } from './own-package.js';

/**
 * Rollup, webpack and Rspack know no TypeScript of their own, and Rollup no packages. These hooks run after every
 * other plugin and loader, and take only what would otherwise fail.
 */

async function isJavaScript(code: string): Promise<boolean> {
  const { parseAst } = await import('vite');
  try {
    parseAst(code);
    return true;
  } catch {
    return false;
  }
}

async function stripLeftoverTypes(
  code: string,
  file: string,
): Promise<{ code: string; map: ExistingRawSourceMap & SourceMapCompact } | undefined> {
  if (!file.endsWith('.ts') || !isFile(file)) return undefined;
  if (code.replace(/^\ufeff/, '') !== readText(file) || (await isJavaScript(code))) return undefined;
  const ts = loadTypeScript();
  const { outputText, sourceMapText } = ts.transpileModule(code, {
    fileName: file,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      sourceMap: true,
      inlineSources: true,
    },
  });
  const map = { ...JSON.parse(sourceMapText!), sources: [file] };
  return { code: outputText.replace(/^\/\/# sourceMappingURL=.*$/m, ''), map };
}

export const loaderLastResort: UnpluginOptions = {
  name: 'arkgrain:last-resort',
  enforce: 'post',
  transform: { filter: { id: /\.ts$/ }, handler: stripLeftoverTypes },
};

export const rollupLastResort: Plugin = {
  name: 'arkgrain:last-resort',
  resolveId(specifier, importer) {
    if (isOwnEntry(specifier)) return ownEntry(specifier);
    const isOwnDependency = importer && isInside(ownFile('.'), importer) && /^[@\w][^:]*$/.test(specifier);
    if (isOwnDependency) return fileURLToPath(import.meta.resolve(specifier));
    const found = importer && isPath(specifier) ? resolveFile(resolve(dirname(importer), specifier)) : undefined;
    return found?.file.endsWith('.ts') && !found.wrongCase ? found.file : undefined;
  },
  transform: stripLeftoverTypes,
};
