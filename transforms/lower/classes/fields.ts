import type * as TS from 'typescript';
import type { Lowering } from '../lowering.js';
import { variableName } from '../names.js';
import { hasModifier, plainKey } from '../nodes.js';
import type { ClassParts } from './class.js';
import type { LegacyDecorators } from './decorators.js';

/** A field is assigned, not defined: `x = 1` becomes `this.x = 1` in the constructor, and a bare `x` nothing. */
export function lowerField(
  lowering: Lowering,
  parts: ClassParts,
  node: TS.PropertyDeclaration,
  decorators: LegacyDecorators,
): void {
  const { ts, factory, b } = lowering;
  const kind = ts.SyntaxKind;
  const isStatic = hasModifier(node, kind.StaticKeyword);
  const original = ts.getOriginalNode(node);
  const modifiers = lowering.modifiers(node) ?? [];
  const own = modifiers.filter(ts.isDecorator);
  const declaration = (name: TS.PropertyName, value?: TS.Expression, kept = modifiers): TS.ClassElement =>
    decorators.take(factory.updatePropertyDeclaration(node, kept, name, undefined, node.type, value));

  if (own.length > 0 && !decorators.areLegacy) return keepDefined(lowering, parts, node, modifiers);
  const isAccessor = hasModifier(node, kind.AccessorKeyword);
  if (
    isStatic &&
    !isAccessor &&
    !parts.staticAccessors.has(original) &&
    (node.initializer || ts.isPrivateIdentifier(node.name))
  ) {
    parts.members.push(
      declaration(lowering.visitor(node.name) as TS.PropertyName, lowering.expression(node.initializer)),
    );
    return;
  }
  const name = stableName(lowering, parts, node.name);
  if (isAccessor) return lowerAutoAccessor(lowering, parts, node, name, own, decorators);

  if (ts.isPrivateIdentifier(name)) parts.members.push(b.privateField(name.text));
  else if (own.length > 0) {
    // An abstract field keeps its decorators, and is not defined whatever useDefineForClassFields says.
    parts.members.push(declaration(name, undefined, [...modifiers, factory.createModifier(kind.AbstractKeyword)]));
  }
  const value = (): TS.Expression =>
    b.assign(accessOf(lowering, isStatic ? parts.staticSelf() : b.this(), name), lowering.expression(node.initializer));
  const initialiser = parts.variables.get(original)?.() ?? (node.initializer && value());
  if (!initialiser) return;
  b.at(node.name, initialiser);
  if (isStatic) parts.members.push(b.staticBlock([initialiser]));
  else parts.initialisers.push(ts.setCommentRange(b.statement(initialiser), node));
}

function accessOf({ ts, b }: Lowering, owner: TS.Expression, name: TS.PropertyName): TS.Expression {
  if (ts.isPrivateIdentifier(name)) return b.private(owner, name.text);
  return ts.isComputedPropertyName(name) ? b.index(owner, name.expression) : b.member(owner, name.text);
}

/** A computed key is evaluated once, with the class, and not for each instance. */
function stableName(lowering: Lowering, parts: ClassParts, name: TS.PropertyName): TS.PropertyName {
  const { ts, factory, b } = lowering;
  if (!ts.isComputedPropertyName(name) || plainKey(ts, name) !== undefined) return name;
  const key = b.id(lowering.names.fresh('fieldKey'));
  lowering.context.hoistVariableDeclaration(key);
  parts.members.push(b.staticBlock([b.assign(key, lowering.expression(name.expression))]));
  return factory.createComputedPropertyName(key);
}

/** `accessor x = 1`, which Node 20 lacks. */
function lowerAutoAccessor(
  lowering: Lowering,
  parts: ClassParts,
  node: TS.PropertyDeclaration,
  name: TS.PropertyName,
  own: readonly TS.Decorator[],
  decorators: LegacyDecorators,
): void {
  const { ts, factory, b } = lowering;
  if (hasModifier(node, ts.SyntaxKind.AbstractKeyword)) return;
  const isStatic = hasModifier(node, ts.SyntaxKind.StaticKeyword);
  const storage = parts.privateNames.fresh(`#${variableName(plainKey(ts, name) ?? 'stored')}`);
  const slot = (): TS.Expression => b.private(isStatic ? parts.self() : b.this(), storage);
  const value = lowering.expression(node.initializer);
  const [getter, setter] = b.accessors(
    name,
    [b.return(slot())],
    [b.statement(b.assign(slot(), b.id('value')))],
    isStatic,
  );
  const decorated = factory.replaceDecoratorsAndModifiers(getter as TS.GetAccessorDeclaration, [
    ...own,
    ...(ts.getModifiers(getter as TS.GetAccessorDeclaration) ?? []),
  ]);
  parts.members.push(
    b.privateField(storage, isStatic, isStatic ? value : undefined),
    decorators.take(decorated),
    setter,
  );
  if (value && !isStatic) parts.initialisers.push(b.replacing(node, b.statement(b.assign(slot(), value))));
}

/**
 * A standard decorator needs its field to stay one. The assignments so far move into a private field before it, so
 * that the order holds, and its value is then handed to the setter that it hides.
 */
function keepDefined(
  lowering: Lowering,
  parts: ClassParts,
  node: TS.PropertyDeclaration,
  modifiers: TS.ModifierLike[],
): void {
  const { ts, factory, b } = lowering;
  if (!hasModifier(node, ts.SyntaxKind.StaticKeyword)) {
    const earlier = [...parts.setup.splice(0), ...parts.initialisers.splice(0)];
    if (earlier.length > 0)
      parts.members.push(b.privateField(parts.privateNames.fresh('#assigned'), false, b.call(b.arrow([], earlier))));
    const key = plainKey(ts, node.name);
    if (key !== undefined) parts.initialisers.push(b.statement(lowering.ark('reassign', b.this(), key)));
  }
  const name = lowering.visitor(node.name) as TS.PropertyName;
  parts.members.push(
    factory.updatePropertyDeclaration(
      node,
      modifiers,
      name,
      undefined,
      node.type,
      lowering.expression(node.initializer),
    ),
  );
}
