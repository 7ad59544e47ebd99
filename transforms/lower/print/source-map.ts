import type { EditedText } from '../../syntax/edits.js';
import { Text } from './text.js';

/** A version 3 source map from the emitted code to the source as it was written. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function sourceMap(fileName: string, source: string, mappings = ''): SourceMap {
  return { version: 3, sources: [fileName], sourcesContent: [source], names: [], mappings };
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/**
 * Takes positions in the bridged text and keeps those of the source, so that no second map has to be composed.
 * Each is encoded at once: an array for every token would keep the garbage collector busy.
 */
export class Mappings {
  readonly #text = new Text();
  readonly #bridged: EditedText;
  /** Of the last mapping; the emitted column is absent at the start of a line. */
  #emittedColumn: number | undefined;
  #place = { line: 1, column: 1 };

  constructor(bridged: EditedText) {
    this.#bridged = bridged;
  }

  nextLine(): void {
    this.#text.add(';');
    this.#emittedColumn = undefined;
  }

  add(column: number, position: number): void {
    const place = this.#bridged.locate(position);
    if (this.#emittedColumn !== undefined) this.#text.add(',');
    this.#number(column - (this.#emittedColumn ?? 0));
    // The index of the one source.
    this.#number(0);
    this.#number(place.line - this.#place.line);
    this.#number(place.column - this.#place.column);
    this.#emittedColumn = column;
    this.#place = place;
  }

  encoded(): string {
    return this.#text.toString();
  }

  /** In base 64 VLQ. */
  #number(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest > 31; rest >>>= 5) this.#text.addCode(DIGITS.charCodeAt(32 | (rest & 31)));
    this.#text.addCode(DIGITS.charCodeAt(rest));
  }
}
