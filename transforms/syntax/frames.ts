import type * as TS from 'typescript';
import type { Tokens } from './tokens.js';

/** One open bracket. `members` is the body of a class or struct. */
export interface Frame {
  readonly kind: 'block' | 'children' | 'members' | 'object' | 'parentheses' | 'brackets' | 'template';
  readonly start: number;
  /** Inside a struct, builder or style. Nothing else is rewritten, so plain TypeScript stays as it is. */
  readonly arkUI: boolean;
  /** Its statements, or for parentheses those of the functions in them, describe UI. */
  readonly ui: boolean;
  /** For parentheses, what they follow; for a block, whether it is the body of a `function`. */
  readonly role?: 'control' | 'call' | 'component' | 'function' | undefined;
  /** What the next body in this frame belongs to. */
  awaiting?: 'struct' | 'class' | 'ui' | 'function' | 'case' | undefined;
  /** How deep we are in a `<Type>` that stands before an operand. */
  assertion?: number;
}

/** Whether the current `{` starts an object literal or a type literal, rather than a body. */
export function opensObject(K: typeof TS.SyntaxKind, tokens: Tokens, frame: Frame): boolean {
  if (!tokens.operandDue) return false;
  switch (tokens.previous) {
    case K.ColonToken:
      return frame.awaiting !== 'case';
    case K.CloseParenToken:
    case K.EqualsGreaterThanToken:
    case K.GreaterThanToken:
    case K.SemicolonToken:
    case K.OpenBraceToken:
    case K.CloseBraceToken:
    case K.ElseKeyword:
    case K.TryKeyword:
    case K.CatchKeyword:
    case K.FinallyKeyword:
    case K.DoKeyword:
    case K.VoidKeyword:
    case K.ClassKeyword:
      return false;
    default:
      return true;
  }
}
