import { isBuiltin } from 'node:module';
import { type Plugin, rolldown } from 'rolldown';
import { ownFile } from '../bundlers/own-package.js';
import { SQLITE, sqliteAsModule } from '../bundlers/sqlite.js';
import { withSlashes } from '../project/files.js';
import { type ModuleGraph, isOwnEntry } from '../project/module-graph.js';
import type { KeptRuntime } from './host-parts.js';
import { absentModule, namesTakenFrom } from './stand-ins.js';

export interface Bundle {
  readonly code: string;
  readonly runtime: KeptRuntime;
}

/** Generated modules by specifier. The first is the entry. */
type Sources = Readonly<Record<string, string>>;

function sitePlugin(sources: Sources, graph: ModuleGraph): Plugin {
  const generated = new Map(Object.entries(sources));
  const generate = (id: string, code: string): string => (generated.set(id, code), id);
  return {
    name: 'arkgrain:site',
    resolveId(specifier, importer = '', { kind }) {
      if (generated.has(specifier)) return specifier;
      // One runtime, this copy's, whatever the project has installed.
      if (isOwnEntry(specifier) && importer !== ownFile('internal.js'))
        return this.resolve(specifier, ownFile('internal.js'));
      // Packages ask for Node's modules behind a check, or in a `try`.
      if (kind === 'require-call' && isBuiltin(specifier)) return generate('\0nothing', 'module.exports = {};');
      const module = graph.modules.get(importer);
      const link = module?.links.get(specifier);
      if (link?.kind === 'absent') {
        return generate(
          `\0${specifier} in ${importer}`,
          absentModule(specifier, namesTakenFrom(specifier, module!.code)),
        );
      }
      if (link?.kind === 'package') return this.resolve(link.specifier, importer);
      return link?.kind === 'file' ? { id: link.file, moduleSideEffects: true } : undefined;
    },
    load(id) {
      if (SQLITE.test(id)) return sqliteAsModule(id);
      const code = generated.get(id) ?? graph.modules.get(id)?.code;
      return code === undefined ? undefined : { code, moduleType: 'js' };
    },
  };
}

/** One classic script, which unlike a module also loads from a `file:` URL. Pages still run only when opened. */
export async function bundle(sources: Sources, graph: ModuleGraph, keepNames: boolean): Promise<Bundle> {
  const build = await rolldown({
    input: Object.keys(sources)[0],
    cwd: graph.project.root,
    platform: 'browser',
    tsconfig: false,
    plugins: [sitePlugin(sources, graph)],
    onLog(_, log) {
      if (log.code === 'UNRESOLVED_IMPORT') throw Object.assign(new Error(log.message), { errors: [log] });
    },
  });
  try {
    const { output } = await build.generate({
      format: 'iife',
      strict: true,
      codeSplitting: false,
      minify: true,
      comments: false,
      keepNames,
    });
    const [{ code, modules }] = output;
    const base = `${ownFile('.')}/`;
    const kept = Object.entries(modules).filter(
      ([id, module]) => withSlashes(id).startsWith(base) && module.renderedLength > 0,
    );
    return {
      code,
      runtime: new Map(kept.map(([id, module]) => [withSlashes(id).slice(base.length), module.code ?? ''])),
    };
  } finally {
    await build.close();
  }
}
