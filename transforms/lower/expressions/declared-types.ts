// What the text of one file shows about a value, without a type checker. "No" always means "not evident".
import type * as TS from 'typescript';
import { globalKind } from '../../../catalogue/globals.js';
import type { FileModel } from '../../analyze/model.js';
import { ownerOf, unwrap } from '../../analyze/queries.js';
import { baseOf } from '../../analyze/types.js';
import { hasModifier, plainKey } from '../nodes.js';

/** A variable, parameter, field, getter or function. */
export type Typed = TS.Node & { readonly type?: TS.TypeNode; readonly initializer?: TS.Expression };

/** How many aliases, initialisers and members are followed. It also ends cycles. */
const STEPS = 6;

export function isNoArray(model: FileModel, expression: TS.Expression): boolean {
  const { ts } = model;
  const node = unwrap(ts, expression);
  if (isPrimitive(model, node)) return true;
  const holder = declarationOfType(model, typeOf(model, node, STEPS));
  return holder !== undefined && ts.isClassLike(holder) && !baseOf(ts, holder);
}

/** Whether a field or variable can only hold primitives. */
export function holdsPrimitive(model: FileModel, declaration: Typed, steps = STEPS): boolean {
  const { ts } = model;
  if (declaration.type) return admitsOnlyPrimitives(model, declaration.type, steps);
  const value = declaration.initializer && unwrap(ts, declaration.initializer);
  // `let x = null` takes anything later, and the default in a pattern says nothing of the value.
  if (!value || isNullish(model, value) || ts.isBindingElement(declaration)) return false;
  return (
    !(ts.isParameter(declaration) && !ts.isConstructorDeclaration(declaration.parent)) &&
    isPrimitive(model, value, steps)
  );
}

/** Which of `string`, `number` and `boolean` it is declared as, if any. */
export function keywordTypeOf(model: FileModel, expression: TS.Expression): TS.SyntaxKind | undefined {
  const { StringKeyword, NumberKeyword, BooleanKeyword } = model.ts.SyntaxKind;
  const kind = typeOf(model, expression, STEPS)?.kind;
  return [StringKeyword, NumberKeyword, BooleanKeyword].find((keyword) => keyword === kind);
}

function isNullish({ ts }: FileModel, node: TS.Node): boolean {
  return (
    node.kind === ts.SyntaxKind.NullKeyword ||
    ts.isVoidExpression(node) ||
    (ts.isIdentifier(node) && node.text === 'undefined')
  );
}

function isPrimitive(model: FileModel, expression: TS.Expression, steps = STEPS): boolean {
  const { ts } = model;
  const kind = ts.SyntaxKind;
  const node = unwrap(ts, expression);
  if (steps === 0) return false;
  if (isNullish(model, node)) return true;
  switch (node.kind) {
    case kind.StringLiteral:
    case kind.NumericLiteral:
    case kind.BigIntLiteral:
    case kind.NoSubstitutionTemplateLiteral:
    case kind.TemplateExpression:
    case kind.TrueKeyword:
    case kind.FalseKeyword:
    case kind.TypeOfExpression:
    case kind.PrefixUnaryExpression:
    case kind.PostfixUnaryExpression:
      return true;
  }
  const all = (...parts: TS.Expression[]): boolean => parts.every((part) => isPrimitive(model, part, steps - 1));
  if (ts.isConditionalExpression(node)) return all(node.whenTrue, node.whenFalse);
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.kind;
    const passesOn = [kind.AmpersandAmpersandToken, kind.BarBarToken, kind.QuestionQuestionToken, kind.CommaToken];
    const isAssignment = operator >= kind.FirstAssignment && operator <= kind.LastAssignment;
    return isAssignment || passesOn.includes(operator) ? all(node.left, node.right) : true;
  }
  if (ts.isPropertyAccessExpression(node) && (node.name.text === 'length' || isEnumMember(model, node))) return true;
  const declaration = declarationOf(model, node, steps);
  if (declaration && !ts.isFunctionLike(declaration)) return holdsPrimitive(model, declaration, steps - 1);
  const type = typeOf(model, node, steps);
  return type !== undefined && admitsOnlyPrimitives(model, type, steps - 1);
}

/** `Mode.Edit`, for an enum of this file or the SDK. An imported `Mode` may as well be a class with static arrays. */
function isEnumMember({ ts, scope }: FileModel, { expression: object }: TS.PropertyAccessExpression): boolean {
  if (!ts.isIdentifier(object) || !object.parent) return false;
  const declaration = scope.resolve(object);
  return declaration ? ts.isEnumDeclaration(declaration) : globalKind(object.text) === 'enum';
}

