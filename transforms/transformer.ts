import type * as TS from 'typescript';
import { analyze, checkRules } from './analyze/index.js';
import { formatDiagnostic, hasErrors, type Diagnostic } from './diagnostics.js';
import { lower, type LoweringOptions } from './lower/index.js';
import { isArkFile, mayUseArkUI } from './lower/usage.js';
import type { TypeScript } from './typescript.js';

export interface TransformerOptions extends Omit<LoweringOptions, 'standalone' | 'placeName'> {
  /** Receives what the rules find. Without it, a file's errors are thrown. */
  readonly onDiagnostic?: (diagnostic: Diagnostic, sourceFile: TS.SourceFile) => void;
}

/** Lowering as a `before` transformer of TypeScript's own emit, for files that are valid TypeScript as they stand. */
export function createTransformer(
  ts: TypeScript,
  options: TransformerOptions = {},
): TS.TransformerFactory<TS.SourceFile> {
  return (context) => (sourceFile) => {
    if (sourceFile.isDeclarationFile || !mayUseArkUI(sourceFile.text)) return sourceFile;
    // An earlier transformer may have changed the file; names are resolved in what was written.
    const written = ts.getOriginalNode(sourceFile, ts.isSourceFile);
    if (!written.endOfFileToken.parent) linkParents(ts, written);
    const model = analyze(ts, written);
    if (!isArkFile(model)) return sourceFile;

    const diagnostics = checkRules(model);
    for (const diagnostic of diagnostics) options.onDiagnostic?.(diagnostic, written);
    if (!hasErrors(diagnostics)) return lower(model, options)(context)(sourceFile);
    if (options.onDiagnostic) return sourceFile;
    throw new Error(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, written.text)).join('\n'));
  };
}

/** A file that no program has bound lacks them. */
function linkParents(ts: TypeScript, parent: TS.Node): void {
  ts.forEachChild(parent, (child) => {
    (child as { parent: TS.Node }).parent = parent;
    linkParents(ts, child);
  });
}
