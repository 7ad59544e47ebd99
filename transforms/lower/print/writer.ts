const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/**
 * What TypeScript's printer writes to. It differs from TypeScript's own writer in three ways: it indents by two
 * spaces, a list that stays on its line does not indent what is inside it, and it does not search every token for
 * line breaks.
 */
export class Writer {
  #text = '';
  #line = 0;
  #column = 0;
  #isAtLineStart = true;
  #endsInComment = false;
  #last = '';
  /** The indentation inside each open list. */
  readonly #indents: string[] = [''];
  /** Whether the innermost list has yet to show if it breaks its first line. */
  #isUndecided = false;

  write(text: string): void {
    if (!text) return;
    this.#startText();
    this.#text += this.#last = text;
    this.#column += text.length;
  }

  /** Template literals and comments may hold line breaks. */
  writeLiteral(text: string): void {
    this.write(text);
    this.#countLines(text);
  }

  writeComment(text: string): void {
    this.writeLiteral(text);
    if (text) this.#endsInComment = true;
  }

  rawWrite(text: string): void {
    this.#text += this.#last = text;
    this.#column += text.length;
    this.#endsInComment = false;
    this.#countLines(text);
    this.#isAtLineStart = this.#column === 0 && text !== '';
  }

  writeLine(force?: boolean): void {
    if (this.#isAtLineStart && !force) return;
    this.#text += this.#last = '\n';
    this.#line++;
    this.#column = 0;
    this.#isAtLineStart = true;
    this.#endsInComment = false;
  }

  increaseIndent(): void {
    if (this.#isUndecided) this.#decide();
    this.#indents.push(this.#indents.at(-1)!);
    this.#isUndecided = true;
  }

  decreaseIndent(): void {
    this.#indents.pop();
    this.#isUndecided = false;
  }

  /** In TypeScript's steps of four spaces, by which it aligns the lines of a comment. */
  getIndent(): number {
    return this.#indents.at(-1)!.length / 4;
  }

  getLine(): number {
    return this.#line;
  }

  getColumn(): number {
    return this.#isAtLineStart ? this.#indents.at(-1)!.length + (this.#isUndecided ? 2 : 0) : this.#column;
  }

  getTextPos(): number {
    return this.#text.length;
  }

  getText(): string {
    return this.#text;
  }

  isAtStartOfLine(): boolean {
    return this.#isAtLineStart;
  }

  hasTrailingComment(): boolean {
    return this.#endsInComment;
  }

  hasTrailingWhitespace(): boolean {
    return /\s$/.test(this.#last);
  }

  readonly writeKeyword = this.write;
  readonly writeOperator = this.write;
  readonly writeParameter = this.write;
  readonly writeProperty = this.write;
  readonly writePunctuation = this.write;
  readonly writeSpace = this.write;
  readonly writeSymbol = this.write;
  readonly writeTrailingSemicolon = this.write;
  readonly writeStringLiteral = this.writeLiteral;

  #startText(): void {
    if (this.#isUndecided) this.#decide();
    this.#endsInComment = false;
    if (!this.#isAtLineStart) return;
    const indent = this.#indents.at(-1)!;
    this.#text += indent;
    this.#column = indent.length;
    this.#isAtLineStart = false;
  }

  #decide(): void {
    if (this.#isAtLineStart) this.#indents[this.#indents.length - 1] += '  ';
    this.#isUndecided = false;
  }

  #countLines(text: string): void {
    for (LINE_BREAK.lastIndex = 0; LINE_BREAK.test(text); this.#line++)
      this.#column = text.length - LINE_BREAK.lastIndex;
  }
}
