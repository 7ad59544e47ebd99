import { relative } from 'node:path';
import type * as TS from 'typescript';
import { withoutIgnored } from '../../../transforms/analyze/advice/index.js';
import { checkRules } from '../../../transforms/analyze/index.js';
import { usesArkUI } from '../../../transforms/compile.js';
import { type Diagnostic, formatDiagnostic } from '../../../transforms/diagnostics.js';
import type { TypeScript } from '../../../transforms/typescript.js';
import { isOurDeclaration } from '../check/declarations.js';
import { isGenerated } from '../check/excuses.js';
import { importWarnings } from '../check/imports.js';
import type { ArkProgram } from '../check/program.js';
import { nodeAt } from '../check/syntax-tree.js';
import { typeErrorsOf } from '../check/type-errors.js';

/** tsc wants a number. Our own code starts the message. */
const ARKGRAIN_CODE = 99000;

type Getter = (sourceFile?: TS.SourceFile, token?: TS.CancellationToken) => readonly TS.Diagnostic[];
type FileGetter = (sourceFile: TS.SourceFile, token?: TS.CancellationToken) => readonly TS.Diagnostic[];

/** An incremental build asks through the last two instead of the second, and caches only the first of them. */
interface Getters {
  getSyntacticDiagnostics: Getter;
  getSemanticDiagnostics: Getter;
  getDeclarationDiagnostics: Getter;
  getBindAndCheckDiagnostics: FileGetter;
  getProgramDiagnostics: FileGetter;
}

/** An error that lies in no source file. */
export function configError(
  ts: TypeScript,
  { code, message, ...place }: Pick<Diagnostic, 'code' | 'message'> & Partial<Diagnostic>,
): TS.Diagnostic {
  const where = place.fileName ? `${relative('.', place.fileName)}:${place.line}:${place.column}: ` : '';
  const messageText = `${code}: ${where}${message.replaceAll('\n', '\n  ')}`;
  return {
    category: ts.DiagnosticCategory.Error,
    code: ARKGRAIN_CODE,
    messageText,
    file: undefined,
    start: undefined,
    length: undefined,
  };
}

