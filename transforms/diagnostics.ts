import { describe, type Message } from '../catalogue/messages/message.js';

/** Where something is. Lines and columns count from 1. */
export interface Place {
  readonly fileName: string;
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic extends Place {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  /** What is wrong and then, on a line of its own, how to mend it. */
  readonly message: string;
}

const FRAME_WIDTH = 120;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
// Controls and direction overrides: a terminal would obey them.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/g;

export function createDiagnostic(message: Message, place: Place, ...details: unknown[]): Diagnostic {
  const text = describe({ code: message.code, text: message.text }, details);
  const fix = message.fix && describe({ code: message.code, text: message.fix }, details);
  const { fileName, line, column } = place;
  const severity = message.severity ?? 'error';
  return { severity, code: message.code, message: fix ? `${text}\n${fix}` : text, fileName, line, column };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** In reading order, each once. */
export function sortDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const unique = new Map(diagnostics.map((d) => [`${d.fileName}:${d.line}:${d.column}:${d.message}`, d]));
  const byFile = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return [...unique.values()].sort((a, b) => byFile(a.fileName, b.fileName) || a.line - b.line || a.column - b.column);
}

/** `file:line:column - error code: message`, a code frame if there is source text, and the fix. */
export function formatDiagnostic(diagnostic: Diagnostic, sourceText?: string): string {
  const { fileName, line, column, severity, code, message } = diagnostic;
  const [summary, ...rest] = printable(message).split('\n');
  const heading = `${printable(fileName)}:${line}:${column} - ${severity} ${code}: ${summary}`;
  const frame = sourceText === undefined ? [] : codeFrame(sourceText, line, column);
  return [heading, ...frame, ...rest.map((text) => `  ${text}`)].join('\n');
}

function codeFrame(sourceText: string, line: number, column: number): string[] {
  const lines = sourceText.replace(/^\ufeff/, '').split(LINE_BREAK, line + 1);
  if (line < 1 || line > lines.length) return [];
  const skipped = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const show = (text: string): string => printable(text.slice(skipped, skipped + FRAME_WIDTH)).replaceAll('\t', '  ');
  const gutter = (label: string | number): string => `${String(label).padStart(String(line + 1).length + 2)} | `;
  const row = (number: number): string[] =>
    lines[number - 1]?.trim() || number === line ? [(gutter(number) + show(lines[number - 1])).trimEnd()] : [];
  const indent = show(lines[line - 1].slice(0, column - 1)).replace(DOUBLE_WIDTH, '  ').length;
  return [...row(line - 1), ...row(line), `${gutter('')}${' '.repeat(indent)}^`, ...row(line + 1)];
}

function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
