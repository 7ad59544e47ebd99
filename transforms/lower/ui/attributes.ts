import type * as TS from 'typescript';
import { overlaps } from '../../../catalogue/overlaps.js';
import type { UiAttribute } from '../../analyze/model.js';
import type { Lowering } from '../lowering.js';
import { isConstant, isFixed } from './constants.js';
import { readsReassignedField } from './plain-fields.js';
import { applyStateStyles, applyStyle } from './styles.js';
import { lowerArgument } from './two-way.js';

/** Whether it sets attributes that cannot be known here. */
function isOpaque({ name, style }: UiAttribute): boolean {
  return style !== undefined || name === 'attributeModifier';
}

function overlapsAny(names: ReadonlySet<string>, name: string): boolean {
  for (const earlier of names) if (overlaps(earlier, name)) return true;
  return false;
}

/** Tells the attributes that can stand in the template from those that statements apply. Both keep their order. */
export function splitAttributes(
  lowering: Lowering,
  attributes: readonly UiAttribute[],
): Record<'hoisted' | 'applied', UiAttribute[]> {
  const hoisted = new Map<string, UiAttribute>();
  const applied: UiAttribute[] = [];
  const appliedNames = new Set<string>();
  let followsOpaque = false;
  for (const attribute of attributes) {
    const { name, args } = attribute;
    followsOpaque ||= isOpaque(attribute);
    const mustRun = followsOpaque || name === 'animation' || name === 'stateStyles' || overlapsAny(appliedNames, name);
    if (mustRun || !args.every((arg) => isConstant(lowering, arg))) {
      applied.push(attribute);
      appliedNames.add(name);
    } else {
      lowering.uses.attributes.add(name);
      hoisted.delete(name);
      hoisted.set(name, attribute);
    }
  }
  return { hoisted: [...hoisted.values()], applied };
}

/** Whether the runtime must remember the order and the values of what is applied to one element. */
export function needsChain(lowering: Lowering, steps: readonly UiAttribute[]): boolean {
  const earlier = new Set<string>();
  for (const step of steps) {
    if (isOpaque(step) || step.name === 'animation' || overlapsAny(earlier, step.name)) return true;
    earlier.add(step.name);
  }
  if (steps.length < 2) return false;
  const bindings = steps.filter(({ args }) => !args.every((arg) => isFixed(lowering, arg)));
  return bindings.length > 1 && bindings.some(({ args }) => readsReassignedField(lowering, args));
}

/** The call that applies one attribute, or an element's own arguments. `hasSiblings` says that it is part of a chain. */
export function applyAttribute(
  lowering: Lowering,
  element: TS.Expression,
  attribute: UiAttribute,
  hasSiblings: boolean,
): TS.Expression {
  const { ts, b } = lowering;
  const { name, nameNode, args, style } = attribute;
  if (style) return applyStyle(lowering, element, attribute, style);
  if (name !== 'args') lowering.uses.attributes.add(name);
  if (name === 'stateStyles') return applyStateStyles(lowering, element, attribute);

  const values = args.map((arg) => lowerArgument(lowering, arg));
  const isSingle = args.length === 1 && !ts.isSpreadElement(args[0]);
  if (name === 'attributeModifier') {
    return lowering.ark(
      name,
      element,
      b.thunk(isSingle ? values[0] : b.index(b.array(values), 0)),
      lowering.place(nameNode),
    );
  }
  if (args.every((arg) => isFixed(lowering, arg))) return lowering.ark('set', element, name, ...values);

  const read = b.thunk(isSingle ? values[0] : b.array(values));
  const isPlain = hasSiblings && readsReassignedField(lowering, args);
  return lowering.ark(
    isSingle ? 'bind' : 'bindAll',
    element,
    name,
    isPlain ? lowering.ark('plain', read) : read,
    lowering.place(nameNode),
  );
}
