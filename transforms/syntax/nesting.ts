import type * as TS from 'typescript';
import { LIMITS } from '../limits.js';
import type { Tokens } from './tokens.js';

/** Watches for nesting that would overflow the parser's stack, or make it backtrack for hours. */
export class Nesting {
  /** The depths of the open parentheses that follow `<` or `async`. The parser reads each up to three times. */
  readonly #ambiguous: number[] = [];
  #followsAsync = false;

  constructor(
    private readonly kinds: typeof TS.SyntaxKind,
    private readonly tokens: Tokens,
  ) {}

  /** Takes in the current token, after which `depth` brackets are open. Returns the limit that it passes, if any. */
  exceededBy(depth: number): number | undefined {
    const K = this.kinds;
    const { kind, previous } = this.tokens;
    const ambiguous = this.#ambiguous;
    if (previous === K.AsyncKeyword) this.#followsAsync = kind === K.OpenParenToken || kind === K.LessThanToken;
    if (kind === K.OpenParenToken) {
      if (this.#followsAsync || previous === K.LessThanToken) ambiguous.push(depth);
      this.#followsAsync = false;
    } else if (ambiguous.length > 0 && depth < ambiguous[ambiguous.length - 1]) ambiguous.pop();
    if (ambiguous.length > LIMITS.ambiguousParentheses) return LIMITS.ambiguousParentheses;
    return depth > LIMITS.brackets ? LIMITS.brackets : undefined;
  }
}
