import type * as TS from 'typescript';
import { lowerClass } from './classes/class.js';
import { lowerCall, lowerNew } from './expressions/call.js';
import { lowerDelete } from './expressions/delete.js';
import { lowerEquality } from './expressions/equality.js';
import { lowerForIn, lowerObjectSpread } from './expressions/keys.js';
import { lowerIdentifier, lowerShorthand, noteImportUse } from './expressions/reference.js';
import { lowerThis } from './expressions/unobserved.js';
import type { Lowering, Visitors } from './lowering.js';
import { hasModifier } from './nodes.js';
import { lowerFunction } from './ui/builder.js';

const isAmbient = ({ ts }: Lowering, node: TS.Node): boolean => hasModifier(node, ts.SyntaxKind.DeclareKeyword);
const skip = (_: Lowering, node: TS.Node): TS.Node => node;

/** The visitor of each construct. Any other node has its children visited, unless it is a type. */
export const visitors: Visitors = {
  Identifier: lowerIdentifier,
  ShorthandPropertyAssignment: lowerShorthand,
  ThisKeyword: lowerThis,
  CallExpression: lowerCall,
  NewExpression: lowerNew,
  BinaryExpression: lowerEquality,
  DeleteExpression: lowerDelete,
  ForInStatement: lowerForIn,
  SpreadAssignment: lowerObjectSpread,
  PropertyAccessExpression: (lowering, node: TS.PropertyAccessExpression) =>
    lowering.factory.updatePropertyAccessExpression(node, lowering.expression(node.expression), node.name),

  ArrowFunction: lowerFunction,
  FunctionExpression: lowerFunction,
  FunctionDeclaration: lowerFunction,
  MethodDeclaration: lowerFunction,
  ClassExpression: lowerClass,
  ClassDeclaration: (lowering, node: TS.ClassDeclaration) =>
    isAmbient(lowering, node) ? node : lowerClass(lowering, node),
  ModuleDeclaration: (lowering, node: TS.Node) => (isAmbient(lowering, node) ? node : lowering.children(node)),
  Decorator: (lowering, node: TS.Decorator) =>
    lowering.model.decorators.has(lowering.ts.getOriginalNode(node)) ? undefined : lowering.children(node),
  HeritageClause: (lowering, node: TS.HeritageClause) =>
    node.token === lowering.ts.SyntaxKind.ImplementsKeyword ? node : lowering.children(node),

  ExportDeclaration: noteImportUse,
  ImportEqualsDeclaration: noteImportUse,
  ImportDeclaration: skip,
  IndexSignature: skip,
  InterfaceDeclaration: skip,
  TypeAliasDeclaration: skip,
};
