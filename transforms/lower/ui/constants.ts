import type * as TS from 'typescript';
import { isFunctionLiteral, unwrap } from '../../analyze/queries.js';
import { globalKindOf } from '../expressions/reference.js';
import type { Lowering } from '../lowering.js';
import { plainKey } from '../nodes.js';

/** Whether it is built from literals, SDK enum members and resources, and so can stand in a template. */
export function isConstant(lowering: Lowering, node: TS.Expression): boolean {
  return isBuiltFromConstants(lowering, node, false);
}

/** Whether it is built from constants and function literals, and so is set once. A resource follows the settings. */
export function isFixed(lowering: Lowering, node: TS.Expression): boolean {
  return isBuiltFromConstants(lowering, node, true);
}

export function isPrimitiveLiteral({ ts }: Lowering, node: TS.Expression): boolean {
  const K = ts.SyntaxKind;
  switch (node.kind) {
    case K.StringLiteral:
    case K.NoSubstitutionTemplateLiteral:
    case K.NumericLiteral:
    case K.TrueKeyword:
    case K.FalseKeyword:
    case K.NullKeyword:
      return true;
    default:
      return ts.isPrefixUnaryExpression(node) && node.operator === K.MinusToken && ts.isNumericLiteral(node.operand);
  }
}

function isBuiltFromConstants(lowering: Lowering, expression: TS.Expression, isSetOnce: boolean): boolean {
  const { ts } = lowering;
  const node = unwrap(ts, expression);
  if (isPrimitiveLiteral(lowering, node)) return true;
  if (isFunctionLiteral(ts, node)) return isSetOnce;
  if (ts.isIdentifier(node)) return node.text === 'undefined';
  if (ts.isPropertyAccessExpression(node)) return kindOfName(lowering, node.expression) === 'enum';
  return hasConstantParts(lowering, node, isSetOnce);
}

function kindOfName({ ts, model, isEts }: Lowering, name: TS.Expression): string | undefined {
  return ts.isIdentifier(name) ? globalKindOf(model, name, isEts) : undefined;
}

function hasConstantParts(lowering: Lowering, node: TS.Expression, isSetOnce: boolean): boolean {
  const { ts } = lowering;
  const holds = (part: TS.Expression): boolean => isBuiltFromConstants(lowering, part, isSetOnce);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(holds);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every(
      (part) => ts.isPropertyAssignment(part) && plainKey(ts, part.name) !== undefined && holds(part.initializer),
    );
  }
  if (ts.isCallExpression(node)) {
    if (isSetOnce) return false;
    const callee = node.expression;
    return (
      ts.isIdentifier(callee) &&
      ['$r', '$rawfile'].includes(callee.text) &&
      !!kindOfName(lowering, callee) &&
      node.arguments.every(holds)
    );
  }
  if (!ts.isBinaryExpression(node)) return false;
  const { PlusToken, MinusToken, AsteriskToken, SlashToken, BarToken } = ts.SyntaxKind;
  // A resource is an object, and what it adds up to is only known once the resources are loaded.
  const isOperand = (part: TS.Expression): boolean => !ts.isCallExpression(unwrap(ts, part)) && holds(part);
  return (
    [PlusToken, MinusToken, AsteriskToken, SlashToken, BarToken].includes(node.operatorToken.kind) &&
    isOperand(node.right) &&
    isOperand(node.left)
  );
}
