import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type * as TS from 'typescript';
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

/** Receives the printer's positions, which are in the bridged text, and keeps those of the source. */
export class Mappings {
  readonly #lines: SourceMapSegment[][] = [];
  readonly #bridged: EditedText;
  readonly #lineStarts: readonly number[];

  constructor(bridged: EditedText, sourceFile: TS.SourceFile) {
    this.#bridged = bridged;
    this.#lineStarts = sourceFile.getLineStarts();
  }

  addSource(): number {
    return 0;
  }

  addMapping(line: number, column: number, _source: number, bridgedLine: number, bridgedColumn: number): void {
    while (this.#lines.length <= line) this.#lines.push([]);
    const segments = this.#lines[line];
    const place = this.#bridged.locate(this.#lineStarts[bridgedLine] + bridgedColumn);
    // Of several nodes that start together the innermost, which comes last, says most.
    if (segments.at(-1)?.[0] === column) segments.pop();
    segments.push([column, 0, place.line - 1, place.column - 1]);
  }

  /** The source line and column, from 1, of the last mapping at or before a position of the code, from 0. */
  sourceOf(line: number, column: number): { line: number; column: number } {
    let segment = this.#lines[line]?.findLast(([start]) => start <= column) ?? this.#lines[line]?.at(0);
    for (let earlier = line - 1; !segment && earlier >= 0; earlier--) segment = this.#lines[earlier]?.at(-1);
    return { line: (segment?.[2] ?? 0) + 1, column: (segment?.[3] ?? 0) + 1 };
  }

  encoded(): string {
    return encode(this.#lines);
  }
}
