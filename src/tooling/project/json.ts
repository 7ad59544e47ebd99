import { createRequire } from 'node:module';
import { invalidJson } from '../../../catalogue/messages/project.js';
import { DiagnosticError, diagnosticAt } from '../diagnostic-error.js';
import { readText } from '../read-text.js';
import { isFile } from './files.js';

export type JsonObject = Readonly<Record<string, unknown>>;

/** The content of a JSON or JSON5 file; undefined if it is absent or blank. */
export function readJson(path: string): unknown {
  const text = isFile(path) ? readText(path) : '';
  if (!text.trim()) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return parseJson5(text, path);
  }
}

function parseJson5(text: string, path: string): unknown {
  const json5: typeof import('json5') = createRequire(import.meta.url)('json5');
  try {
    // JSON5 counts only line feeds as line ends.
    return json5.parse(text.replace(/\r\n?/g, '\n'));
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    const reason = message.replace(/^JSON5: | at \d+:\d+$/g, '');
    const at = { line: lineNumber, column: Math.max(1, columnNumber) };
    throw new DiagnosticError(diagnosticAt(path, invalidJson, [reason], at));
  }
}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const asObject = (value: unknown): JsonObject => (isObject(value) ? value : {});

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const asText = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

export const readObject = (path: string): JsonObject => asObject(readJson(path));
