import type * as TS from 'typescript';
import type { UiAttribute, UiElement } from '../../analyze/model.js';
import { applyAttribute, needsChain, splitAttributes } from './attributes.js';
import type { Body } from './body.js';
import { isConstant } from './constants.js';

/** How many characters a line of a template has for attributes. */
const ATTRIBUTES_WIDTH = 70;

export function lowerElement(body: Body, { name, node, args, attributes, children = [] }: UiElement): TS.Expression {
  const { lowering } = body;
  const own: UiAttribute = {
    name: 'args',
    nameNode: node.expression as TS.Identifier,
    args,
    style: undefined,
    states: undefined,
  };
  if (name !== 'TabContent' || children.length === 0)
    return elementSpec(body, name, own, attributes, () => body.specs(children));
  // A device builds the children of a TabContent when it is first shown.
  return elementSpec(body, name, own, attributes, (element) => {
    body.add(node, lowering.ark('set', element(), 'content', body.inner(children, 'Tab')));
    return [];
  });
}

/**
 * One element's entry in the template. Whatever cannot stand there becomes a statement of the body: its arguments,
 * then its attributes, then its children.
 */
export function elementSpec(
  body: Body,
  type: string,
  own: UiAttribute | undefined,
  attributes: readonly UiAttribute[],
  lowerChildren: (element: () => TS.Expression) => TS.Expression[],
): TS.Expression {
  const { lowering } = body;
  const { b, uses } = lowering;
  uses.components.add(type);
  const values = (args: readonly TS.Expression[]): TS.Expression =>
    b.array(args.map((arg) => lowering.expression(arg)));
  const { hoisted, applied } = splitAttributes(lowering, attributes);
  const hasConstantArguments = !own || own.args.every((arg) => isConstant(lowering, arg));
  const steps = hasConstantArguments ? applied : [own, ...applied];

  let name: string | undefined;
  const element = (): TS.Expression => b.id((name ??= body.node(own ? type : 'wrapper')));
  const isChain = needsChain(lowering, steps);
  if (isChain) body.add((own ?? steps[0]).nameNode, lowering.ark('chain', element()));
  for (const step of steps)
    body.add(step.nameNode, applyAttribute(lowering, element(), step, isChain && steps.length > 1));
  const children = lowerChildren(element);

  return b.object({
    type,
    args: own && hasConstantArguments && own.args.length > 0 ? values(own.args) : undefined,
    bound: name === undefined ? undefined : true,
    attributes:
      hoisted.length > 0
        ? b.entries(
            hoisted.map(({ name, args }) => [name, values(args)]),
            widthOf(hoisted) > ATTRIBUTES_WIDTH,
          )
        : undefined,
    children: children.length > 0 ? b.array(children, true) : undefined,
  });
}

function widthOf(attributes: readonly UiAttribute[]): number {
  return attributes.reduce(
    (width, { name, args }) => width + `${name}: [], `.length + (args.at(-1)?.end ?? 0) - (args[0]?.pos ?? 0),
    0,
  );
}
