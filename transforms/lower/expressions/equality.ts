import type * as TS from 'typescript';
import type { Lowering } from '../lowering.js';
import { isNoArray } from './declared-types.js';
import { lowerSelection } from './selection.js';

/** `a === b` becomes `ark.same(a, b)` if both may be arrays: an observed array is a Proxy, and must equal its raw self. */
export function lowerEquality(lowering: Lowering, node: TS.BinaryExpression): TS.Expression {
  const { ts, factory, b, model } = lowering;
  const operator = ts.tokenToString(node.operatorToken.kind)!;
  const isStrict = operator === '===' || operator === '!==';
  const isEquality = isStrict || operator === '==' || operator === '!=';
  let test = isEquality ? lowerSelection(lowering, node, isStrict) : undefined;
  if (!test) {
    const left = lowering.expression(node.left);
    const right = lowering.expression(node.right);
    if (!isEquality || isNoArray(model, node.right) || isNoArray(model, node.left)) {
      return factory.updateBinaryExpression(node, left, node.operatorToken, right);
    }
    test = lowering.ark(isStrict ? 'same' : 'alike', left, right);
  }
  return b.replacing(node, operator.startsWith('!') ? factory.createLogicalNot(test) : test);
}
