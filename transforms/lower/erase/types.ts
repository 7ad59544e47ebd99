import type * as TS from 'typescript';
import { expandShorthand, hasModifier } from '../nodes.js';
import type { Erasers, Erasure } from './erasure.js';
import { qualify } from './namespace.js';
import { eraseStatement, eraseStatements } from './statements.js';

const drop = (): undefined => undefined;

function eraseAssertion(erasure: Erasure, node: { expression: TS.Expression }): TS.Node {
  return erasure.visitor(node.expression) as TS.Node;
}

/** Met outside a list of statements: as the body of an `if`, a loop or a label. */
function eraseLoneDeclaration(erasure: Erasure, node: TS.Statement): TS.Node {
  return erasure.b.block(eraseStatement(erasure, node));
}

/** What takes the annotations, modifiers and assertions out of each kind of node that has its own. */
export const erasers: Erasers = {
  Identifier: qualify,
  ShorthandPropertyAssignment: eraseShorthand,
  AsExpression: eraseAssertion,
  SatisfiesExpression: eraseAssertion,
  TypeAssertionExpression: eraseAssertion,
  NonNullExpression: eraseAssertion,
  ParenthesizedExpression: eraseParentheses,
  ExpressionWithTypeArguments: (erasure, node: TS.ExpressionWithTypeArguments) =>
    erasure.factory.updateExpressionWithTypeArguments(node, erasure.expression(node.expression), undefined),

  Parameter: eraseParameter,
  TypeParameter: drop,
  VariableDeclaration(erasure, node: TS.VariableDeclaration) {
    const name = erasure.visitor(node.name) as TS.BindingName;
    return erasure.factory.updateVariableDeclaration(
      node,
      name,
      undefined,
      undefined,
      erasure.expression(node.initializer),
    );
  },

  HeritageClause: (erasure, node: TS.HeritageClause) =>
    node.token === erasure.ts.SyntaxKind.ImplementsKeyword ? undefined : erasure.children(node),
  Constructor: eraseMethod,
  MethodDeclaration: eraseMethod,
  GetAccessor: eraseMethod,
  SetAccessor: eraseMethod,
  IndexSignature: drop,
  PropertyDeclaration(erasure, node: TS.PropertyDeclaration) {
    const { AbstractKeyword, DeclareKeyword } = erasure.ts.SyntaxKind;
    return hasModifier(node, AbstractKeyword) || hasModifier(node, DeclareKeyword) ? undefined : erasure.children(node);
  },

  Block: (erasure, node: TS.Block) => erasure.factory.updateBlock(node, eraseList(erasure, node)),
  CaseClause: (erasure, node: TS.CaseClause) =>
    erasure.factory.updateCaseClause(node, erasure.expression(node.expression), eraseList(erasure, node)),
  DefaultClause: (erasure, node: TS.DefaultClause) =>
    erasure.factory.updateDefaultClause(node, eraseList(erasure, node)),
  InterfaceDeclaration: eraseLoneDeclaration,
  TypeAliasDeclaration: eraseLoneDeclaration,
  EnumDeclaration: eraseLoneDeclaration,
  ModuleDeclaration: eraseLoneDeclaration,
};

function eraseList(
  erasure: Erasure,
  { statements }: { statements: TS.NodeArray<TS.Statement> },
): TS.NodeArray<TS.Statement> {
  return erasure.ts.setTextRange(erasure.factory.createNodeArray(eraseStatements(erasure, statements)), statements);
}

function eraseShorthand(erasure: Erasure, node: TS.ShorthandPropertyAssignment): TS.Node {
  const { factory } = erasure;
  const value = qualify(erasure, node.name);
  const fallback = erasure.expression(node.objectAssignmentInitializer);
  return value === node.name
    ? factory.updateShorthandPropertyAssignment(node, node.name, fallback)
    : expandShorthand(factory, node.name, value, fallback);
}

function eraseParameter(erasure: Erasure, node: TS.ParameterDeclaration): TS.Node | undefined {
  if (erasure.ts.isIdentifier(node.name) && node.name.text === 'this') return undefined;
  const name = erasure.visitor(node.name) as TS.BindingName;
  const value = erasure.expression(node.initializer);
  return erasure.factory.updateParameterDeclaration(
    node,
    undefined,
    node.dotDotDotToken,
    name,
    undefined,
    undefined,
    value,
  );
}

/** `(a as B).c` is `a.c`. */
function eraseParentheses(erasure: Erasure, node: TS.ParenthesizedExpression): TS.Expression {
  const { ts, factory } = erasure;
  const value = erasure.expression(node.expression);
  let root = value;
  while (ts.isPropertyAccessExpression(root) && !ts.isOptionalChain(root)) root = root.expression;
  const isPath = ts.isIdentifier(root) || root.kind === ts.SyntaxKind.ThisKeyword;
  return isPath && ts.isAssertionExpression(node.expression)
    ? value
    : factory.updateParenthesizedExpression(node, value);
}

/** Overloads and abstract methods have no body. */
function eraseMethod(
  erasure: Erasure,
  node: TS.MethodDeclaration | TS.AccessorDeclaration | TS.ConstructorDeclaration,
): TS.Node | undefined {
  const { ts, factory } = erasure;
  if (!node.body) return undefined;
  const method = erasure.children(node);
  if (!ts.isMethodDeclaration(method) || !method.questionToken) return method;
  const { modifiers, asteriskToken, name, parameters, body } = method;
  return factory.updateMethodDeclaration(
    method,
    modifiers,
    asteriskToken,
    name,
    undefined,
    undefined,
    parameters,
    undefined,
    body,
  );
}
