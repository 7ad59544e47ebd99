import { dirname, normalize } from 'node:path';
import { rolldown } from 'rolldown';
import type { EnvironmentModuleNode, Plugin } from 'vite';
import { ownEntry, ownFile } from '../bundlers/own-package.js';
import { SQLITE_ENTRY, sqliteAsModule } from '../bundlers/sqlite.js';
import { withSlashes } from '../project/files.js';
import { isOwnEntry } from '../project/module-graph.js';
import type { Preview } from './preview.js';
import { absentModule, exportMembers, namesTakenFrom } from './stand-ins.js';

export const ENTRY = 'arkgrain:entry';

/** An npm package or a CommonJS file, as a module whose default export is its namespace. */
async function prebundle(specifier: string, from: string): Promise<string> {
  const input = `${from}/arkgrain-prebundle.js`;
  const source = `import * as whole from ${JSON.stringify(specifier)}; export default whole;`;
  const build = await rolldown({
    input,
    platform: 'browser',
    tsconfig: false,
    external: isOwnEntry,
    logLevel: 'silent',
    plugins: [
      { name: 'input', resolveId: (id) => (id === input ? id : null), load: (id) => (id === input ? source : null) },
    ],
  });
  try {
    return (await build.generate({ format: 'esm', codeSplitting: false })).output[0].code;
  } finally {
    await build.close();
  }
}

/** Serves the project's files compiled, and makes every change a hot update of the frame's entry. */
export function devPlugin(preview: Preview): Plugin {
  const generators = new Map<string, () => string | Promise<string>>([[`\0${ENTRY}`, () => preview.entryCode()]]);
  const runtimeFolder = `${ownFile('..')}/`;
  const sqlite = ownEntry(SQLITE_ENTRY);
  const ids = new Map<string, string>();

  function generated(key: unknown[], generate: () => string | Promise<string>): string {
    const text = JSON.stringify(key);
    if (!ids.has(text)) ids.set(text, `\0arkgrain:module-${ids.size}`);
    generators.set(ids.get(text)!, generate);
    return ids.get(text)!;
  }

  function bundled(specifier: string, importer: string, names: string[]): string {
    const whole = generated([specifier], () => prebundle(specifier, dirname(importer))).slice(1);
    const code = `import whole from '${whole}';\nexport default whole.default;\n${exportMembers(names)}`;
    return generated([specifier, names], () => code);
  }

  return {
    name: 'arkgrain:dev',
    enforce: 'pre',

    resolveId(specifier, importer = '') {
      if (generators.has(`\0${specifier}`)) return `\0${specifier}`;
      if (isOwnEntry(specifier)) return ownEntry(specifier);
      const module = preview.graph.modules.get(normalize(importer));
      const link = module?.links.get(specifier);
      if (!module || !link || link.kind === 'unknown') return undefined;
      if (link.kind === 'file' && !preview.graph.moduleOf(link.file).isCommonJs) return withSlashes(link.file);
      const names = namesTakenFrom(specifier, module.code);
      if (link.kind === 'file' || link.kind === 'package') {
        return bundled(link.kind === 'file' ? link.file : link.specifier, importer, names);
      }
      return generated([specifier, names], () => absentModule(specifier, names));
    },

    load(id) {
      if (id.split('?')[0] === sqlite) return sqliteAsModule(id);
      // Only what the app imports is in the graph: a request cannot put a file there.
      const module = preview.graph.modules.get(normalize(id));
      if (!module) return generators.get(id)?.();
      return { code: module.code, map: module.map, moduleType: 'js' };
    },

    // Without this, Vite makes a source map for each of the runtime's hundreds of files.
    transform: (code, id) => (id.startsWith(runtimeFolder) ? { code, map: { mappings: '' } } : undefined),

    hotUpdate({ type, file }) {
      if (this.environment.name !== 'client') return [];
      const path = normalize(file);
      const isSource = preview.graph.modules.has(path);
      if (!isSource && !/\.(e?ts|m?js|json5?)$|\/resources\//.test(file)) return [];
      // Anything else may change how files link, or a resource that a module or its templates have already read.
      const isEdit = type === 'update' && (isSource || /\.(e?ts|m?js)$/.test(file));
      const changed = isEdit ? [path] : [...preview.graph.modules.keys()];
      preview.changed(isEdit ? path : undefined);

      const { moduleGraph } = this.environment;
      const seen = new Set<EnvironmentModuleNode>();
      const now = Date.now();
      for (const each of changed) {
        const node = moduleGraph.getModuleById(withSlashes(each));
        if (node) moduleGraph.invalidateModule(node, seen, now, true);
      }
      const entry = moduleGraph.getModuleById(`\0${ENTRY}`);
      return entry ? [entry] : [];
    },
  };
}
