// Under device semantics, the places where ArkUI leaks the raw object, whose writes nobody sees.
import type * as TS from 'typescript';
import { fieldOf, ownerOf } from '../../analyze/queries.js';
import { baseOf } from '../../analyze/types.js';
import type { Lowering } from '../lowering.js';
import { hasModifier } from '../nodes.js';
import { holdsPrimitive } from './declared-types.js';

/** `this` in a function that the constructor or a field initialiser of an `@Observed` class without a base makes. */
export function lowerThis(lowering: Lowering, node: TS.ThisExpression): TS.Expression {
  const { ts, model } = lowering;
  if (lowering.options.semantics !== 'device' || !node.parent) return node;
  const owner = ownerOf(model, node);
  if (!owner?.decorators.has('Observed') || baseOf(ts, owner.node)) return node;
  if (ts.isPropertyAccessExpression(node.parent) && ts.isPrivateIdentifier(node.parent.name)) return node;

  const member = ts.findAncestor(node, ({ parent }) => parent === owner.node)!;
  const isInitialiser = ts.isPropertyDeclaration(member) && !hasModifier(member, ts.SyntaxKind.StaticKeyword);
  const isCaptured = ts.findAncestor(node, (outer) => (outer === member ? 'quit' : ts.isArrowFunction(outer)));
  const leaks = isCaptured && (isInitialiser || ts.isConstructorDeclaration(member));
  return leaks ? lowering.b.at(node, lowering.ark('unobserved', node)) : node;
}

/** Whether `argument` is a V1 state variable passed as `a.b(this.x)` inside `build()`. */
export function isLeakedArgument(
  { ts, model, options }: Lowering,
  call: TS.CallExpression,
  argument: TS.Expression,
): boolean {
  if (options.semantics !== 'device' || !argument.parent || !ts.isPropertyAccessExpression(call.expression))
    return false;
  const field = fieldOf(model, argument);
  if (!field?.isState || holdsPrimitive(model, field.node)) return false;
  const owner = ownerOf(model, argument);
  return owner?.kind === 'struct' && !owner.v2 && !!ts.findAncestor(argument, (outer) => outer === owner.build);
}
