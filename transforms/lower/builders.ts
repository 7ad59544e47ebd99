import type * as TS from 'typescript';
import type { TypeScript } from '../typescript.js';
import type { CommonFactory } from './lean-factory.js';

/** An expression, or a primitive that stands for its literal. */
export type Value = TS.Expression | string | number | boolean | undefined;

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function isIdentifierName(text: string): boolean {
  return IDENTIFIER.test(text);
}

/** Short forms of the node factory, so that a visitor reads like its output. */
export class Builders {
  readonly #ts: TypeScript;
  readonly #factory: TS.NodeFactory;
  readonly #common: CommonFactory;
  /** Nothing is mapped to a key, so one node serves for all with that name. */
  readonly #keys = new Map<string, TS.PropertyName>();

  constructor(ts: TypeScript, factory: TS.NodeFactory, common: CommonFactory) {
    this.#ts = ts;
    this.#factory = factory;
    this.#common = common;
  }

  id(name: string): TS.Identifier {
    return this.#common.createIdentifier(name);
  }

  this(): TS.Expression {
    return this.#common.createThis();
  }

  string(text: string): TS.StringLiteral {
    return this.#common.createStringLiteral(text, true);
  }

  value(value: Value): TS.Expression {
    if (typeof value === 'object') return value;
    if (typeof value === 'string') return this.string(value);
    if (typeof value === 'boolean') return value ? this.#common.createTrue() : this.#factory.createFalse();
    if (value === undefined) return this.id('undefined');
    if (value < 0 || Object.is(value, -0)) return this.#factory.createPrefixMinus(this.value(-value));
    return Number.isFinite(value) ? this.#factory.createNumericLiteral(value) : this.id(String(value));
  }

  /** `object.name`, or `object['name']` where it must be. */
  member(object: TS.Expression, name: string): TS.Expression {
    return isIdentifierName(name)
      ? this.#common.createPropertyAccessExpression(object, this.id(name))
      : this.index(object, name);
  }

  /** `object.#name`; the name includes its `#`. */
  private(object: TS.Expression, name: string): TS.Expression {
    return this.#common.createPropertyAccessExpression(object, this.#common.createPrivateIdentifier(name));
  }

  index(object: TS.Expression, key: Value): TS.Expression {
    return this.#factory.createElementAccessExpression(object, this.value(key));
  }

  /** Absent trailing arguments are left out. */
  call(callee: TS.Expression, args: readonly Value[] = []): TS.CallExpression {
    let count = args.length;
    while (count > 0 && args[count - 1] === undefined) count--;
    const values = (count < args.length ? args.slice(0, count) : args).map((arg) => this.value(arg));
    return this.#common.createCallExpression(callee, undefined, values);
  }

  spread(name: string): TS.Expression {
    return this.#factory.createSpreadElement(this.id(name));
  }

  binary(left: Value, operator: TS.BinaryOperator, right: Value): TS.Expression {
    return this.#factory.createBinaryExpression(this.value(left), operator, this.value(right));
  }

  assign(target: TS.Expression, value: Value): TS.Expression {
    return this.#factory.createAssignment(target, this.value(value));
  }

