import type * as TS from 'typescript';
import { isPlatformModule } from '../../../catalogue/modules.js';
import { withSlashes } from '../project/files.js';
import type { Project } from '../project/index.js';
import { DIST_FOLDER, GLOBALS_FILE, TYPES_SPECIFIER } from './declarations.js';
import type { Sources } from './sources.js';

export type Resolver = (
  specifier: string,
  importer: string,
  mode?: TS.ResolutionMode,
  reference?: TS.ResolvedProjectReference,
) => TS.ResolvedModuleFull | undefined;

/** Resolves as TypeScript does; failing that, without the extension that ESM asks for; failing that, as DevEco does. */
export function createResolver(
  sources: Sources,
  project: Project,
  options: TS.CompilerOptions,
  host: TS.CompilerHost,
): Resolver {
  const { ts } = sources;
  const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), host.getCanonicalFileName, options);
  const asModule = (path: string): TS.ResolvedModuleFull => {
    const resolvedFileName = sources.programName(withSlashes(path));
    return { resolvedFileName, extension: /(\.d)?\.\w+$/.exec(resolvedFileName)?.[0] ?? '' };
  };

  /** A package that ships JavaScript has its types beside it. */
  const declarationsOf = (file: string): string | undefined =>
    file.endsWith('.js')
      ? ['.d.ets', '.d.ts'].map((end) => file.replace(/\.js$/, end)).find(sources.exists)
      : undefined;

  return (specifier, importer, mode, reference) => {
    if (specifier === TYPES_SPECIFIER) return asModule(GLOBALS_FILE);
    const byTypeScript = (as: TS.ResolutionMode, from = importer): TS.ResolvedModuleFull | undefined =>
      ts.resolveModuleName(specifier.replace(/\.ets$/, ''), from, options, host, cache, reference, as).resolvedModule;
    // `paths` may point a platform module at the SDK's declarations.
    if (isPlatformModule(specifier)) return options.paths && byTypeScript(mode);

    const found =
      byTypeScript(mode) ?? (mode === ts.ModuleKind.ESNext ? byTypeScript(ts.ModuleKind.CommonJS) : undefined);
    if (found) {
      // Where Card.ets lies beside Card.ts, the .ets file is the one meant.
      const rival = found.resolvedFileName.replace(/\.ts$/, '.ets');
      const prefersRival = rival !== found.resolvedFileName && !specifier.endsWith('.ts') && sources.exists(rival);
      const name = prefersRival ? sources.programName(rival) : importer;
      return name === importer ? found : { ...found, resolvedFileName: name };
    }
    const file = project.resolveImport(specifier, importer)?.file;
    if (file) return asModule(declarationsOf(file) ?? file);
    // The command line may be installed apart from the project, and `moduleResolution: node10` ignores `exports`.
    const isOurs = /^arkgrain(\/|$)/.test(specifier) || importer.startsWith(`${DIST_FOLDER}/`);
    return isOurs ? byTypeScript(ts.ModuleKind.ESNext, GLOBALS_FILE) : undefined;
  };
}
