import type * as TS from 'typescript';
import type { UiAttribute, UiCall } from '../../analyze/model.js';
import { fieldOf, ownerOf, twoWayTarget, unwrap } from '../../analyze/queries.js';
import type { Value } from '../builders.js';
import type { Lowering } from '../lowering.js';
import { plainKey, someNode, suspends } from '../nodes.js';
import type { Body } from './body.js';
import { isPrimitiveLiteral } from './constants.js';
import { elementSpec } from './element.js';
import { readsReassignedField } from './plain-fields.js';
import { canWriteBack, writerOf } from './two-way.js';

type Options = Record<string, Value>;

/** Arguments that are longer than this as written get a line each. */
const ARGUMENTS_WIDTH = 60;

/** A struct or a builder as a UI statement. Its attributes go to an element around it. */
export function lowerUiCall(body: Body, { node, attributes, children }: UiCall): TS.Expression {
  const { lowering } = body;
  const { ts, b } = lowering;
  const isReuse = ({ name, style }: UiAttribute): boolean => !style && (name === 'reuseId' || name === 'reuse');
  const draw = (): TS.Expression => {
    const slot = body.slot();
    const { callee, self } = calleeOf(lowering, node.expression, body);
    const options = optionsOf(lowering, node, {
      self,
      optional: ts.isOptionalChain(node) || undefined,
      reuseId: reuseIdOf(lowering, attributes.findLast(isReuse)),
      content: children && body.inner(children, 'Content'),
    });
    body.add(node, lowering.ark('call', slot, callee, options));
    return b.string('slot');
  };
  const common = attributes.filter((attribute) => !isReuse(attribute));
  return common.length === 0 ? draw() : elementSpec(body, '__Common__', undefined, common, () => [draw()]);
}

/** A builder or a dialog that is called outside UI statements: `.tabBar(this.tab(0))`. */
export function lowerDetachedCall(lowering: Lowering, node: TS.CallExpression): TS.Expression {
  const { ts, b, model } = lowering;
  const { callee, self = ownerOf(model, node) && b.this() } = calleeOf(lowering, node.expression);
  const call = (options: TS.Expression): TS.Expression => lowering.ark('call', undefined, callee, options);
  if (!node.arguments.some((arg) => suspends(ts, arg)))
    return b.replacing(node, call(optionsOf(lowering, node, { self })));

  // Arguments that await are evaluated now, once.
  const values = lowering.names.shared('values');
  const options = b.object({ args: b.thunk(b.id(values)), self, place: lowering.place(node) });
  return b.replacing(
    node,
    b.call(b.arrow([values], call(options)), [b.array(node.arguments.map((arg) => lowering.expression(arg)))]),
  );
}

/** The function, and the object that it is a method of unless that is the current component. */
export function calleeOf(
  lowering: Lowering,
  expression: TS.Expression,
  body?: Body,
): { callee: TS.Expression; self?: TS.Expression } {
  const { ts, factory, b, model } = lowering;
  const node = unwrap(ts, expression);
  const callee = lowering.expression(node);
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return { callee };
  if (node.expression.kind === ts.SyntaxKind.SuperKeyword) return { callee, self: b.this() };
  if (node.expression.kind === ts.SyntaxKind.ThisKeyword && ownerOf(model, node)?.kind === 'struct') return { callee };

  const access = callee as TS.PropertyAccessExpression | TS.ElementAccessExpression;
  if (!body || !someNode(ts, node.expression, ts.isCallOrNewExpression)) return { callee, self: access.expression };
  // `find().builder()` must call `find` once.
  const object = b.id(lowering.names.fresh('owner'));
  body.statements.push(b.at(node, b.declare('const', object, access.expression)));
  const dot = ts.isOptionalChain(node) ? factory.createToken(ts.SyntaxKind.QuestionDotToken) : undefined;
  const method = ts.isPropertyAccessExpression(access)
    ? factory.createPropertyAccessChain(object, dot, access.name)
    : factory.createElementAccessChain(object, dot, access.argumentExpression);
  return { callee: method, self: object };
}

function optionsOf(lowering: Lowering, node: TS.CallExpression, more: Options): TS.Expression {
  const { ts, b } = lowering;
  const args = node.arguments;
  const options: Options = {};
  if (args.some(ts.isSpreadElement)) {
    options.args = b.thunk(b.array(args.map((arg) => lowering.expression(arg))));
  } else {
    options.props = args.length > 0 ? propsOf(lowering, unwrap(ts, args[0])) : undefined;
    const rest = options.props ? args.slice(1) : args;
    if (rest.length > 0) options.args = b.array(rest.map((arg) => b.thunk(lowering.expression(arg))));
  }
  return b.object(
    Object.assign(options, more, { place: lowering.place(node) }),
    more.content !== undefined || args.end - args.pos > ARGUMENTS_WIDTH / 2,
  );
}

/** The arguments by name, if `node` is an object literal of plain keys. */
function propsOf(lowering: Lowering, node: TS.Expression): TS.Expression | undefined {
  const { ts, b, model } = lowering;
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const given: [string, TS.Expression][] = [];
  for (const property of node.properties) {
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property) && property.name;
    const key = property.name && plainKey(ts, property.name);
    if (!value || key === undefined) return undefined;
    given.push([key, value]);
  }
  const entries = given.flatMap(([key, value]): [string, TS.Expression][] => {
    const target = ts.isNonNullExpression(value) ? twoWayTarget(model, value) : undefined;
    const entry: [string, TS.Expression] = [key, propValue(lowering, value)];
    return target && canWriteBack(lowering, target)
      ? [entry, [`$${key}`, b.thunk(writerOf(lowering, target))]]
      : [entry];
  });
  return b.entries(entries, node.end - node.pos > ARGUMENTS_WIDTH);
}

function propValue(lowering: Lowering, value: TS.Expression): TS.Expression {
  const { ts, b, model } = lowering;
  const node = unwrap(ts, value);
  if (isPrimitiveLiteral(lowering, node)) return node;
  const field = fieldOf(model, node);
  if (field?.isState) return b.at(node, lowering.ark('variable', b.this(), field.name));
  const read = b.thunk(lowering.expression(node));
  return readsReassignedField(lowering, [node]) ? lowering.ark('plain', read) : read;
}

/** `.reuseId(id)` and `.reuse({ reuseId: () => id })` both give `() => id`. */
function reuseIdOf(lowering: Lowering, attribute: UiAttribute | undefined): Value {
  const { ts, factory, b } = lowering;
  const argument = attribute?.args[0];
  if (!argument) return undefined;
  if (attribute.name === 'reuseId') return b.thunk(lowering.expression(argument));
  const options = unwrap(ts, argument);
  const [only] = ts.isObjectLiteralExpression(options) && options.properties.length === 1 ? options.properties : [];
  if (only && ts.isPropertyAssignment(only) && ts.isArrowFunction(only.initializer))
    return lowering.expression(only.initializer);
  const dot = factory.createToken(ts.SyntaxKind.QuestionDotToken);
  return b.thunk(factory.createCallChain(b.member(lowering.expression(argument), 'reuseId'), dot, undefined, []));
}
