import type * as TS from 'typescript';
import type { Lowering } from '../lowering.js';
import { isNoArray } from './declared-types.js';

/** `a === b` becomes `ark.same(a, b)` if both may be arrays: an observed array is a Proxy, and must equal its raw self. */
export function lowerEquality(lowering: Lowering, node: TS.BinaryExpression): TS.Expression {
  const { ts, factory, b, model } = lowering;
  const kind = ts.SyntaxKind;
  const operator = node.operatorToken.kind;
  const left = lowering.expression(node.left);
  const right = lowering.expression(node.right);
  const isStrict = operator === kind.EqualsEqualsEqualsToken || operator === kind.ExclamationEqualsEqualsToken;
  const isEquality = isStrict || operator === kind.EqualsEqualsToken || operator === kind.ExclamationEqualsToken;
  if (!isEquality || isNoArray(model, node.right) || isNoArray(model, node.left)) {
    return factory.updateBinaryExpression(node, left, node.operatorToken, right);
  }
  const test = lowering.ark(isStrict ? 'same' : 'alike', left, right);
  const isNegated = operator === kind.ExclamationEqualsEqualsToken || operator === kind.ExclamationEqualsToken;
  return b.replacing(node, isNegated ? factory.createLogicalNot(test) : test);
}
