import type * as TS from 'typescript';
import { components } from '../../catalogue/components.js';
import * as messages from '../../catalogue/messages/syntax.js';
import type { Message } from '../../catalogue/messages/message.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics.js';
import { LIMITS } from '../limits.js';
import type { TypeScript } from '../typescript.js';
import { EditedText, type Edit } from './edits.js';
import { opensObject, type Frame } from './frames.js';
import { findFullWidth } from './full-width.js';
import { Nesting } from './nesting.js';
import { Tokens } from './tokens.js';

/** `Row() { … }` becomes `Row().$children((() => { … })())`. An arrow that is called at once keeps narrowing. */
export const CHILDREN = '$children';
/** `.width(1)` at the start of a statement becomes `$element.width(1)`. */
export const ELEMENT = '$element';

export interface BridgeEdit extends Edit {
  readonly kind: 'struct' | 'children-open' | 'children-close' | 'element' | 'state-block' | 'two-way' | 'lazy';
}

export interface Bridge {
  /** Without its byte order mark. */
  readonly source: string;
  /** None adds or removes a line. */
  readonly edits: readonly BridgeEdit[];
  /** What can be told without parsing: limits and full-width punctuation. */
  readonly diagnostics: Diagnostic[];
}

const UI_DECORATORS = new Set(['Builder', 'LocalBuilder', 'Styles', 'Extend', 'AnimatableExtend']);
const ROW_TAKERS = new Set(['ForEach', 'LazyForEach', 'each', 'template']);

/** Finds the edits that turn ArkTS into valid TypeScript, in one pass over its tokens. */
export function bridge(ts: TypeScript, text: string, fileName: string): Bridge {
  const source = text.replace(/^\ufeff/, '');
  const pass = new BridgePass(ts, source, fileName);
  if (source.length > LIMITS.characters) pass.report(messages.fileTooLarge, 0, LIMITS.characters, 'characters');
  else if (!/\.[jt]sx$/.test(fileName)) pass.run();
  return { source, edits: pass.edits, diagnostics: pass.diagnostics };
}

