import type * as TS from 'typescript';
import type { TypeScript } from '../typescript.js';

const scanners = new WeakMap<TypeScript, TS.Scanner>();

/** TypeScript's scanner, with the little context that tells a regular expression from a division. One at a time. */
export class Tokens {
  kind: TS.SyntaxKind;
  previous: TS.SyntaxKind;
  /** Whether an operand, rather than an operator, was due where this token stands. */
  operandDue = true;
  /** Whether one is due after it. Whoever tracks brackets corrects this for the closing ones. */
  operandNext = true;
  readonly #scanner: TS.Scanner;
  readonly #kinds: typeof TS.SyntaxKind;

  constructor(ts: TypeScript, source: string) {
    this.#kinds = ts.SyntaxKind;
    // A scanner is a hundred closures, which V8 can only inline while they stay the same.
    if (!scanners.has(ts)) scanners.set(ts, ts.createScanner(ts.ScriptTarget.Latest, true));
    this.#scanner = scanners.get(ts)!;
    this.#scanner.setText(source);
    this.kind = this.previous = ts.SyntaxKind.SemicolonToken;
  }

  get start(): number {
    return this.#scanner.getTokenStart();
  }

  get end(): number {
    return this.#scanner.getTokenEnd();
  }

  /** The text of an identifier. */
  get word(): string {
    return this.#scanner.getTokenValue();
  }

  get startsLine(): boolean {
    return this.#scanner.hasPrecedingLineBreak();
  }

  get isUnterminated(): boolean {
    return this.#scanner.isUnterminated();
  }

  /** Moves on; false at the end. A keyword after a dot counts as an identifier. */
  next(): boolean {
    const K = this.#kinds;
    this.previous = this.kind;
    this.operandDue = this.operandNext;
    let kind = this.#scanner.scan();
    if (kind === K.SlashToken || kind === K.SlashEqualsToken) {
      if (this.operandDue) kind = this.#scanner.reScanSlashToken();
    } else if (kind >= K.FirstKeyword && kind <= K.LastKeyword) {
      if (this.previous === K.DotToken || this.previous === K.QuestionDotToken) kind = K.Identifier;
    }
    this.kind = kind;
    this.operandNext = this.#wantsOperand(kind);
    return kind !== K.EndOfFileToken;
  }

  /** Reads this `}` as the next piece of a template, and says whether the template goes on after it. */
  resumeTemplate(): boolean {
    this.kind = this.#scanner.reScanTemplateToken(false);
    this.operandNext = this.kind === this.#kinds.TemplateMiddle;
    return this.operandNext;
  }

  /** The next token if it is on this line, and the one after that. */
  peek(): [TS.SyntaxKind | undefined, TS.SyntaxKind] {
    const scanner = this.#scanner;
    let found!: [TS.SyntaxKind | undefined, TS.SyntaxKind];
    scanner.lookAhead(() => {
      const first = scanner.scan();
      found = [scanner.hasPrecedingLineBreak() ? undefined : first, scanner.scan()];
    });
    return found;
  }

  skipTo(position: number): void {
    this.#scanner.resetTokenState(position);
  }

  #wantsOperand(kind: TS.SyntaxKind): boolean {
    const K = this.#kinds;
    if (kind === K.Identifier) return false;
    if (kind >= K.FirstPunctuation && kind <= K.LastPunctuation) {
      if (kind === K.ExclamationToken || kind === K.PlusPlusToken || kind === K.MinusMinusToken) {
        return this.operandDue || this.startsLine;
      }
      return kind !== K.CloseParenToken && kind !== K.CloseBracketToken && kind !== K.CloseBraceToken;
    }
    if (kind >= K.FirstReservedWord && kind <= K.LastReservedWord) {
      const isValue = kind === K.ThisKeyword || kind === K.NullKeyword || kind === K.SuperKeyword;
      return !isValue && kind !== K.TrueKeyword && kind !== K.FalseKeyword && kind !== K.ConstKeyword;
    }
    if (kind === K.OfKeyword) return !this.operandDue && this.previous === K.Identifier;
    return kind === K.TemplateHead || kind === K.AwaitKeyword || kind === K.YieldKeyword;
  }
}
