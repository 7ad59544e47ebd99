import type * as TS from 'typescript';
import type { StructModel } from '../../analyze/model.js';
import { fieldOf, ownerOf, reassignedFields } from '../../analyze/queries.js';
import type { Lowering } from '../lowering.js';
import { someNode } from '../nodes.js';
import { isFixed } from './constants.js';

/**
 * Whether an argument directly reads an undecorated field that its struct reassigns. On a device such a field shows
 * its new value whenever the element updates for another reason, and programs rely on that.
 */
export function readsReassignedField(lowering: Lowering, args: readonly TS.Expression[]): boolean {
  const { ts, model } = lowering;
  const isReassigned = (node: TS.Node): boolean => {
    if (!ts.isPropertyAccessExpression(node) || node.expression.kind !== ts.SyntaxKind.ThisKeyword) return false;
    const field = fieldOf(model, node);
    const owner = field && !field.role && ownerOf(model, node);
    return !!owner && owner.kind === 'struct' && reassignedIn(lowering, owner).has(field.name);
  };
  return args.some((arg) => !isFixed(lowering, arg) && someNode(ts, arg, isReassigned));
}

function reassignedIn({ reassigned }: Lowering, struct: StructModel): ReadonlySet<string> {
  if (!reassigned.has(struct)) reassigned.set(struct, reassignedFields(struct));
  return reassigned.get(struct)!;
}
