import type * as TS from 'typescript';
import { builderOf } from '../../analyze/queries.js';
import type { Lowering } from '../lowering.js';
import { cellParameters } from './parameters.js';

/** `(item) => { this.row(item) }`: how a builder is passed on with its `this`. Its arguments must stay live. */
export function isForwarding({ ts, model }: Lowering, node: TS.Node): node is TS.ArrowFunction {
  if (model.builders.length === 0 || !ts.isArrowFunction(node) || node.parameters.length === 0 || node.modifiers) {
    return false;
  }
  const callsBuilder = (each: TS.Node): boolean => ts.isCallExpression(each) && !!builderOf(model, each.expression);
  if (!ts.isBlock(node.body)) return callsBuilder(node.body);
  const { statements } = node.body;
  return (
    statements.length > 0 && statements.every((each) => ts.isExpressionStatement(each) && callsBuilder(each.expression))
  );
}

export function lowerForwarding(lowering: Lowering, node: TS.ArrowFunction): TS.Expression {
  const { ts, b } = lowering;
  const { names, statements } = cellParameters(lowering, node);
  const calls = ts.isBlock(node.body)
    ? node.body.statements.map((each) => b.statement(lowering.expression((each as TS.ExpressionStatement).expression)))
    : [b.return(lowering.expression(node.body))];
  return b.replacing(node, lowering.ark('forwarding', b.arrow(names, [...statements, ...calls])));
}
