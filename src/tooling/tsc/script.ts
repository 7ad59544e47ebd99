import { isAbsolute } from 'node:path';
import type * as TS from 'typescript';
import { compileModule } from '../../../transforms/compile.js';
import { hasErrors } from '../../../transforms/diagnostics.js';
import { type Edit, EditedText } from '../../../transforms/syntax/edits.js';
import type { ArkFile } from '../check/ark-file.js';
import type { ArkProgram } from '../check/program.js';
import { type Settings, isNodeModule } from './options.js';
import { nodeSpecifiers, specifierBetween } from './specifiers.js';

export interface Script {
  readonly code: string;
  /** From the code back to the source, a step each. */
  readonly maps: readonly string[];
}

/** The settings for one file, whose output finds a module's replacement by a relative path. */
export function settingsFor(ark: ArkProgram, sourceFile: TS.SourceFile, { semantics, modules }: Settings): Settings {
  const reach = (target: string): string =>
    isAbsolute(target) ? specifierBetween(ark, sourceFile.fileName, ark.setup.sources.programName(target)) : target;
  return {
    semantics,
    modules: Object.fromEntries(Object.entries(modules).map(([name, target]) => [name, reach(target)])),
  };
}

/**
 * The JavaScript of an .ets file: the one compiler lowers its source, and then the user's TypeScript applies the
 * target, the module format and any other transformers. Undefined if the file breaks a rule.
 */
export function scriptOf(
  ark: ArkProgram,
  sourceFile: TS.SourceFile,
  settings: Settings,
  transformers: TS.CustomTransformers,
): Script | undefined {
  const { ts, program } = ark;
  const file = ark.etsOf(sourceFile)!;
  if (!file.model) return undefined;
  const source = withTypeExportsMarked(ark, sourceFile, file);
  const compiled = compileModule(source, { fileName: file.fileName, ...settingsFor(ark, sourceFile, settings) });
  if (hasErrors(compiled.diagnostics)) return undefined;

  const options = program.getCompilerOptions();
  const kept = [
    'module',
    'esModuleInterop',
    'importHelpers',
    'noEmitHelpers',
    'newLine',
    'removeComments',
    'configFilePath',
  ];
  const plugins = options.plugins as (TS.PluginImport & { transformProgram?: boolean })[] | undefined;
  // There is no package.json to be seen from here, so the extension gives the format.
  const format = sourceFile.impliedNodeFormat === ts.ModuleKind.ESNext ? '.mts' : '.cts';
  const { outputText, sourceMapText } = ts.transpileModule(compiled.code, {
    fileName: isNodeModule(ts, options.module) ? sourceFile.fileName.replace(/\.ts$/, format) : sourceFile.fileName,
    compilerOptions: {
      ...Object.fromEntries(Object.entries(options).filter(([name]) => kept.includes(name))),
      target: options.target ?? ts.ScriptTarget.ES2022,
      plugins: plugins?.filter((plugin) => !plugin.transformProgram) ?? [],
      moduleDetection: ts.ModuleDetectionKind.Force,
      useDefineForClassFields: true,
      sourceMap: true,
    },
    transformers: {
      ...transformers,
      before: [nodeSpecifiers(ark, 'script', sourceFile.fileName), ...(transformers.before ?? [])],
    },
  });
  const code = outputText.slice(0, outputText.lastIndexOf('//# sourceMappingURL='));
  return { code, maps: [sourceMapText!, JSON.stringify(compiled.map)] };
}

/** `export { Shape } from './shape'` must not reach Node if Shape is a type, and only the checker can tell. */
function withTypeExportsMarked({ ts, program }: ArkProgram, sourceFile: TS.SourceFile, file: ArkFile): string {
  const checker = program.getTypeChecker();
  const edits: Edit[] = [];
  for (const { exportClause, isTypeOnly } of sourceFile.statements.filter(ts.isExportDeclaration)) {
    if (isTypeOnly || !exportClause || !ts.isNamedExports(exportClause)) continue;
    for (const element of exportClause.elements) {
      const alias = checker.getSymbolAtLocation(element.name);
      if (element.isTypeOnly || !alias || checker.getAliasedSymbol(alias).flags & ts.SymbolFlags.Value) continue;
      const position = file.toSource(element.getStart());
      edits.push({ start: position, end: position, text: 'type ' });
    }
  }
  return new EditedText(file.source, edits).text;
}
