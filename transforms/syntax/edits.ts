import MagicString, { type SourceMap } from 'magic-string';

/** Replaces `start` to `end` of the source; an insertion has them equal. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A source, the text that edits make of it, and the way from a position in one to the other. */
export class EditedText {
  readonly text: string;
  /** In source order; those at one position keep the order they were given in. */
  readonly edits: readonly Edit[];
  /** Where each edit's text starts in {@link text}. */
  readonly #starts: number[] = [];
  #lineStarts: number[] | undefined;
  /** The last answers, which are often the next ones too. */
  #lastEdit = 0;
  #lastLine = 0;

  constructor(
    readonly source: string,
    edits: readonly Edit[] = [],
  ) {
    this.edits = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    // Joined, the text is one flat string, which is quicker to scan.
    const pieces: string[] = [];
    let length = 0;
    let copied = 0;
    for (const edit of this.edits) {
      const kept = source.slice(copied, edit.start);
      pieces.push(kept, edit.text);
      this.#starts.push(length + kept.length);
      length += kept.length + edit.text.length;
      copied = edit.end;
    }
    pieces.push(source.slice(copied));
    this.text = pieces.join('');
  }

  /** The source position of a position in the text. All of an edit's text maps to the edit's start. */
  toSource(position: number): number {
    const index = (this.#lastEdit = lastAtOrBefore(this.#starts, position, this.#lastEdit));
    if (index < 0) return position;
    const edit = this.edits[index];
    const past = position - this.#starts[index] - edit.text.length;
    return past < 0 ? edit.start : edit.end + past;
  }

  /** Whether the character at this position of the text was added, rather than written or rewritten. */
  isInserted(position: number): boolean {
    const index = (this.#lastEdit = lastAtOrBefore(this.#starts, position, this.#lastEdit));
    if (index < 0) return false;
    const edit = this.edits[index];
    return edit.start === edit.end && position < this.#starts[index] + edit.text.length;
  }

  /** The source line and column, from 1, of a position in the text. */
  locate(position: number): { line: number; column: number } {
    return this.locateInSource(this.toSource(position));
  }

  locateInSource(position: number): { line: number; column: number } {
    this.#lineStarts ??= lineStartsOf(this.source);
    const index = (this.#lastLine = Math.max(0, lastAtOrBefore(this.#lineStarts, position, this.#lastLine)));
    return { line: index + 1, column: position - this.#lineStarts[index] + 1 };
  }

  /** A source map from the text to the source. */
  map(fileName: string): SourceMap {
    const magic = new MagicString(this.source);
    for (const { start, end, text } of this.edits) {
      if (start === end) magic.appendLeft(start, text);
      else magic.update(start, end, text);
    }
    return magic.generateMap({ source: fileName, hires: 'boundary', includeContent: true });
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n|[\n\r\u2028\u2029]/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

function lastAtOrBefore(sorted: readonly number[], value: number, guess: number): number {
  if (guess >= 0 && guess + 1 < sorted.length && sorted[guess] <= value && value < sorted[guess + 1]) return guess;
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
