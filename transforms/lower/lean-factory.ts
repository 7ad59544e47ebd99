import type * as TS from 'typescript';
import type { TypeScript } from '../typescript.js';
import { typeScriptFlag } from './nodes.js';

/** The part of the node factory that makes nearly all generated code. */
export interface CommonFactory {
  createIdentifier(text: string): TS.Identifier;
  createPrivateIdentifier(text: string): TS.PrivateIdentifier;
  createThis(): TS.ThisExpression;
  createTrue(): TS.TrueLiteral;
  createStringLiteral(text: string, isSingleQuote: boolean): TS.StringLiteral;
  createPropertyAccessExpression(expression: TS.Expression, name: TS.MemberName): TS.PropertyAccessExpression;
  createCallExpression(expression: TS.Expression, types: undefined, args: TS.Expression[]): TS.CallExpression;
  createArrayLiteralExpression(elements: TS.Expression[], multiLine: boolean): TS.ArrayLiteralExpression;
  createObjectLiteralExpression(properties: TS.PropertyAssignment[], multiLine: boolean): TS.ObjectLiteralExpression;
  createPropertyAssignment(name: TS.PropertyName, initializer: TS.Expression): TS.PropertyAssignment;
  createExpressionStatement(expression: TS.Expression): TS.ExpressionStatement;
  createReturnStatement(expression: TS.Expression): TS.ReturnStatement;
  createBlock(statements: readonly TS.Statement[], multiLine: boolean): TS.Block;
  createArrowFunction(
    modifiers: undefined,
    types: undefined,
    parameters: TS.ParameterDeclaration[],
    type: undefined,
    arrow: undefined,
    body: TS.ConciseBody,
  ): TS.ArrowFunction;
}

/** A name, a string or a keyword. The fields are TypeScript's. */
class LeanToken {
  readonly pos = -1;
  readonly end = -1;
  readonly transformFlags: number = 0;
  readonly parent = undefined;
  readonly emitNode = undefined;

  constructor(
    readonly kind: TS.SyntaxKind,
    readonly flags: TS.NodeFlags,
    readonly text?: string,
    readonly escapedText?: TS.__String,
  ) {}
}

/** One shape for all other kinds, which keeps V8's property caches small. */
class LeanNode {
  readonly pos = -1;
  readonly end = -1;
  readonly parent = undefined;
  readonly emitNode = undefined;
  name: TS.Node | undefined;
  expression: TS.Node | undefined;
  initializer: TS.Node | undefined;
  arguments: readonly TS.Node[] | undefined;
  elements: readonly TS.Node[] | undefined;
  properties: readonly TS.Node[] | undefined;
  statements: readonly TS.Node[] | undefined;
  multiLine: boolean | undefined;

  constructor(
    readonly kind: TS.SyntaxKind,
    readonly flags: TS.NodeFlags,
    readonly transformFlags: number,
  ) {}
}

class LeanArrow extends LeanToken {
  constructor(
    kind: TS.SyntaxKind,
    flags: TS.NodeFlags,
    override readonly transformFlags: number,
    readonly parameters: readonly TS.Node[],
    readonly body: TS.Node,
  ) {
    super(kind, flags);
  }
}

/**
 * Makes nodes for our own eraser and printer, without the flags that only TypeScript's transformers and checker
 * need. Wherever parentheses may be due, it leaves the node to TypeScript's factory.
 */
export class LeanFactory implements CommonFactory {
  readonly #ts: TypeScript;
  readonly #kinds: typeof TS.SyntaxKind;
  readonly #full: TS.NodeFactory;
  readonly #synthesized: TS.NodeFlags;

  constructor(ts: TypeScript, full: TS.NodeFactory) {
    this.#ts = ts;
    this.#kinds = ts.SyntaxKind;
    this.#full = full;
    this.#synthesized = ts.NodeFlags.Synthesized;
  }

