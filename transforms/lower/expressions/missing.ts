import type * as TS from 'typescript';
import { isPlatformModule } from '../../../catalogue/modules.js';
import type { Lowering } from '../lowering.js';
import { sourceOf } from '../modules/platform.js';
import { someNode } from '../nodes.js';
import { globalKindOf } from './reference.js';

/**
 * A call of something that the runtime lacks throws. While a module loads or an object is made, that would cost the
 * whole page, so there it becomes `ark.attempt(() => call)`, which gives a stand-in instead.
 */
export function guardMissing(lowering: Lowering, node: TS.CallExpression, lowered: TS.Expression): TS.Expression {
  const { ts, b } = lowering;
  if (!node.parent || !isLastCall(lowering, node) || !runsAtStart(lowering, node)) return lowered;
  let root: TS.Expression = node;
  while (isLink(lowering, root)) root = root.expression;
  if (!ts.isIdentifier(root) || !isMissing(lowering, root)) return lowered;
  if (someNode(node, (part) => ts.isAwaitExpression(part) || ts.isYieldExpression(part))) return lowered;
  return b.at(node, lowering.ark('attempt', b.thunk(lowered)));
}

type Link = TS.Expression & { readonly expression: TS.Expression };

function isLink({ ts }: Lowering, node: TS.Node): node is Link {
  return (
    ts.isPropertyAccessExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node)
  );
}

/** The stand-in has every member, so what follows the last call of a chain needs no guard. */
function isLastCall(lowering: Lowering, call: TS.Node): boolean {
  for (let node = call; isLink(lowering, node.parent) && node.parent.expression === node; node = node.parent) {
    if (lowering.ts.isCallExpression(node.parent)) return false;
  }
  return true;
}

function runsAtStart({ ts }: Lowering, call: TS.Node): boolean {
  for (let node = call; node.parent; node = node.parent) {
    if (ts.isTryStatement(node.parent) && node.parent.tryBlock === node && node.parent.catchClause) return false;
    if (ts.isFunctionLike(node)) return ts.isConstructorDeclaration(node);
    if (ts.isPropertyDeclaration(node)) break;
  }
  return true;
}

function isMissing(lowering: Lowering, name: TS.Identifier): boolean {
  const imported = lowering.names.imported.has(name.text) ? lowering.model.scope.importOf(name) : undefined;
  if (!imported) return globalKindOf(lowering.model, name, lowering.isEts) === 'missing';
  return isPlatformModule(imported.specifier) && !sourceOf(lowering, imported.specifier, imported.name).specifier;
}
