import type * as TS from 'typescript';
import type { Message } from '../../catalogue/messages/message.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics.js';
import type { FileModel, ImportLookup } from './model.js';

/** What a rule or a piece of advice works with. */
export interface Context {
  readonly file: FileModel;
  /** Absent when the file is compiled alone. */
  readonly lookup: ImportLookup | undefined;
  report(message: Message, at: TS.Node, ...details: unknown[]): void;
}

export function createContext(file: FileModel, lookup: ImportLookup | undefined, found: Diagnostic[]): Context {
  return {
    file,
    lookup,
    report: (message, at, ...details) => found.push(createDiagnostic(message, file.placeOf(at), ...details)),
  };
}

/** A node as written, on one short line, for a message. */
export function excerpt({ bridged, sourceFile }: FileModel, node: TS.Node): string {
  const written = bridged.source.slice(bridged.toSource(node.getStart(sourceFile)), bridged.toSource(node.end));
  const line = written.replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}
