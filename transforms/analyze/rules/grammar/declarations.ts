import type * as TS from 'typescript';
import { isWritten } from '../../queries.js';
import type { Test } from './test.js';

export const variables: Test<TS.VariableDeclarationList> = (list, { ts }) => {
  const { parent, declarations, flags } = list;
  if (declarations.length === 0 || declarations.hasTrailingComma) return 'A variable name is missing.';
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
    return (
      (declarations.length > 1 || !!declarations[0].initializer) && 'This loop declares one variable, without a value.'
    );
  }
  if (flags & ts.NodeFlags.BlockScoped && ts.isVariableStatement(parent) && !('statements' in parent.parent)) {
    return 'This declaration must be inside a block.';
  }
  const needsValue = ({ name }: TS.VariableDeclaration): boolean =>
    !!(flags & ts.NodeFlags.Constant) || !ts.isIdentifier(name);
  return declarations.some((each) => !each.initializer && needsValue(each)) && 'This declaration needs a value.';
};

export const parameter: Test<TS.ParameterDeclaration | TS.BindingElement> = (node, { ts }) => {
  if (!node.dotDotDotToken) return undefined;
  const siblings = ts.isParameter(node) ? node.parent.parameters : node.parent.elements;
  const isLast = siblings.at(-1) === node && !siblings.hasTrailingComma;
  return (!isLast || !!node.initializer) && 'A rest element comes last, and has no default.';
};

export const accessor: Test<TS.AccessorDeclaration> = (node, file) => {
  const { ts } = file;
  if (ts.isGetAccessor(node) && node.parameters.length > 0) return 'A getter takes no parameters.';
  const takesOne = node.parameters.length === 1 && !node.parameters[0].dotDotDotToken;
  return ts.isSetAccessor(node) && !takesOne ? 'A setter takes one parameter.' : objectMember(node, file);
};

export const classShape: Test<TS.ClassLikeDeclaration> = (node, { ts }) => {
  const bases = node.heritageClauses?.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) ?? [];
  if (bases.length > 1 || bases.some(({ types }) => types.length !== 1)) return 'A class extends exactly one class.';
  if (node.members.filter((member) => ts.isConstructorDeclaration(member) && member.body).length > 1) {
    return 'A class has one constructor with a body.';
  }
  if (ts.isClassExpression(node)) return undefined;
  if (!('statements' in node.parent)) return 'This declaration must be inside a block.';
  return !node.name && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) && 'This class needs a name.';
};

export const objectMember: Test<TS.ObjectLiteralElementLike> = (node, { ts }) => {
  if (!ts.isObjectLiteralExpression(node.parent)) return undefined;
  if (!ts.isShorthandPropertyAssignment(node))
    return !(node as TS.MethodDeclaration).body && 'This method needs a body.';
  return (
    !!node.objectAssignmentInitializer &&
    !isWritten(ts, node.parent) &&
    "A property takes its value after ':', not '='."
  );
};

export const decorator: Test<TS.Decorator> = (node, { ts, decorators }) => {
  const target = ts.isParameter(node.parent) ? node.parent.parent : node.parent;
  const isMember = ts.isClassLike(target.parent) && (target !== node.parent || !ts.isConstructorDeclaration(target));
  const isPlaced = decorators.has(node) || ts.isClassLike(target) || isMember;
  return (
    !isPlaced &&
    `${node.getText().split('(')[0]} is not ArkUI's, so it can only decorate a class, a member or a parameter.`
  );
};

export const moduleItem: Test<TS.Node> = (node, { ts }) => {
  const { parent } = node.kind === ts.SyntaxKind.ExportKeyword ? node.parent : node;
  const isNamespaceMember = ts.isModuleBlock(parent) && node.kind === ts.SyntaxKind.ExportKeyword;
  if (!ts.isSourceFile(parent) && !isNamespaceMember) return 'Imports and exports belong at the top level.';
  const from = (node as TS.ExportDeclaration).moduleSpecifier;
  return from && !ts.isStringLiteral(from) && 'The name of a module is a string.';
};

export const modifier: Test<TS.Node> = (node, { ts }) => {
  const K = ts.SyntaxKind;
  const { parent, kind } = node;
  const { modifiers } = parent as TS.HasModifiers;
  if (!modifiers?.some((each) => each === node)) return undefined;
  const isAfter = (other: TS.SyntaxKind): boolean =>
    modifiers.some((each) => each.kind === other && each.pos < node.pos);
  const places: Partial<Record<TS.SyntaxKind, boolean>> = {
    [K.StaticKeyword]: ts.isClassLike(parent.parent) && !isAfter(K.AsyncKeyword) && !isAfter(K.AccessorKeyword),
    [K.AsyncKeyword]: ts.isFunctionLike(parent) && !ts.isAccessor(parent),
    [K.AccessorKeyword]: ts.isPropertyDeclaration(parent),
    [K.DefaultKeyword]: isAfter(K.ExportKeyword) && !ts.isVariableStatement(parent) && !ts.isEnumDeclaration(parent),
    [K.ConstKeyword]: ts.isEnumDeclaration(parent) || ts.isTypeParameterDeclaration(parent),
  };
  const fits = places[kind] && !ts.isConstructorDeclaration(parent);
  return (!fits || isAfter(kind)) && `'${ts.tokenToString(kind)}' cannot stand here.`;
};
