import type * as TS from 'typescript';
import { twoWayTarget, unwrap } from '../../analyze/queries.js';
import type { Lowering } from '../lowering.js';

/** An argument of a built-in, in which `$$this.x` or `this.x!!` may stand alone or as an option. */
export function lowerArgument(lowering: Lowering, node: TS.Expression): TS.Expression {
  const { ts, factory, b, model } = lowering;
  const target = twoWayTarget(model, node);
  if (target && canWriteBack(lowering, target))
    return b.at(node, lowering.ark('twoWay', lowering.expression(target), writerOf(lowering, target)));

  const options = unwrap(ts, node);
  if (!ts.isObjectLiteralExpression(options)) return lowering.expression(node);
  const properties = options.properties.map((property) =>
    ts.isPropertyAssignment(property)
      ? factory.updatePropertyAssignment(
          property,
          lowering.visitor(property.name) as TS.PropertyName,
          lowerArgument(lowering, property.initializer),
        )
      : (lowering.visitor(property) as TS.ObjectLiteralElementLike),
  );
  return properties.every((property, index) => property === options.properties[index])
    ? options
    : factory.updateObjectLiteralExpression(
        options,
        ts.setTextRange(factory.createNodeArray(properties), options.properties),
      );
}

/** After anything else, such as a call, `!!` is TypeScript's assertion twice. */
export function canWriteBack({ ts }: Lowering, target: TS.Expression): boolean {
  const node = unwrap(ts, target);
  return (
    ts.isIdentifier(node) ||
    ((ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) && !ts.isOptionalChain(node))
  );
}

/** `value => target = value` */
export function writerOf(lowering: Lowering, target: TS.Expression): TS.Expression {
  const { ts, b } = lowering;
  const value = lowering.names.shared('value');
  return b.arrow([value], b.assign(lowering.expression(unwrap(ts, target)), b.id(value)));
}
