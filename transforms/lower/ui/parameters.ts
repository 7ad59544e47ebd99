import type * as TS from 'typescript';
import type { Lowering } from '../lowering.js';
import { boundNames, plainKey, valueParameters } from '../nodes.js';

export interface CellParameters {
  /** As many as were written: ForEach looks at the count. */
  readonly names: string[];
  /** They declare the cells of defaults, patterns and the rest parameter. */
  readonly statements: TS.Statement[];
}

/**
 * Makes each name that the parameters declare a cell, so that it stays live. If the function does not take cells,
 * as Repeat's rows do not, only the names in a pattern need that.
 */
export function cellParameters(
  lowering: Lowering,
  node: TS.SignatureDeclarationBase,
  takesCells = true,
): CellParameters {
  const { ts, b, cells } = lowering;
  const parameters = valueParameters(ts, node);
  const isSimple = ({ name, initializer, dotDotDotToken }: TS.ParameterDeclaration): boolean =>
    ts.isIdentifier(name) && !initializer && !dotDotDotToken;
  for (const parameter of parameters) {
    if (!takesCells && isSimple(parameter)) continue;
    for (const { text, parent } of boundNames(ts, parameter.name))
      cells.set(text, (cells.get(text) ?? new Set()).add(parent));
  }

  const statements: TS.Statement[] = [];
  const names = parameters.map((parameter, index) => {
    if (isSimple(parameter)) return (parameter.name as TS.Identifier).text;
    const given = givenName(lowering, parameter, index);
    const whole = valueOf(lowering, parameter, b.id(given), takesCells);
    for (const name of boundNames(ts, parameter.name)) {
      const derived = lowering.ark('derive', reader(lowering, name, parameter.name, whole));
      statements.push(b.at(name, b.declare('const', name.text, derived)));
    }
    return parameter.dotDotDotToken ? `...${given}` : given;
  });
  return { names, statements };
}

function givenName({ ts, names }: Lowering, { name, dotDotDotToken }: TS.ParameterDeclaration, index: number): string {
  if (dotDotDotToken) return names.shared('cells');
  return ts.isIdentifier(name) ? names.shared(`${name.text}Argument`) : names.shared('argument', index);
}

/** What a parameter holds before it is destructured. */
function valueOf(
  lowering: Lowering,
  parameter: TS.ParameterDeclaration,
  given: TS.Expression,
  isCell: boolean,
): TS.Expression {
  const { ts, b } = lowering;
  if (parameter.dotDotDotToken) {
    return isCell ? b.call(b.member(given, 'map'), [b.arrow(['cell'], b.member(b.id('cell'), 'value'))]) : given;
  }
  const value = isCell ? b.member(given, 'value') : given;
  if (!parameter.initializer) return value;
  const isAbsent = b.binary(value, ts.SyntaxKind.EqualsEqualsEqualsToken, undefined);
  return b.conditional(isAbsent, lowering.expression(parameter.initializer), value);
}

/** A function that reads one name of a pattern and nothing else. */
function reader(lowering: Lowering, name: TS.Identifier, pattern: TS.BindingName, whole: TS.Expression): TS.Expression {
  const { ts, b } = lowering;
  if (name === pattern) return b.thunk(whole);
  const element = name.parent as TS.BindingElement;
  const key = plainKey(ts, element.propertyName ?? name);
  const isDirect =
    element.parent === pattern && ts.isObjectBindingPattern(pattern) && !element.initializer && !element.dotDotDotToken;
  if (isDirect && key !== undefined) return b.thunk(b.member(whole, key));
  return b.arrow([], [b.declare('const', pruned(lowering, pattern, name), whole), b.return(b.id(name.text))]);
}

/** The pattern without the parts that do not lead to `name`. */
function pruned(lowering: Lowering, pattern: TS.BindingName, name: TS.Identifier): TS.BindingName {
  const { ts, factory, b } = lowering;
  if (ts.isIdentifier(pattern)) return b.id(pattern.text);
  const elements = [...pattern.elements];
  const index = elements.findIndex(({ pos, end }) => pos <= name.pos && name.end <= end);
  const path = elements[index] as TS.BindingElement;
  const keyOf = (element: TS.BindingElement): TS.PropertyName | undefined =>
    element.propertyName && (lowering.visitor(element.propertyName) as TS.PropertyName);
  const kept = factory.createBindingElement(
    path.dotDotDotToken,
    keyOf(path),
    pruned(lowering, path.name, name),
    lowering.expression(path.initializer),
  );
  const before = elements.slice(0, index) as TS.BindingElement[];
  if (ts.isArrayBindingPattern(pattern))
    return factory.createArrayBindingPattern([...before.map(() => factory.createOmittedExpression()), kept]);

  // A rest element is what the keys before it leave over.
  const skipped = (path.dotDotDotToken ? before : []).map((element) =>
    factory.createBindingElement(
      undefined,
      keyOf(element) ?? (element.name as TS.Identifier).text,
      lowering.names.fresh('skipped'),
    ),
  );
  return factory.createObjectBindingPattern([...skipped, kept]);
}
