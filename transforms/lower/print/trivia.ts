import type { TypeScript } from '../../typescript.js';

const SLASH = 47;
const NONE: readonly string[] = [];
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const BLANK_LINE = /[ \t]*(?:\/\/.*)?\r?\n[ \t]*\r?\n/y;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** The comments and the blank space between the tokens of the source. */
export class Trivia {
  readonly #ts: TypeScript;
  /** Where the comments that belong to the whole file end. */
  readonly #headerEnd: number;

  constructor(
    ts: TypeScript,
    readonly text: string,
  ) {
    this.#ts = ts;
    const comments = ts.getLeadingCommentRanges(text, 0) ?? [];
    const isFollowedByImport = text.startsWith('import ', this.skip(comments.at(-1)?.end ?? 0));
    const last = isFollowedByImport ? comments.at(-1) : comments.findLast(({ end }) => this.startsWithBlankLine(end));
    this.#headerEnd = last?.end ?? /^#!.*/.exec(text)?.[0].length ?? 0;
  }

  /** The start of the next token. */
  skip(pos: number): number {
    const { text } = this;
    for (let at = pos || (this.#headerEnd ?? 0); ;) {
      const code = text.charCodeAt(at);
      if (code <= 32 || (code > 127 && this.#ts.isWhiteSpaceLike(code))) at++;
      else if (code !== SLASH) return at;
      else {
        COMMENT.lastIndex = at;
        if (!COMMENT.test(text)) return at;
        at = COMMENT.lastIndex;
      }
    }
  }

  /** The `#!` line, and a licence or the like. */
  header(): string {
    return this.text.slice(0, this.#headerEnd).trim();
  }

  /** Whether the line that `pos` is in has no more tokens, and the next one is empty. */
  startsWithBlankLine(pos: number): boolean {
    BLANK_LINE.lastIndex = pos;
    return BLANK_LINE.test(this.text);
  }

  startsLine(pos: number): boolean {
    return pos >= 0 && LINE_BREAK.test(this.text.slice(pos, this.skip(pos)));
  }

  /** The lines of the comments above the next token, without their indentation. */
  above(pos: number): readonly string[] {
    const from = pos || this.#headerEnd;
    if (!this.#hasSlash(from, this.skip(pos))) return NONE;
    return (this.#ts.getLeadingCommentRanges(this.text, from) ?? []).flatMap(({ pos: start, end }) => {
      const lines = this.text.slice(start, end).split(LINE_BREAK);
      return lines.map((line) => line.trim().replace(/^\*/, ' *'));
    });
  }

  /** The comments on the rest of the line, past a comma. */
  after(end: number): readonly string[] {
    const from = this.text[end] === ',' ? end + 1 : end;
    if (this.text[from] === '\n') return NONE;
    const ranges = this.#ts.getTrailingCommentRanges(this.text, from) ?? [];
    return ranges.map(({ pos, end }) => this.text.slice(pos, end).trimEnd()).filter((text) => !LINE_BREAK.test(text));
  }

  /** The one-line block comments that stand directly before the token at `start`. */
  before(pos: number, start: number): readonly string[] {
    const from = pos || this.#headerEnd;
    if (!this.#hasSlash(from, start)) return NONE;
    const space = this.text.slice(from, start);
    const comments = space.match(/\/\/.*|\/\*[^]*?\*\//g) ?? [];
    return comments.filter((text) => text.startsWith('/*') && !LINE_BREAK.test(text));
  }

  #hasSlash(from: number, to: number): boolean {
    for (let at = from; at < to; at++) if (this.text.charCodeAt(at) === SLASH) return true;
    return false;
  }
}
