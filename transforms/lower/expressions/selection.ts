import type * as TS from 'typescript';
import { fieldOf, unwrap } from '../../analyze/queries.js';
import type { Lowering } from '../lowering.js';
import { holdsPrimitive, keywordTypeOf } from './declared-types.js';
import { isCell } from './reference.js';

/**
 * `this.selected === row.id` becomes `ark.is(this, 'selected', row.id)`, which depends on the answer and not on the
 * field. When the selection moves, two rows run again instead of all.
 */
export function lowerSelection(
  lowering: Lowering,
  { left, right }: TS.BinaryExpression,
  isStrict: boolean,
): TS.Expression | undefined {
  const { b, model } = lowering;
  if (!left.parent || model.structs.length === 0) return undefined;
  const [state, path] = isRowPath(lowering, right) ? [left, right] : isRowPath(lowering, left) ? [right, left] : [];
  const field = state && fieldOf(model, state);
  if (!state || !path || !field?.isState || !holdsPrimitive(model, field.node)) return undefined;
  // `==` is `===` between two strings, two numbers or two booleans.
  const type = keywordTypeOf(model, state);
  if (!isStrict && (type === undefined || type !== keywordTypeOf(model, path))) return undefined;
  return lowering.ark('is', b.this(), field.name, lowering.expression(path));
}

/** Whether it is a parameter of a row or a builder, or a chain of members that starts at one. */
function isRowPath(lowering: Lowering, path: TS.Expression): boolean {
  const { ts, model } = lowering;
  let root = unwrap(ts, path);
  while (ts.isPropertyAccessExpression(root)) root = unwrap(ts, root.expression);
  if (!ts.isIdentifier(root) || !root.parent) return false;
  if (isCell(lowering, root)) return true;
  const declaration = model.scope.resolve(root);
  return declaration !== undefined && ts.isParameter(declaration) && model.ui.has(declaration.parent);
}
