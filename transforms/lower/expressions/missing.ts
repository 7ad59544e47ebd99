import type * as TS from 'typescript';
import { isPlatformModule } from '../../../catalogue/modules.js';
import type { Lowering } from '../lowering.js';
import { sourceOf } from '../modules/platform.js';
import { suspends } from '../nodes.js';
import { globalKindOf } from './reference.js';

/**
 * A call of something that the runtime lacks throws. That would cost the whole page while a module loads or an
 * object is made, and would pass by the `.catch()` of a call that should give a promise. There the call becomes
 * `ark.attempt(() => call)`, which gives a stand-in instead. The runtime does the same while an app starts, so a call
 * in a `try` becomes `ark.caught(() => call)`, which always throws.
 */
export function guardMissing(lowering: Lowering, node: TS.CallExpression, lowered: TS.Expression): TS.Expression {
  const { ts, b } = lowering;
  if (!node.parent || !isLastCall(lowering, node) || isPromiseMethod(lowering, node.expression)) return lowered;
  let root: TS.Expression = node;
  while (isLink(lowering, root)) root = root.expression;
  if (!ts.isIdentifier(root) || !isMissing(lowering, root)) return lowered;
  const guard = guardOf(lowering, node);
  return guard && !suspends(ts, node) ? b.at(node, lowering.ark(guard, b.thunk(lowered))) : lowered;
}

type Link = TS.Expression & { readonly expression: TS.Expression };

function isLink({ ts }: Lowering, node: TS.Node): node is Link {
  const K = ts.SyntaxKind;
  const { kind } = node;
  return (
    kind === K.PropertyAccessExpression ||
    kind === K.CallExpression ||
    kind === K.ElementAccessExpression ||
    kind === K.NonNullExpression ||
    kind === K.ParenthesizedExpression ||
    kind === K.AsExpression
  );
}

function isPromiseMethod({ ts }: Lowering, node: TS.Node): boolean {
  return ts.isPropertyAccessExpression(node) && ['then', 'catch', 'finally'].includes(node.name.text);
}

/** The stand-in has every member, and is a promise too, so what follows such a call needs no guard. */
function isLastCall(lowering: Lowering, call: TS.Node): boolean {
  if (isPromiseMethod(lowering, call.parent)) return true;
  for (let node = call; isLink(lowering, node.parent) && node.parent.expression === node; node = node.parent) {
    if (lowering.ts.isCallExpression(node.parent)) return false;
  }
  return true;
}

function guardOf(lowering: Lowering, call: TS.Node): 'attempt' | 'caught' | undefined {
  const { ts } = lowering;
  for (let node = call; node.parent && !ts.isPropertyDeclaration(node); node = node.parent) {
    if (ts.isTryStatement(node.parent) && node.parent.tryBlock === node && node.parent.catchClause) return 'caught';
    if (ts.isConstructorDeclaration(node)) break;
    if (ts.isFunctionLike(node) && !isPromiseMethod(lowering, call.parent)) return undefined;
    if (ts.isFunctionLike(node)) break;
  }
  return 'attempt';
}

function isMissing(lowering: Lowering, name: TS.Identifier): boolean {
  const imported = lowering.names.imported.has(name.text) ? lowering.model.scope.importOf(name) : undefined;
  if (!imported) return globalKindOf(lowering.model, name, lowering.isEts) === 'missing';
  return isPlatformModule(imported.specifier) && !sourceOf(lowering, imported.specifier, imported.name).specifier;
}