function admitsOnlyPrimitives(model: FileModel, type: TS.TypeNode, steps: number): boolean {
  const { ts } = model;
  const kind = ts.SyntaxKind;
  switch (type.kind) {
    case kind.StringKeyword:
    case kind.NumberKeyword:
    case kind.BooleanKeyword:
    case kind.BigIntKeyword:
    case kind.SymbolKeyword:
    case kind.UndefinedKeyword:
    case kind.LiteralType:
    case kind.TemplateLiteralType:
      return true;
  }
  if (steps <= 0) return false;
  if (ts.isParenthesizedTypeNode(type)) return admitsOnlyPrimitives(model, type.type, steps - 1);
  if (ts.isUnionTypeNode(type)) return type.types.every((part) => admitsOnlyPrimitives(model, part, steps - 2));
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName) || !type.parent) return false;
  const declaration = model.scope.resolveType(type.typeName);
  if (!declaration) return globalKind(type.typeName.text) === 'enum';
  if (ts.isTypeAliasDeclaration(declaration)) return admitsOnlyPrimitives(model, declaration.type, steps - 1);
  return ts.isEnumDeclaration(declaration);
}

function typeOf(model: FileModel, expression: TS.Expression, steps: number): TS.TypeNode | undefined {
  const { ts } = model;
  const node = unwrap(ts, expression);
  if (steps <= 0) return undefined;
  if (ts.isElementAccessExpression(node) && !ts.isStringLiteralLike(node.argumentExpression)) {
    const list = typeOf(model, node.expression, steps - 1);
    return list && ts.isArrayTypeNode(list) ? list.elementType : undefined;
  }
  const isCall = ts.isCallExpression(node);
  const declaration = declarationOf(model, isCall ? unwrap(ts, node.expression) : node, steps);
  if (!declaration) return undefined;
  const isFunction = ts.isFunctionLike(declaration) && !ts.isGetAccessor(declaration);
  // The first of several overloads does not speak for the rest.
  return isFunction === isCall && (!isCall || ('body' in declaration && declaration.body))
    ? declaration.type
    : undefined;
}

function declarationOf(model: FileModel, node: TS.Expression, steps: number): Typed | undefined {
  const { ts, scope } = model;
  if (!node.parent) return undefined;
  if (ts.isIdentifier(node)) return scope.resolve(node);
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const object = unwrap(ts, node.expression);
  const named = ts.isIdentifier(object) ? scope.resolve(object) : undefined;
  if (named && ts.isClassLike(named)) return memberOf(model, named, node.name.text, true, steps);
  const holder =
    object.kind === ts.SyntaxKind.ThisKeyword
      ? ownerOf(model, object)?.node
      : declarationOfType(model, typeOf(model, object, steps - 1));
  return holder && memberOf(model, holder, node.name.text, false, steps);
}

/** The class, interface or alias that `T` or `T | undefined` names. */
function declarationOfType(model: FileModel, type: TS.TypeNode | undefined): TS.Node | undefined {
  const { ts } = model;
  if (type && ts.isUnionTypeNode(type)) {
    const objects = type.types.filter((part) => !admitsOnlyPrimitives(model, part, 0));
    type = objects.length === 1 ? objects[0] : undefined;
  }
  if (!type?.parent || !ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName)) return undefined;
  return model.scope.resolveType(type.typeName);
}

function memberOf(
  model: FileModel,
  holder: TS.Node,
  name: string,
  isStatic: boolean,
  steps: number,
): Typed | undefined {
  const { ts } = model;
  const isIt = (member: TS.ClassElement | TS.TypeElement): boolean =>
    member.name !== undefined &&
    plainKey(ts, member.name) === name &&
    !ts.isSetAccessor(member) &&
    hasModifier(member, ts.SyntaxKind.StaticKeyword) === isStatic;
  if (ts.isInterfaceDeclaration(holder)) return holder.members.find(isIt);
  if (!ts.isClassLike(holder) || steps <= 0) return undefined;
  const declared = model.declarations.get(holder);
  const known = declared?.kind === 'class' || declared?.kind === 'struct' ? declared : undefined;
  const own = isStatic
    ? holder.members.find(isIt)
    : (known?.fieldsByName.get(name) ?? known?.methodsByName.get(name))?.node;
  if (own) return own;
  const parameter = holder.members
    .find(ts.isConstructorDeclaration)
    ?.parameters.find((node) => ts.isParameterPropertyDeclaration(node, node.parent) && node.name.text === name);
  if (parameter && !isStatic) return parameter;
  const base = baseOf(ts, holder)?.expression;
  const inherited = base && ts.isIdentifier(base) ? model.scope.resolve(base) : undefined;
  return inherited && memberOf(model, inherited, name, isStatic, steps - 1);
}