class BridgePass {
  readonly edits: BridgeEdit[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly #tokens: Tokens;
  readonly #kinds: typeof TS.SyntaxKind;
  readonly #lines: EditedText;
  readonly #outer: Frame[] = [];
  #frame: Frame = { kind: 'block', start: 0, arkUI: false, ui: false };
  /** The frame that the last closing bracket ended. */
  #closed = this.#frame;
  /** The last identifier, and the token before it. */
  #word = '';
  #beforeWord: TS.SyntaxKind | undefined;

  constructor(
    ts: TypeScript,
    readonly source: string,
    readonly fileName: string,
  ) {
    this.#kinds = ts.SyntaxKind;
    this.#tokens = new Tokens(ts, source);
    this.#lines = new EditedText(source);
  }

  report(message: Message, position: number, ...details: unknown[]): void {
    const place = { fileName: this.fileName, ...this.#lines.locateInSource(position) };
    this.diagnostics.push(createDiagnostic(message, place, ...details));
  }

  run(): void {
    const nesting = new Nesting(this.#kinds, this.#tokens);
    for (let count = 1; this.#tokens.next() && this.diagnostics.length < LIMITS.syntaxErrors; count++) {
      if (count > LIMITS.tokens) return this.report(messages.fileTooLarge, 0, LIMITS.tokens, 'tokens');
      this.#step();
      const limit = nesting.exceededBy(this.#outer.length);
      if (limit) return this.report(messages.nestedTooDeeply, this.#tokens.start, limit);
    }
  }

  #step(): void {
    const K = this.#kinds;
    const tokens = this.#tokens;
    const frame = this.#frame;
    switch (tokens.kind) {
      case K.Identifier:
        return this.#identifier();
      case K.DotToken:
        return this.#dot();
      case K.OpenParenToken:
        return this.#openParentheses();
      case K.OpenBraceToken:
        return this.#openBrace();
      case K.OpenBracketToken:
        return this.#open('brackets');
      case K.TemplateHead:
        return this.#open('template');
      case K.CloseBraceToken:
        if (frame.kind === 'template' && tokens.resumeTemplate()) return;
        return this.#close();
      case K.CloseParenToken:
      case K.CloseBracketToken:
        return this.#close();
      case K.SemicolonToken:
        frame.awaiting = undefined;
        return;
      case K.ClassKeyword:
      case K.FunctionKeyword:
      case K.CaseKeyword:
      case K.DefaultKeyword:
        return this.#keyword();
      case K.LessThanToken:
        if (frame.assertion || tokens.operandDue) frame.assertion = (frame.assertion ?? 0) + 1;
        return;
      case K.GreaterThanToken:
        // The end of `<Type>` stands for any operator, so that a brace after it opens an object.
        if (frame.assertion && --frame.assertion === 0) tokens.kind = K.EqualsToken;
        return;
      case K.StringLiteral:
        if (tokens.isUnterminated) this.#fullWidth();
        return;
      case K.Unknown:
        return this.#fullWidth();
    }
  }

  #identifier(): void {
    const K = this.#kinds;
    const tokens = this.#tokens;
    const frame = this.#frame;
    const { word, previous, start, end } = tokens;
    this.#word = word;
    this.#beforeWord = previous;
    if (previous === K.DotToken) return;
    if (previous === K.AtToken) {
      if (UI_DECORATORS.has(word)) frame.awaiting = 'ui';
    } else if (word === 'build') {
      if (frame.kind === 'members' && frame.arkUI && tokens.peek()[0] === K.OpenParenToken) frame.awaiting = 'ui';
    } else if (word === 'struct' && this.#declaresStruct()) {
      this.edits.push({ kind: 'struct', start, end, text: 'class ' });
      frame.awaiting = 'struct';
    } else if (word === '$$this' && frame.arkUI) {
      this.edits.push({ kind: 'two-way', start, end: start + 2, text: '  ' });
    } else if (word === 'lazy' && previous === K.ImportKeyword && this.#modifiesImport()) {
      this.edits.push({ kind: 'lazy', start, end, text: '    ' });
    }
  }

  #declaresStruct(): boolean {
    const K = this.#kinds;
    const [name, after] = this.#tokens.peek();
    const operators = [K.AsKeyword, K.SatisfiesKeyword, K.OfKeyword, K.IsKeyword];
    if (name === undefined || operators.includes(name)) return false;
    const isName = name === K.Identifier || (name > K.LastFutureReservedWord && name <= K.LastKeyword);
    return isName && [K.OpenBraceToken, K.LessThanToken, K.ExtendsKeyword, K.ImplementsKeyword].includes(after);
  }

  /** Tells `import lazy { a } from` from `import lazy from`. */
  #modifiesImport(): boolean {
    const K = this.#kinds;
    const [next, after] = this.#tokens.peek();
    if (next === K.OpenBraceToken || next === K.AsteriskToken) return true;
    return next !== K.CommaToken && next !== K.EqualsToken && (after === K.FromKeyword || after === K.CommaToken);
  }

  #keyword(): void {
    const K = this.#kinds;
    const { kind } = this.#tokens;
    const frame = this.#frame;
    if (kind === K.CaseKeyword || kind === K.DefaultKeyword) {
      if (frame.kind === 'block' && this.#tokens.previous !== K.ExportKeyword) frame.awaiting = 'case';
      return;
    }
    const [next] = this.#tokens.peek();
    const { previous } = this.#tokens;
    const startsValue =
      previous === K.EqualsToken || previous === K.ColonToken || previous === K.EqualsGreaterThanToken;
    const isMemberName = (frame.kind === 'members' || frame.kind === 'object') && !startsValue;
    if (isMemberName || next === K.ColonToken || next === K.QuestionToken) return;
    if (kind === K.ClassKeyword) frame.awaiting = 'class';
    else if (frame.awaiting !== 'ui') frame.awaiting = 'function';
  }

  #dot(): void {
    const K = this.#kinds;
    const { previous, start, operandDue } = this.#tokens;
    if (!operandDue || !this.#frame.arkUI) return;
    // `function () {}.bind(this)`
    if (previous === K.CloseBraceToken && (this.#closed.role === 'function' || this.#closed.kind === 'members')) return;
    if (previous === K.OpenBraceToken && this.#frame.kind === 'object') {
      this.#insert('state-block', this.#frame.start, '() => ');
      this.#frame = { ...this.#frame, kind: 'block' };
    }
    const startsStatement = [K.OpenBraceToken, K.SemicolonToken, K.CloseBraceToken, K.CloseParenToken];
    if (startsStatement.includes(previous)) this.#insert('element', start, ELEMENT);
  }

  #openParentheses(): void {
    const K = this.#kinds;
    const { previous } = this.#tokens;
    const frame = this.#frame;
    const named = previous === K.Identifier;
    let role: Frame['role'];
    if (frame.kind === 'members' || frame.kind === 'object') {
      // Here `name() {` is a method, unless it continues an expression.
      if (named && (this.#beforeWord === K.EqualsGreaterThanToken || this.#beforeWord === K.DotToken)) role = 'call';
    } else if (!named && this.#isControlKeyword(previous)) role = 'control';
    else if (frame.awaiting === undefined || frame.awaiting === 'case') role = 'call';
    if (role === 'call' && frame.arkUI && named && this.#beforeWord !== K.NewKeyword) {
      if (this.#beforeWord !== K.DotToken && components.has(this.#word)) role = 'component';
    }
    this.#open('parentheses', frame.arkUI, frame.arkUI && named && ROW_TAKERS.has(this.#word), role);
  }

  #isControlKeyword(kind: TS.SyntaxKind): boolean {
    const K = this.#kinds;
    if (kind === K.AwaitKeyword) return this.source.slice(this.#tokens.start - 20, this.#tokens.start).includes('for');
    return [K.IfKeyword, K.ForKeyword, K.WhileKeyword, K.SwitchKeyword, K.CatchKeyword, K.WithKeyword].includes(kind);
  }

  #openBrace(): void {
    const K = this.#kinds;
    const { previous, start, startsLine } = this.#tokens;
    const frame = this.#frame;
    const { awaiting, arkUI } = frame;
    if (opensObject(K, this.#tokens, frame)) return this.#open('object');
    frame.awaiting = undefined;
    if (awaiting === 'struct' || awaiting === 'class') return this.#open('members', awaiting === 'struct');
    if (awaiting === 'ui') return this.#open('block', true, true);
    const role = previous === K.CloseParenToken && awaiting !== 'function' ? this.#closed.role : undefined;
    // Outside UI, a call and then a block on the next line are two statements.
    if (arkUI && (role === 'component' || (role === 'call' && (frame.ui || !startsLine)))) {
      this.#insert('children-open', start, `.${CHILDREN}((() => `);
      return this.#open('children', true, true);
    }
    const isFunction = awaiting === 'function' || previous === K.EqualsGreaterThanToken;
    const ui = frame.ui && isFunction === (frame.kind === 'parentheses');
    this.#open('block', arkUI, ui, awaiting === 'function' ? 'function' : undefined);
  }

  #open(kind: Frame['kind'], arkUI = this.#frame.arkUI, ui = false, role?: Frame['role']): void {
    this.#outer.push(this.#frame);
    this.#frame = { kind, start: this.#tokens.start, arkUI, ui, role, awaiting: undefined, assertion: 0 };
  }

  #close(): void {
    const K = this.#kinds;
    const tokens = this.#tokens;
    const { kind, role } = (this.#closed = this.#frame);
    this.#frame = this.#outer.pop() ?? this.#frame;
    tokens.operandNext = kind === 'block' || kind === 'members' || role === 'control';
    if (kind !== 'children' || tokens.kind !== K.CloseBraceToken) return;
    const [next] = tokens.peek();
    const sameLineStatement = next === K.Identifier || next === K.ThisKeyword || next === K.IfKeyword;
    this.#insert('children-close', tokens.end, sameLineStatement ? ')());' : ')())');
  }

  #insert(kind: BridgeEdit['kind'], position: number, text: string): void {
    this.edits.push({ kind, start: position, end: position, text });
  }

  #fullWidth(): void {
    const found = findFullWidth(this.source, this.#tokens.start, this.#tokens.end);
    if (!found) return;
    this.report(messages.fullWidthPunctuation, found.position, found.character, found.name, found.ascii);
    this.#tokens.skipTo(found.resume);
  }
}
