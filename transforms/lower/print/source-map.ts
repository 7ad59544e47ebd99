import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { EditedText } from '../../syntax/edits.js';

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

/** Takes positions in the bridged text and keeps those of the source, so that no second map has to be composed. */
export class Mappings {
  #segments: SourceMapSegment[] = [];
  readonly #lines = [this.#segments];
  readonly #bridged: EditedText;

  constructor(bridged: EditedText) {
    this.#bridged = bridged;
  }

  nextLine(): void {
    this.#lines.push((this.#segments = []));
  }

  add(column: number, position: number): void {
    const place = this.#bridged.locate(position);
    this.#segments.push([column, 0, place.line - 1, place.column - 1]);
  }

  encoded(): string {
    return encode(this.#lines);
  }
}
