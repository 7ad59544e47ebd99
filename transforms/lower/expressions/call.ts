import type * as TS from 'typescript';
import { builderOf, unwrap } from '../../analyze/queries.js';
import type { Lowering } from '../lowering.js';
import { lowerDynamicImport } from '../modules/platform.js';
import { plainKey } from '../nodes.js';
import { lowerDetachedCall } from '../ui/call.js';
import { listed, listsKeys } from './keys.js';
import { guardMissing } from './missing.js';
import { isCell } from './reference.js';
import { lowerSearch } from './search.js';
import { isLeakedArgument } from './unobserved.js';

const SHAPES = new Set(['Circle', 'Ellipse', 'Path', 'Rect']);

/** A call outside UI statements. */
export function lowerCall(lowering: Lowering, node: TS.CallExpression): TS.Expression {
  return guardMissing(lowering, node, lowerSpecialCall(lowering, node) ?? lowerPlainCall(lowering, node));
}

function lowerSpecialCall(lowering: Lowering, node: TS.CallExpression): TS.Expression | undefined {
  const { ts, b } = lowering;
  const callee = node.expression;
  if (callee.kind === ts.SyntaxKind.ImportKeyword) return lowerDynamicImport(lowering, node);
  if (node.parent && drawsUi(lowering, callee)) return lowerDetachedCall(lowering, node);
  if (!isUiContextCall(lowering, node)) return lowerShape(lowering, node) ?? lowerSearch(lowering, node);
  return b.replacing(
    node,
    lowering.ark('getUIContext', lowering.expression((callee as TS.PropertyAccessExpression).expression)),
  );
}

/** Outside UI statements, `new Circle(…)` and `Circle(…)` are values, for `.clip()` and `.mask()`. */
function lowerShape(lowering: Lowering, node: TS.CallExpression | TS.NewExpression): TS.Expression | undefined {
  const { ts, b, model } = lowering;
  const callee = node.expression;
  if (!ts.isIdentifier(callee) || !SHAPES.has(callee.text) || !lowering.isEts || !model.scope.globalName(callee))
    return undefined;
  return b.replacing(node, lowering.ark('shape', callee.text, lowering.expression(node.arguments?.[0])));
}

function lowerPlainCall(lowering: Lowering, node: TS.CallExpression): TS.Expression {
  const { ts, factory, b } = lowering;
  const callee = node.expression;
  let target = lowering.expression(callee);
  const name = unwrap(ts, callee);
  // `f.value()` would make the cell the callee's `this`.
  if (ts.isIdentifier(name) && isCell(lowering, name))
    target = factory.createParenthesizedExpression(factory.createComma(b.value(0), target));
  const args = node.arguments.map((argument, index) => {
    const value = listsKeys(lowering, node, index) ? listed(lowering, argument) : lowering.expression(argument);
    return isLeakedArgument(lowering, node, argument) ? lowering.ark('unobserved', value) : value;
  });
  if (target === callee && args.every((argument, index) => argument === node.arguments[index])) return node;
  return factory.updateCallExpression(node, target, node.typeArguments, args);
}

/** Whether the callee is a builder or a struct that this file declares. */
function drawsUi({ ts, model }: Lowering, callee: TS.Expression): boolean {
  if (model.builders.length > 0 && builderOf(model, callee)) return true;
  const declaration = model.structs.length > 0 && ts.isIdentifier(callee) && model.scope.resolve(callee);
  return !!declaration && model.declarations.get(declaration)?.kind === 'struct';
}

/** `x.getUIContext()`. An optional chain is left to the object's own method, unless it starts at `this`. */
function isUiContextCall({ ts }: Lowering, node: TS.CallExpression): boolean {
  const callee = node.expression;
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== 'getUIContext') return false;
  const { kind } = callee.expression;
  if (node.arguments.length > 0 || kind === ts.SyntaxKind.SuperKeyword) return false;
  return !ts.isOptionalChain(node) || kind === ts.SyntaxKind.ThisKeyword;
}

/** The `builder: Dialog({ … })` of a CustomDialogController is drawn when it opens, wherever `Dialog` comes from. */
export function lowerNew(lowering: Lowering, node: TS.NewExpression): TS.Expression {
  const { ts, factory, model } = lowering;
  const { expression: callee } = node;
  const isController =
    ts.isIdentifier(callee) &&
    callee.text === 'CustomDialogController' &&
    callee.parent &&
    model.scope.globalName(callee);
  const options = isController && node.arguments?.[0] && unwrap(ts, node.arguments[0]);
  if (!options || !ts.isObjectLiteralExpression(options)) return lowerShape(lowering, node) ?? lowering.children(node);

  const properties = options.properties.map((property) => {
    const value =
      ts.isPropertyAssignment(property) &&
      plainKey(ts, property.name) === 'builder' &&
      unwrap(ts, property.initializer);
    if (!value || !ts.isCallExpression(value) || isBindCall(lowering, value)) {
      return lowering.visitor(property) as TS.ObjectLiteralElementLike;
    }
    return factory.updatePropertyAssignment(property, property.name, lowerDetachedCall(lowering, value));
  });
  return factory.updateNewExpression(node, lowering.expression(callee), node.typeArguments, [
    factory.updateObjectLiteralExpression(options, properties),
    ...node.arguments!.slice(1).map((argument) => lowering.expression(argument)),
  ]);
}

function isBindCall({ ts }: Lowering, { expression: callee }: TS.CallExpression): boolean {
  return ts.isPropertyAccessExpression(callee) && callee.name.text === 'bind';
}
