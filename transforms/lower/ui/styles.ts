import type * as TS from 'typescript';
import type { StyleModel, UiAttribute } from '../../analyze/model.js';
import type { Lowering } from '../lowering.js';
import { someNode, valueParameters } from '../nodes.js';
import { applyAttribute } from './attributes.js';
import { cellParameters, type CellParameters } from './parameters.js';

/** `.card()` finds its style whatever `card` means where it stands, so a style whose name is reused gets another. */
export function styleName({ names, styleNames }: Lowering, style: StyleModel): string {
  if (style.owner || !names.isRedeclared(style.name)) return style.name;
  if (!styleNames.has(style)) styleNames.set(style, names.fresh(`${style.name}Style`));
  return styleNames.get(style)!;
}

/** The parameters and statements of a `@Styles` or `@Extend` function, which binds on its first parameter. */
export function lowerStyle(lowering: Lowering, style: StyleModel): CellParameters {
  const { names, statements } = cellParameters(lowering, style.node);
  return {
    names: [lowering.names.shared('element'), ...names],
    statements: [...statements, ...applyAll(lowering, style.attributes, true)],
  };
}

function applyAll(lowering: Lowering, attributes: readonly UiAttribute[], isChain: boolean): TS.Statement[] {
  const { b } = lowering;
  const element = lowering.names.shared('element');
  return attributes.map((attribute) =>
    b.at(attribute.nameNode, b.statement(applyAttribute(lowering, b.id(element), attribute, isChain))),
  );
}

export function applyStyle(
  lowering: Lowering,
  element: TS.Expression,
  attribute: UiAttribute,
  style: StyleModel,
): TS.Expression {
  const { b } = lowering;
  const args = [element, ...styleArguments(lowering, element, attribute, style)];
  if (style.owner) return b.call(b.member(b.this(), style.name), args);
  // A device pastes a global style into the struct, so `this` works in one.
  const callee = b.id(styleName(lowering, style));
  return usesThis(lowering, style, new Set())
    ? b.call(b.member(callee, 'call'), [b.this(), ...args])
    : b.call(callee, args);
}

function usesThis(lowering: Lowering, style: StyleModel, seen: Set<StyleModel>): boolean {
  if (seen.has(style)) return false;
  seen.add(style);
  const inAny = (attributes: readonly UiAttribute[]): boolean =>
    attributes.some(
      ({ style, states }) =>
        (style && usesThis(lowering, style, seen)) || states?.some((state) => inAny(state.attributes)),
    );
  const { ts } = lowering;
  return someNode(ts, style.node, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword) || inAny(style.attributes);
}

/** One cell for each parameter of an extension. */
function styleArguments(
  lowering: Lowering,
  element: TS.Expression,
  { args, nameNode }: UiAttribute,
  style: StyleModel,
): TS.Expression[] {
  const { ts, factory, b } = lowering;
  const cell = (value: TS.Expression): TS.Expression =>
    lowering.ark('styleArgument', element, b.thunk(value), lowering.place(nameNode));
  const parameters = valueParameters(ts, style.node);
  const named = parameters.filter(({ dotDotDotToken }) => !dotDotDotToken);
  if (!args.some(ts.isSpreadElement)) {
    const absent = named.slice(args.length).map(() => lowering.ark('derive', b.thunk(undefined)));
    return [...args.map((arg) => cell(lowering.expression(arg))), ...absent];
  }
  const all = b.array(args.map((arg) => lowering.expression(arg)));
  const cells = named.map((_, index) => cell(b.index(all, index)));
  if (named.length === parameters.length) return cells;
  // A rest parameter keeps the length that the spread has at first.
  const [skipped, index] = [lowering.names.shared('_'), lowering.names.shared('index')];
  const rest = b.call(b.member(all, 'map'), [b.arrow([skipped, index], cell(b.index(all, b.id(index))))]);
  return [...cells, factory.createSpreadElement(b.call(b.member(rest, 'slice'), [named.length]))];
}

/** `.stateStyles({ pressed: { … } })` gives each state a function like a style's. */
export function applyStateStyles(lowering: Lowering, element: TS.Expression, { states }: UiAttribute): TS.Expression {
  const { b } = lowering;
  if (!states) return lowering.ark('unsupported', 'stateStyles without an object literal');
  const entries = states.map(({ name, attributes, value }) => {
    const statements = value
      ? [b.statement(lowering.ark('unsupported', `stateStyles.${name} without a style`))]
      : applyAll(lowering, attributes, false);
    return [name, b.arrow([lowering.names.shared('element')], statements)] as const;
  });
  return lowering.ark('stateStyles', element, b.entries(entries, true));
}
