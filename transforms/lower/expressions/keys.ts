// Code that lists an object's keys says so with `ark.listed`, because an object that is observed in place cannot tell.
import type * as TS from 'typescript';
import { isWritten, unwrap } from '../../analyze/queries.js';
import type { Lowering } from '../lowering.js';

const LISTERS = new Set(['keys', 'values', 'entries', 'hasOwn', 'getOwnPropertyNames']);

export function listed(lowering: Lowering, object: TS.Expression): TS.Expression {
  const lowered = lowering.expression(object);
  return lowering.ts.isObjectLiteralExpression(unwrap(lowering.ts, object)) ? lowered : lowering.ark('listed', lowered);
}

/** Whether the call lists the keys of its argument at this index, as `Object.keys` does. */
export function listsKeys({ ts, model }: Lowering, call: TS.CallExpression, index: number): boolean {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee) || !ts.isIdentifier(callee.expression)) return false;
  if (callee.expression.text !== 'Object' || !callee.parent || model.scope.resolve(callee.expression)) return false;
  if (ts.isSpreadElement(call.arguments[index])) return false;
  return index === 0 ? LISTERS.has(callee.name.text) : callee.name.text === 'assign';
}

export function lowerForIn(lowering: Lowering, node: TS.ForInStatement): TS.Statement {
  const initializer = lowering.visitor(node.initializer) as TS.ForInitializer;
  const object = listed(lowering, node.expression);
  const body = lowering.ts.visitIterationBody(node.statement, lowering.visitor, lowering.context);
  return lowering.factory.updateForInStatement(node, initializer, object, body);
}

export function lowerObjectSpread(lowering: Lowering, node: TS.SpreadAssignment): TS.Node {
  if (!node.parent || isWritten(lowering.ts, node.parent)) return lowering.children(node);
  return lowering.factory.updateSpreadAssignment(node, listed(lowering, node.expression));
}
