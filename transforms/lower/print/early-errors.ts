import { parse } from 'acorn';
import { invalidJavaScript } from '../../../catalogue/messages/lower.js';
import { createDiagnostic, type Diagnostic } from '../../diagnostics.js';
import type { Mappings } from './source-map.js';

/**
 * TypeScript's parser leaves many of JavaScript's rules to its checker: a name declared twice, a stray `break` or
 * `await`, a broken regular expression. Parsing the output finds them, and the map gives their place.
 */
export function earlyErrors(code: string, mappings: Mappings, fileName: string): Diagnostic[] {
  try {
    parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
    return [];
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    const place = { fileName, ...mappings.sourceOf(loc.line - 1, loc.column) };
    return [createDiagnostic(invalidJavaScript, place, message.replace(/\.? \(\d+:\d+\)$/, ''))];
  }
}