  createIdentifier(text: string): TS.Identifier {
    return finished(this.#name(this.#kinds.Identifier, text));
  }

  createPrivateIdentifier(text: string): TS.PrivateIdentifier {
    return finished(this.#name(this.#kinds.PrivateIdentifier, text));
  }

  createThis(): TS.ThisExpression {
    return finished(new LeanToken(this.#kinds.ThisKeyword, this.#synthesized));
  }

  createTrue(): TS.TrueLiteral {
    return finished(new LeanToken(this.#kinds.TrueKeyword, this.#synthesized));
  }

  createStringLiteral(text: string): TS.StringLiteral {
    return finished(new LeanToken(this.#kinds.StringLiteral, this.#synthesized, text));
  }

  createPropertyAccessExpression(expression: TS.Expression, name: TS.MemberName): TS.PropertyAccessExpression {
    if (!this.#isPlainChain(expression)) return this.#full.createPropertyAccessExpression(expression, name);
    const node = this.#around(this.#kinds.PropertyAccessExpression, expression);
    node.name = name;
    return finished(node);
  }

  createCallExpression(expression: TS.Expression, _: undefined, args: TS.Expression[]): TS.CallExpression {
    if (!this.#isPlainChain(expression) || !this.#areItems(args)) {
      return this.#full.createCallExpression(expression, undefined, args);
    }
    const node = this.#node(this.#kinds.CallExpression, typeScriptFlag(expression) | flagOf(args));
    node.expression = expression;
    node.arguments = args;
    return finished(node);
  }

  createArrayLiteralExpression(elements: TS.Expression[], multiLine: boolean): TS.ArrayLiteralExpression {
    if (!this.#areItems(elements)) return this.#full.createArrayLiteralExpression(elements, multiLine);
    const node = this.#node(this.#kinds.ArrayLiteralExpression, flagOf(elements));
    node.elements = elements;
    node.multiLine = multiLine;
    return finished(node);
  }

  createObjectLiteralExpression(properties: TS.PropertyAssignment[], multiLine: boolean): TS.ObjectLiteralExpression {
    const node = this.#node(this.#kinds.ObjectLiteralExpression, flagOf(properties));
    node.properties = properties;
    node.multiLine = multiLine;
    return finished(node);
  }

  createPropertyAssignment(name: TS.PropertyName, initializer: TS.Expression): TS.PropertyAssignment {
    if (!this.#isItem(initializer)) return this.#full.createPropertyAssignment(name, initializer);
    const flag = typeScriptFlag(name) | typeScriptFlag(initializer);
    const node = this.#node(this.#kinds.PropertyAssignment, flag);
    node.name = name;
    node.initializer = initializer;
    return finished(node);
  }

  createExpressionStatement(expression: TS.Expression): TS.ExpressionStatement {
    if (!this.#isPlainChain(expression)) return this.#full.createExpressionStatement(expression);
    return finished(this.#around(this.#kinds.ExpressionStatement, expression));
  }

  createReturnStatement(expression: TS.Expression): TS.ReturnStatement {
    return finished(this.#around(this.#kinds.ReturnStatement, expression));
  }

  createBlock(statements: readonly TS.Statement[], multiLine: boolean): TS.Block {
    const node = this.#node(this.#kinds.Block, flagOf(statements));
    node.statements = statements;
    node.multiLine = multiLine;
    return finished(node);
  }

  createArrowFunction(
    _modifiers: undefined,
    _types: undefined,
    parameters: TS.ParameterDeclaration[],
    _type: undefined,
    _arrow: undefined,
    body: TS.ConciseBody,
  ): TS.ArrowFunction {
    if (!this.#ts.isBlock(body) && !this.#isPlainChain(body))
      return this.#full.createArrowFunction(undefined, undefined, parameters, undefined, undefined, body);
    const flag = flagOf(parameters) | typeScriptFlag(body);
    return finished(new LeanArrow(this.#kinds.ArrowFunction, this.#synthesized, flag, parameters, body));
  }

  #node(kind: TS.SyntaxKind, flag: number): LeanNode {
    return new LeanNode(kind, this.#synthesized, flag);
  }

  #name(kind: TS.SyntaxKind, text: string): LeanToken {
    return new LeanToken(kind, this.#synthesized, text, this.#ts.escapeLeadingUnderscores(text));
  }

  #around(kind: TS.SyntaxKind, expression: TS.Expression): LeanNode {
    const node = this.#node(kind, typeScriptFlag(expression));
    node.expression = expression;
    return node;
  }

  /** Whether it is like `a.b().c`, which needs no parentheses anywhere. */
  #isPlainChain(expression: TS.Expression): boolean {
    const K = this.#kinds;
    for (let node = expression; ; node = (node as TS.CallExpression).expression) {
      const { kind } = node;
      if (kind === K.Identifier || kind === K.ThisKeyword) return true;
      if (kind !== K.PropertyAccessExpression && kind !== K.CallExpression) return false;
      if (node.flags & this.#ts.NodeFlags.OptionalChain) return false;
    }
  }

  /** Whether it needs no parentheses in a list with commas. */
  #isItem(node: TS.Expression): boolean {
    const K = this.#kinds;
    const { kind } = node;
    if (kind === K.BinaryExpression) return (node as TS.BinaryExpression).operatorToken.kind !== K.CommaToken;
    return kind !== K.OmittedExpression && kind !== K.ExpressionWithTypeArguments;
  }

  #areItems(nodes: readonly TS.Expression[]): boolean {
    for (let index = 0; index < nodes.length; index++) if (!this.#isItem(nodes[index])) return false;
    return true;
  }
}

/** Its lists are plain arrays, which TypeScript's visitors and factory accept. */
function finished<T extends TS.Node>(node: LeanNode | LeanToken): T {
  return node as unknown as T;
}

function flagOf(nodes: readonly TS.Node[]): number {
  let flag = 0;
  for (let index = 0; index < nodes.length; index++) flag |= typeScriptFlag(nodes[index]);
  return flag;
}
