import { isAbsolute, relative } from 'node:path';
import { type Diagnostic, formatDiagnostic, sortDiagnostics } from '../../../transforms/diagnostics.js';
import { isInside } from '../project/files.js';
import { readText } from '../read-text.js';
import type { LocatedFault } from '../run/faults.js';

// Controls and direction overrides, which a terminal would obey.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escapeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Keeps lines and tabs, and spells out every other control character. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) =>
    character === '\n' || character === '\t' ? character : escapeOf(character),
  );

export const quoted = (text: string): string => printable(JSON.stringify(text));

export const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`);

export const printError = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

/** JSON leaves some controls unescaped; spelling them out changes no value. */
export const printJson = (value: unknown): void => print(JSON.stringify(value));

/** A path as the user would type it here. */
export function shownPath(path: string): string {
  return isAbsolute(path) && isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path;
}

export function printDiagnostic(diagnostic: Diagnostic, notes = ''): void {
  const { fileName } = diagnostic;
  printError(
    `${formatDiagnostic({ ...diagnostic, fileName: shownPath(fileName) }, textIfReadable(fileName))}${notes}\n`,
  );
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of sortDiagnostics(diagnostics)) printDiagnostic(diagnostic);
}

/** So that the first line says why the command failed. */
export function printErrorsFirst(diagnostics: readonly Diagnostic[]): void {
  for (const wanted of ['error', 'warning'])
    printDiagnostics(diagnostics.filter(({ severity }) => severity === wanted));
}

export function printFaults(faults: readonly LocatedFault[]): void {
  for (const fault of faults) {
    const calls = fault.callers.map(
      ({ fileName, line, column }) => `\n  called from ${shownPath(fileName)}:${line}:${column}`,
    );
    printDiagnostic(fault, calls.join(''));
  }
}

function textIfReadable(file: string): string | undefined {
  try {
    return readText(file);
  } catch {
    return undefined;
  }
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
