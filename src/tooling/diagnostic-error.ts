import type { Message } from '../../catalogue/messages/message.js';
import { type Diagnostic, createDiagnostic, formatDiagnostic } from '../../transforms/diagnostics.js';

export interface Position {
  readonly line: number;
  readonly column: number;
}

const START: Position = { line: 1, column: 1 };

export function diagnosticAt(fileName: string, message: Message, details: unknown[], at = START): Diagnostic {
  return createDiagnostic(message, { fileName, line: at.line, column: at.column }, ...details);
}

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n|[\r\n]/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Where a string first stands in quotes, or else bare: for imports and JSON values, whose parsers keep no places. */
export function positionOf(text: string, value: string): Position {
  const offsets = [`'${value}'`, `"${value}"`, value].map((spelling) => text.indexOf(spelling));
  return positionAt(text, offsets.find((offset) => offset >= 0) ?? 0);
}

/** A fault in the user's files that stops a command. */
export class DiagnosticError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(formatDiagnostic(diagnostic));
  }
}

/** What the system said, without Node's code and path: `permission denied`. */
export function reasonOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(text)?.[1] ?? text;
}