/** Makes a program report ArkUI's rules too, and everything at its place in the source as written. */
export function reportAtSources(ark: ArkProgram): void {
  const { ts, program, setup, etsOf } = ark;
  const originals = new Map<string, TS.SourceFile>();
  const rules = new Map<TS.SourceFile, Diagnostic[]>();

  for (const sourceFile of program.getSourceFiles()) {
    const file = etsOf(sourceFile);
    if (!file) continue;
    // Reporters need a name and a text, not a syntax tree.
    const path = originalPathOf(sourceFile);
    const empty = ts.createSourceFile(file.fileName, '', ts.ScriptTarget.Latest);
    originals.set(path, Object.assign(empty, { text: file.source, path, resolvedPath: path }));
  }
  const shown = (sourceFile: TS.SourceFile): TS.SourceFile =>
    etsOf(sourceFile) ? originals.get(originalPathOf(sourceFile))! : sourceFile;

  function relocated<T extends TS.DiagnosticRelatedInformation>(error: T): T {
    const file = error.file && etsOf(error.file);
    if (!file || error.start === undefined) return error;
    const start = file.toSource(error.start);
    return {
      ...error,
      file: shown(error.file!),
      start,
      length: Math.max(0, file.toSource(error.start + (error.length ?? 0)) - start),
    };
  }

  function isWorthShowing({ file: sourceFile, start = 0 }: TS.DiagnosticRelatedInformation): boolean {
    const file = sourceFile && etsOf(sourceFile);
    return file
      ? !isGenerated({ ts, file, node: nodeAt(ts, sourceFile, start) })
      : !sourceFile || !isOurDeclaration(sourceFile);
  }

  const atSource = (error: TS.Diagnostic): TS.Diagnostic => ({
    ...relocated(error),
    relatedInformation: error.relatedInformation?.filter(isWorthShowing).map(relocated),
  });

  /** tsc fails on any diagnostic, whatever its category, so warnings are printed and only errors are returned. */
  function report(sourceFile: TS.SourceFile, found: readonly Diagnostic[]): TS.Diagnostic[] {
    if (found.length === 0) return [];
    const file = shown(sourceFile);
    return withoutIgnored(found, file.text, setup.project.config.rules).flatMap((each) => {
      if (each.severity === 'warning') {
        ts.sys.write(`${formatDiagnostic({ ...each, fileName: relative('.', each.fileName) })}\n`);
        return [];
      }
      const start = Math.min(file.getLineStarts()[each.line - 1] + each.column - 1, file.text.length);
      const length = /^[@$\w]+|^./.exec(file.text.slice(start, start + 80))?.[0].length ?? 0;
      return [{ ...configError(ts, { code: each.code, message: each.message }), file, start, length }];
    });
  }

  function rulesOf(sourceFile: TS.SourceFile): Diagnostic[] {
    if (!rules.has(sourceFile)) {
      const model = isCompiled(ark, sourceFile) ? ark.fileOf(sourceFile).model : undefined;
      rules.set(sourceFile, model ? [...checkRules(model, ark.lookup), ...importWarnings(ark, model)] : []);
    }
    return rules.get(sourceFile)!;
  }

  const ruleErrors = once((sourceFile) => report(sourceFile, rulesOf(sourceFile)));
  const typeErrors = (getter: FileGetter): FileGetter =>
    once((sourceFile, token) => {
      if (isOurDeclaration(sourceFile)) return [];
      const { errors, notes } = typeErrorsOf(
        ark,
        sourceFile,
        () => getter(sourceFile, token),
        () => rulesOf(sourceFile),
      );
      return [...errors.map(atSource), ...report(sourceFile, notes)];
    });
  const forAll =
    (getter: FileGetter): Getter =>
    (sourceFile, token) =>
      (sourceFile ? [sourceFile] : program.getSourceFiles()).flatMap((each) => getter(each, token));

  const own = { ...(program as unknown as Getters) };
  const semantic = typeErrors(own.getSemanticDiagnostics);
  const getters: Getters = {
    getSyntacticDiagnostics: forAll((sourceFile, token) => [
      ...own.getSyntacticDiagnostics(sourceFile, token).map(atSource),
      ...report(sourceFile, etsOf(sourceFile)?.problems ?? []),
    ]),
    getSemanticDiagnostics: forAll((sourceFile, token) => [...semantic(sourceFile, token), ...ruleErrors(sourceFile)]),
    getDeclarationDiagnostics: (...args) =>
      own
        .getDeclarationDiagnostics(...args)
        .filter(isWorthShowing)
        .map(atSource),
    getBindAndCheckDiagnostics: typeErrors(own.getBindAndCheckDiagnostics),
    // Rules see more of another file than its declarations show, so their results must not be cached.
    getProgramDiagnostics: (sourceFile) => [
      ...own.getProgramDiagnostics(sourceFile).map(atSource),
      ...ruleErrors(sourceFile),
    ],
  };
  const { emit, getSourceFileByPath } = program;
  Object.assign(program, getters);
  // Errors that come back from a .tsbuildinfo file name their file by its path.
  program.getSourceFileByPath = (path) => getSourceFileByPath(path) ?? originals.get(path);
  program.emit = (...args) => {
    const result = emit(...args);
    return { ...result, diagnostics: result.diagnostics.map(atSource) };
  };
}

/** Whether the compiler has work to do in a file of the program. */
export function isCompiled({ program, etsOf }: ArkProgram, sourceFile: TS.SourceFile): boolean {
  if (sourceFile.isDeclarationFile || program.isSourceFileFromExternalLibrary(sourceFile)) return false;
  return !!etsOf(sourceFile) || (/\.[cm]?tsx?$/.test(sourceFile.fileName) && usesArkUI(sourceFile.text));
}

function originalPathOf(sourceFile: TS.SourceFile): string {
  return (sourceFile as unknown as { path: string }).path.replace(/(\.ets)?\.ts$/, '.ets');
}

/** tsc may ask twice, and a warning is to be printed once. */
function once(getter: FileGetter): FileGetter {
  const results = new Map<TS.SourceFile, readonly TS.Diagnostic[]>();
  return (sourceFile, token) => {
    if (!results.has(sourceFile)) results.set(sourceFile, getter(sourceFile, token));
    return results.get(sourceFile)!;
  };
}
