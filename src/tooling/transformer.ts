import type * as TS from 'typescript';
import type { Diagnostic } from '../../transforms/diagnostics.js';
import { checkedSemantics, type Semantics } from '../../transforms/lower/index.js';
import { createTransformer } from '../../transforms/transformer.js';
import { loadTypeScript } from '../../transforms/typescript.js';

export interface TransformerOptions {
  /** `fine` unless stated. */
  readonly semantics?: Semantics;
  /** Maps a platform module, such as `@ohos.sensor`, to the specifier that replaces it. */
  readonly modules?: Readonly<Record<string, string>>;
  /** Receives errors and warnings. Without it, ts-patch reports them, and elsewhere errors are thrown. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

/** What ts-patch passes to a plugin. Pass `{ ts }` yourself if your TypeScript is not the one that arkgrain finds. */
export interface TransformerHost {
  readonly ts?: typeof TS;
  readonly addDiagnostic?: (diagnostic: TS.Diagnostic) => unknown;
}

/**
 * The `before` transformer for .ts files that use ArkUI's decorators, globals or platform modules. Its signature is
 * that of a ts-patch plugin; it reads nothing from the program.
 */
export default function transformer(
  _program?: TS.Program,
  { semantics, modules, onDiagnostic }: TransformerOptions = {},
  { ts = loadTypeScript(), addDiagnostic }: TransformerHost = {},
): TS.TransformerFactory<TS.SourceFile> {
  const report = (diagnostic: Diagnostic, file: TS.SourceFile): unknown =>
    addDiagnostic!({
      file,
      start: file.getPositionOfLineAndCharacter(diagnostic.line - 1, diagnostic.column - 1),
      length: 1,
      category: diagnostic.severity === 'error' ? ts.DiagnosticCategory.Error : ts.DiagnosticCategory.Warning,
      code: 0,
      messageText: `${diagnostic.code}: ${diagnostic.message}`,
    });
  return createTransformer(ts, {
    semantics: checkedSemantics(semantics),
    modules,
    onDiagnostic: onDiagnostic ?? (addDiagnostic && report),
  });
}
