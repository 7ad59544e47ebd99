import type * as TS from 'typescript';
import type { TypeScript } from '../typescript.js';
import type { ClassModel, FileModel, ImportLookup } from './model.js';
import { declarationOf } from './queries.js';

/** The members of a union, or the type alone, without `null` and `undefined`. */
export function alternativesOf(ts: TypeScript, type: TS.TypeNode | undefined): TS.TypeNode[] {
  if (!type || type.kind === ts.SyntaxKind.UndefinedKeyword) return [];
  if (ts.isLiteralTypeNode(type) && type.literal.kind === ts.SyntaxKind.NullKeyword) return [];
  if (ts.isParenthesizedTypeNode(type)) return alternativesOf(ts, type.type);
  return ts.isUnionTypeNode(type) ? type.types.flatMap((member) => alternativesOf(ts, member)) : [type];
}

/** False only if the type as written shows that it leaves `undefined` out. */
export function mayBeUndefined({ ts }: FileModel, type: TS.TypeNode | undefined): boolean {
  const K = ts.SyntaxKind;
  const members = type && ts.isUnionTypeNode(type) ? type.types : [type];
  return members.some((each) => !each || [K.UndefinedKeyword, K.AnyKeyword, K.UnknownKeyword].includes(each.kind));
}

export function isPrimitiveType({ ts, scope }: FileModel, type: TS.TypeNode): boolean {
  const K = ts.SyntaxKind;
  if (ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName)) {
    return scope.resolveType(type.typeName)?.kind === K.EnumDeclaration;
  }
  return [K.StringKeyword, K.NumberKeyword, K.BooleanKeyword, K.BigIntKeyword, K.LiteralType].includes(type.kind);
}

/** The class that a type names. */
export function classOfType(file: FileModel, type: TS.TypeNode, lookup?: ImportLookup): ClassModel | undefined {
  const { ts, scope } = file;
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName)) return undefined;
  if (scope.resolveType(type.typeName) !== scope.resolve(type.typeName)) return undefined;
  const found = declarationOf(file, type.typeName, lookup);
  return found?.kind === 'class' ? found : undefined;
}

/** What a class or struct extends. */
export function baseOf(ts: TypeScript, node: TS.ClassLikeDeclaration): TS.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}
