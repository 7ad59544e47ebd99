import type * as TS from 'typescript';
import { unwrap } from '../../analyze/queries.js';
import type { Lowering } from '../lowering.js';

/** `delete a.b` becomes `ark.remove(a, 'b')`: an object that is observed in place has no trap for it. */
export function lowerDelete(lowering: Lowering, node: TS.DeleteExpression): TS.Expression {
  const { ts, b } = lowering;
  const target = unwrap(ts, node.expression);
  const isNamed = ts.isPropertyAccessExpression(target) && ts.isIdentifier(target.name);
  if (!(isNamed || ts.isElementAccessExpression(target)) || target.expression.kind === ts.SyntaxKind.SuperKeyword) {
    return lowering.children(node);
  }
  const object = lowering.expression(target.expression);
  const key = ts.isElementAccessExpression(target) ? lowering.expression(target.argumentExpression) : target.name.text;
  if (!ts.isOptionalChain(target)) return b.replacing(node, lowering.ark('remove', object, key));

  // `delete a?.b` is true, and does not evaluate the key, if there is no `a`.
  const held = b.id(lowering.names.fresh('target'));
  lowering.context.hoistVariableDeclaration(held);
  const isAbsent = b.binary(b.assign(held, object), ts.SyntaxKind.EqualsEqualsToken, lowering.factory.createNull());
  return b.replacing(node, b.binary(isAbsent, ts.SyntaxKind.BarBarToken, lowering.ark('remove', held, key)));
}