  conditional(test: TS.Expression, whenTrue: Value, whenFalse: Value): TS.Expression {
    return this.#factory.createConditionalExpression(
      test,
      undefined,
      this.value(whenTrue),
      undefined,
      this.value(whenFalse),
    );
  }

  array(items: readonly Value[], multiLine = false): TS.Expression {
    const elements = items.map((item) => this.value(item));
    return this.#common.createArrayLiteralExpression(elements, multiLine);
  }

  key(name: string): TS.PropertyName {
    // Written plainly, this key would set the prototype.
    if (name === '__proto__') return this.#factory.createComputedPropertyName(this.string(name));
    if (isIdentifierName(name)) return this.id(name);
    return /^(0|[1-9]\d{0,8})$/.test(name) ? this.#factory.createNumericLiteral(name) : this.string(name);
  }

  /** Properties whose value is absent are left out. */
  object(properties: Readonly<Record<string, Value>>, multiLine = false): TS.Expression {
    const given: TS.PropertyAssignment[] = [];
    for (const name in properties) {
      const value = properties[name];
      if (value !== undefined) given.push(this.#property(name, value));
    }
    return this.#common.createObjectLiteralExpression(given, multiLine);
  }

  entries(entries: Iterable<readonly [string, Value]>, multiLine = false): TS.Expression {
    const properties = [...entries].map(([name, value]) => this.#property(name, value));
    return this.#common.createObjectLiteralExpression(properties, multiLine);
  }

  /** A name that starts with `...` is a rest parameter. */
  parameters(names: readonly string[]): TS.ParameterDeclaration[] {
    return names.map((name) => {
      const dots = name.startsWith('...') ? this.#factory.createToken(this.#ts.SyntaxKind.DotDotDotToken) : undefined;
      return this.#factory.createParameterDeclaration(undefined, dots, this.id(dots ? name.slice(3) : name));
    });
  }

  arrow(parameters: readonly string[], body: TS.Expression | TS.Statement[]): TS.ArrowFunction {
    return this.#common.createArrowFunction(
      undefined,
      undefined,
      this.parameters(parameters),
      undefined,
      undefined,
      Array.isArray(body) ? this.block(body) : body,
    );
  }

  /** `() => value` */
  thunk(value: Value): TS.ArrowFunction {
    return this.arrow([], this.value(value));
  }

  block(statements: readonly TS.Statement[], multiLine = statements.length > 0): TS.Block {
    return this.#common.createBlock(statements, multiLine);
  }

  statement(expression: TS.Expression): TS.Statement {
    return this.#common.createExpressionStatement(expression);
  }

  return(value: TS.Expression): TS.Statement {
    return this.#common.createReturnStatement(value);
  }

  if(test: TS.Expression, body: TS.Statement): TS.Statement {
    return this.#factory.createIfStatement(test, body);
  }

  declare(
    keyword: 'const' | 'let' | 'var',
    name: string | TS.BindingName,
    value?: TS.Expression,
  ): TS.VariableStatement {
    const { Const, Let, None } = this.#ts.NodeFlags;
    const declaration = this.#factory.createVariableDeclaration(name, undefined, undefined, value);
    const flags = keyword === 'const' ? Const : keyword === 'let' ? Let : None;
    return this.#factory.createVariableStatement(
      undefined,
      this.#factory.createVariableDeclarationList([declaration], flags),
    );
  }

  arrayPattern(names: readonly string[]): TS.BindingName {
    return this.#factory.createArrayBindingPattern(
      names.map((name) => this.#factory.createBindingElement(undefined, undefined, this.id(name))),
    );
  }

  /** `#name;` or `#name = value;` */
  privateField(name: string, isStatic = false, value?: TS.Expression): TS.ClassElement {
    const key = this.#common.createPrivateIdentifier(name);
    return this.#factory.createPropertyDeclaration(this.#static(isStatic), key, undefined, undefined, value);
  }

  privateMethod(name: string, statements: readonly TS.Statement[]): TS.ClassElement {
    const key = this.#common.createPrivateIdentifier(name);
    const body = this.block(statements);
    return this.#factory.createMethodDeclaration(undefined, undefined, key, undefined, undefined, [], undefined, body);
  }

  /** A getter and a setter whose parameter is `value`. A body of one statement stays on its line. */
  accessors(key: TS.PropertyName, get: TS.Statement[], set: TS.Statement[], isStatic = false): TS.ClassElement[] {
    const getter = this.block(get, get.length > 1);
    const setter = this.block(set, !this.#ts.isExpressionStatement(set[0]));
    return [
      this.#factory.createGetAccessorDeclaration(this.#static(isStatic), key, [], undefined, getter),
      this.#factory.createSetAccessorDeclaration(this.#static(isStatic), key, this.parameters(['value']), setter),
    ];
  }

  staticBlock(expressions: readonly TS.Expression[], multiLine = expressions.length > 1): TS.ClassElement {
    const statements = expressions.map((expression) => this.statement(expression));
    return this.#factory.createClassStaticBlockDeclaration(this.block(statements, multiLine));
  }

  importAll(name: string, specifier: string): TS.Statement {
    return this.#import(undefined, this.#factory.createNamespaceImport(this.id(name)), specifier);
  }

  importDefault(name: string, specifier: string): TS.Statement {
    return this.#import(this.id(name), undefined, specifier);
  }

  /** `export { local as exported, … }` */
  export(names: readonly (readonly [local: string, exported: string])[]): TS.Statement {
    const specifiers = names.map(([local, exported]) =>
      this.#factory.createExportSpecifier(
        false,
        local === exported ? undefined : local,
        isIdentifierName(exported) ? exported : this.string(exported),
      ),
    );
    return this.#factory.createExportDeclaration(undefined, false, this.#factory.createNamedExports(specifiers));
  }

  /** Maps the start of `node` to the start of `origin`. */
  at<T extends TS.Node>(origin: TS.Node, node: T): T {
    return this.#ts.setSourceMapRange(node, origin);
  }

  /** `node` takes the place of `origin`, with its comments. */
  replacing<T extends TS.Node>(origin: TS.Node, node: T): T {
    return this.#ts.setCommentRange(this.at(origin, node), origin);
  }

  #property(name: string, value: Value): TS.PropertyAssignment {
    let key = this.#keys.get(name);
    if (!key) this.#keys.set(name, (key = this.key(name)));
    return this.#common.createPropertyAssignment(key, this.value(value));
  }

  #static(isStatic: boolean): TS.Modifier[] | undefined {
    return isStatic ? [this.#factory.createModifier(this.#ts.SyntaxKind.StaticKeyword)] : undefined;
  }

  #import(name: TS.Identifier | undefined, all: TS.NamespaceImport | undefined, specifier: string): TS.Statement {
    const clause = this.#factory.createImportClause(false, name, all);
    return this.#factory.createImportDeclaration(undefined, clause, this.string(specifier));
  }
}
