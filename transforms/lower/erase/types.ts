import type * as TS from 'typescript';
import { expandShorthand, hasModifier, isType } from '../nodes.js';
import type { Erasure } from './erasure.js';
import { qualify } from './namespace.js';
import { eraseStatement, eraseStatements } from './statements.js';

/** The factory notes on each node whether it or anything below it is TypeScript. The flag is not in the public types. */
function containsTypeScript(node: TS.Node): boolean {
  return ((node as TS.Node & { transformFlags: number }).transformFlags & 1) !== 0;
}

/** Takes annotations, modifiers and assertions out of a node. */
export function eraseNode(erasure: Erasure, node: TS.Node): TS.VisitResult<TS.Node | undefined> {
  // Inside an enum or a namespace, any name may be one of its members.
  if (!containsTypeScript(node) && erasure.frames.length === 0) return node;
  const { ts, factory } = erasure;
  const kind = ts.SyntaxKind;
  switch (node.kind) {
    case kind.Identifier:
      return qualify(erasure, node as TS.Identifier);
    case kind.ShorthandPropertyAssignment:
      return eraseShorthand(erasure, node as TS.ShorthandPropertyAssignment);
    case kind.AsExpression:
    case kind.SatisfiesExpression:
    case kind.TypeAssertionExpression:
    case kind.NonNullExpression:
      return erasure.expression((node as TS.AsExpression).expression);
    case kind.ParenthesizedExpression:
      return eraseParentheses(erasure, node as TS.ParenthesizedExpression);
    case kind.ExpressionWithTypeArguments: {
      const instantiation = node as TS.ExpressionWithTypeArguments;
      return factory.updateExpressionWithTypeArguments(
        instantiation,
        erasure.expression(instantiation.expression),
        undefined,
      );
    }
    case kind.HeritageClause:
      return (node as TS.HeritageClause).token === kind.ImplementsKeyword ? undefined : erasure.children(node);
    case kind.Parameter:
      return eraseParameter(erasure, node as TS.ParameterDeclaration);
    case kind.VariableDeclaration: {
      const variable = node as TS.VariableDeclaration;
      const name = erasure.visitor(variable.name) as TS.BindingName;
      return factory.updateVariableDeclaration(
        variable,
        name,
        undefined,
        undefined,
        erasure.expression(variable.initializer),
      );
    }
    case kind.MethodDeclaration:
    case kind.Constructor:
    case kind.GetAccessor:
    case kind.SetAccessor:
      return eraseMethod(erasure, node as TS.MethodDeclaration);
    case kind.PropertyDeclaration:
      return hasModifier(node, kind.AbstractKeyword) || hasModifier(node, kind.DeclareKeyword)
        ? undefined
        : erasure.children(node);
    case kind.Block:
      return factory.updateBlock(node as TS.Block, eraseList(erasure, node as TS.Block));
    case kind.CaseClause: {
      const clause = node as TS.CaseClause;
      return factory.updateCaseClause(clause, erasure.expression(clause.expression), eraseList(erasure, clause));
    }
    case kind.DefaultClause:
      return factory.updateDefaultClause(node as TS.DefaultClause, eraseList(erasure, node as TS.DefaultClause));
    case kind.InterfaceDeclaration:
    case kind.TypeAliasDeclaration:
    case kind.EnumDeclaration:
    case kind.ModuleDeclaration:
      // Outside a list of statements: the body of an `if`, a loop or a label.
      return erasure.b.block(eraseStatement(erasure, node as TS.Statement));
    case kind.TypeParameter:
    case kind.IndexSignature:
      return undefined;
    default:
      if (node.kind >= kind.FirstNode) return isType(ts, node) ? undefined : erasure.children(node);
      // The keywords that are flagged are types, such as `string`, and modifiers, such as `private`.
      return containsTypeScript(node) && node.kind >= kind.FirstKeyword ? undefined : node;
  }
}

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
