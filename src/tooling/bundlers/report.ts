import type { UnpluginContext } from 'unplugin';
import { type Diagnostic, formatDiagnostic } from '../../../transforms/diagnostics.js';
import { DiagnosticError } from '../diagnostic-error.js';

/** Hands diagnostics to the bundler. The errors go as one, because most bundlers stop at a file's first. */
export function report(
  context: UnpluginContext,
  diagnostics: readonly Diagnostic[],
  file?: string,
  source?: string,
): void {
  const asMessage = (group: readonly Diagnostic[]) => {
    const [{ fileName, line, column }] = group;
    const texts = group.map((each) => formatDiagnostic(each, each.fileName === file ? source : undefined));
    // The frames are in the message; a blank one keeps Vite from adding its own.
    return { message: texts.join('\n\n'), loc: { file: fileName, line, column: column - 1 }, frame: ' ', stack: '' };
  };
  for (const warning of diagnostics.filter(({ severity }) => severity === 'warning'))
    context.warn(asMessage([warning]));
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length) context.error(asMessage(errors));
}

/** Runs a hook's work, and reports a config or an encoding that stops it. */
export function reporting<T>(context: UnpluginContext, work: () => T, fallback: T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    report(context, [error.diagnostic]);
    return fallback;
  }
}
