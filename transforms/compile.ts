import type * as TS from 'typescript';
import { compilerFault } from '../catalogue/messages/lower.js';
import { chainTooLong } from '../catalogue/messages/syntax.js';
import { analyze, checkRules } from './analyze/index.js';
import { createDiagnostic, hasErrors, type Diagnostic } from './diagnostics.js';
import { LIMITS } from './limits.js';
import { erase } from './lower/erase/index.js';
import { lower, type LoweringOptions } from './lower/index.js';
import type { Lowering } from './lower/lowering.js';
import { print } from './lower/print/index.js';
import { sourceMap, type SourceMap } from './lower/print/source-map.js';
import { isArkFile, mayUseArkUI } from './lower/usage.js';
import { parse } from './syntax/parse.js';
import { transform } from './transform.js';
import { loadTypeScript, type TypeScript } from './typescript.js';

export type { Semantics } from './lower/index.js';
export type { SourceMap };

export interface ModuleOptions extends Omit<LoweringOptions, 'standalone'> {
  readonly fileName: string;
}

export interface CompiledModule {
  /** Empty if there is an error among the diagnostics. */
  readonly code: string;
  readonly map: SourceMap;
  readonly diagnostics: Diagnostic[];
  /** The names of what the file takes from ArkUI and the platform. `components` includes the loops. */
  readonly uses: Record<'components' | 'attributes' | 'globals' | 'modules', string[]>;
  /** The specifiers in `code`, those of `import('…')` included. */
  readonly imports: string[];
  /** The names of its top-level structs. */
  readonly structs: string[];
}

/** Compiles one .ets or .ts file to a JavaScript module. Whatever the source, it does not throw. */
export function compileModule(source: string, options: ModuleOptions): CompiledModule {
  const ts = loadTypeScript();
  try {
    return runPasses(ts, source, options);
  } catch (error) {
    const start = { fileName: options.fileName, line: 1, column: 1 };
    const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
    const diagnostic = isTooDeep
      ? createDiagnostic(chainTooLong, start, LIMITS.treeDepth)
      : createDiagnostic(compilerFault, start, error);
    return refused(source, options, [diagnostic]);
  }
}

/** Whether a .ts file has one of ArkUI's decorators, globals or platform imports. Most files are ruled out unparsed. */
export function usesArkUI(source: string): boolean {
  if (!mayUseArkUI(source)) return false;
  const ts = loadTypeScript();
  const { sourceFile, bridged, diagnostics } = parse(ts, source, 'module.ts');
  return diagnostics.length === 0 && isArkFile(analyze(ts, sourceFile, bridged));
}

function runPasses(ts: TypeScript, source: string, options: ModuleOptions): CompiledModule {
  const { fileName } = options;
  const parsed = parse(ts, source, fileName);
  if (parsed.diagnostics.length > 0) return refused(source, options, parsed.diagnostics);
  const model = analyze(ts, parsed.sourceFile, parsed.bridged, fileName);
  const diagnostics = checkRules(model);
  if (hasErrors(diagnostics)) return refused(source, options, diagnostics);

  let lowering!: Lowering;
  const passes = [lower(model, { ...options, standalone: true }, (state) => (lowering = state)), erase(() => lowering)];
  const lowered = transform(ts, parsed.sourceFile, passes);
  const { components, attributes, globals, modules } = lowering.uses;
  return {
    ...print(model, lowered),
    diagnostics,
    uses: { components: [...components], attributes: [...attributes], globals: [...globals], modules: [...modules] },
    imports: [...new Set([...staticImports(ts, lowered), ...lowering.dynamicImports])],
    structs: model.structs.filter(({ node }) => node.parent === parsed.sourceFile).map(({ name }) => name),
  };
}

function staticImports(ts: TypeScript, { statements }: TS.SourceFile): string[] {
  return statements.flatMap((node) => {
    const from = (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
    return from && ts.isStringLiteral(from) ? from.text : [];
  });
}

function refused(source: string, { fileName }: ModuleOptions, diagnostics: Diagnostic[]): CompiledModule {
  const uses = { components: [], attributes: [], globals: [], modules: [] };
  return { code: '', map: sourceMap(fileName, source), diagnostics, uses, imports: [], structs: [] };
}
