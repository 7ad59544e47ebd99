import type * as TS from 'typescript';
import { lowerClass } from './classes/class.js';
import { lowerCall, lowerNew } from './expressions/call.js';
import { lowerDelete } from './expressions/delete.js';
import { lowerEquality } from './expressions/equality.js';
import { lowerIdentifier, lowerShorthand, noteImportUse } from './expressions/reference.js';
import { lowerThis } from './expressions/unobserved.js';
import type { Lowering } from './lowering.js';
import { hasModifier, isType } from './nodes.js';
import { lowerFunction } from './ui/builder.js';

/** Sends each node to the visitor of its construct. */
export function visit(lowering: Lowering, node: TS.Node): TS.VisitResult<TS.Node | undefined> {
  const { ts } = lowering;
  const kind = ts.SyntaxKind;
  switch (node.kind) {
    case kind.Identifier:
      return lowerIdentifier(lowering, node as TS.Identifier);
    case kind.ThisKeyword:
      return lowerThis(lowering, node as TS.ThisExpression);
    case kind.CallExpression:
      return lowerCall(lowering, node as TS.CallExpression);
    case kind.BinaryExpression:
      return lowerEquality(lowering, node as TS.BinaryExpression);
    case kind.NewExpression:
      return lowerNew(lowering, node as TS.NewExpression);
    case kind.DeleteExpression:
      return lowerDelete(lowering, node as TS.DeleteExpression);
    case kind.ShorthandPropertyAssignment:
      return lowerShorthand(lowering, node as TS.ShorthandPropertyAssignment);
    case kind.ArrowFunction:
    case kind.FunctionExpression:
    case kind.FunctionDeclaration:
    case kind.MethodDeclaration:
      return lowerFunction(lowering, node as TS.ArrowFunction);
    case kind.ClassDeclaration:
    case kind.ClassExpression:
      return hasModifier(node, kind.DeclareKeyword) ? node : lowerClass(lowering, node as TS.ClassLikeDeclaration);
    case kind.ModuleDeclaration:
      return hasModifier(node, kind.DeclareKeyword) ? node : lowering.children(node);
    case kind.Decorator:
      return lowering.model.decorators.has(ts.getOriginalNode(node)) ? undefined : lowering.children(node);
    case kind.HeritageClause:
      return (node as TS.HeritageClause).token === kind.ImplementsKeyword ? node : lowering.children(node);
    case kind.ExportDeclaration:
    case kind.ImportEqualsDeclaration:
      noteImportUse(lowering, node as TS.ExportDeclaration | TS.ImportEqualsDeclaration);
      return node;
    case kind.ImportDeclaration:
    case kind.InterfaceDeclaration:
    case kind.TypeAliasDeclaration:
      return node;
    default:
      return node.kind < kind.FirstNode || isType(ts, node) ? node : lowering.children(node);
  }
}
