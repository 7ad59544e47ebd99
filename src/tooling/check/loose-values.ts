import type * as TS from 'typescript';
import { walk } from '../../../transforms/analyze/queries.js';
import { isOurDeclaration, isPlatformDeclaration } from './declarations.js';
import type { Site } from './excuses.js';
import { isLooseImport, passesOnLooseImport } from './imports.js';
import { specifierOf, valueAt } from './syntax-tree.js';

// Errors that arise only because arkgrain has no exact type for something that the SDK or a package declares.

/** An untyped parameter of a function that is handed to something loosely typed. */
export function isLooseCallback({ ark, ts, node }: Site): boolean {
  let value: TS.Node | undefined = ts.findAncestor(node, ts.isParameter)?.parent;
  while (
    value &&
    (ts.isPropertyAssignment(value.parent) ||
      ts.isObjectLiteralExpression(value.parent) ||
      ts.isArrayLiteralExpression(value.parent))
  ) {
    value = value.parent;
  }
  if (!value || !ts.isExpression(value)) return false;
  const checker = ark.program.getTypeChecker();
  const callback = ts.findAncestor(node, ts.isParameter)!.parent;
  const expected = [value, callback].map((each) =>
    ts.isExpression(each) ? checker.getContextualType(each) : undefined,
  );
  return expected.some((type) => type && type.flags & (ts.TypeFlags.Any | ts.TypeFlags.NonPrimitive));
}

/** A member, or a constructor's parameter, that may come from a loosely typed base class or interface. */
export function mayBeInherited({ ark, ts, node, reported }: Site): boolean {
  const checker = ark.program.getTypeChecker();
  const hasLooseBase = (type: TS.Type | undefined, seen = new Set<TS.Node>()): boolean =>
    (type?.getNonNullableType().getSymbol()?.declarations ?? []).some((declaration) => {
      if (seen.has(declaration) || !(ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration)))
        return false;
      seen.add(declaration);
      const clause = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
      return !!clause?.types.some((base) => {
        const baseType = checker.getTypeAtLocation(ts.isClassLike(declaration) ? base.expression : base);
        return baseType.flags & ts.TypeFlags.Any || hasLooseBase(baseType, seen);
      });
    });

  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return hasLooseBase(checker.getTypeAtLocation(parent.expression));
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent))
    return hasLooseBase(checker.getContextualType(parent.parent));
  if (ts.isClassElement(parent)) return hasLooseBase(checker.getTypeAtLocation(parent.parent));
  const call = ts.findAncestor(ts.isCallExpression(reported) ? reported.parent : reported, ts.isCallOrNewExpression);
  return !!call && ts.isNewExpression(call) && hasLooseBase(checker.getTypeAtLocation(call.expression));
}

/** A variable or field of a union type that was last given a loose value, which does not narrow it. */
export function wasAssignedLoosely({ ark, ts, reported, sourceFile, ets }: Site): boolean {
  if (!ets) return false;
  const checker = ark.program.getTypeChecker();
  const { parent } = reported;
  const isMember = !!parent && ts.isPropertyAccessExpression(parent) && parent.name === reported;
  const reference = isMember ? parent.expression : valueAt(ts, reported);
  const type = reference && checker.getTypeAtLocation(reference);
  if (!reference || !type?.isUnion() || type.flags & (ts.TypeFlags.Boolean | ts.TypeFlags.EnumLike)) return false;

  let last: TS.Expression | undefined;
  const member = ts.findAncestor(reference, (each) => ts.isClassElement(each) || each.parent === sourceFile)!;
  walk(ts, member, (each) => {
    if (each.end > reference.pos) return;
    if (ts.isVariableDeclaration(each) && each.name.getText() === reference.getText()) last = each.initializer;
    const isAssignment = ts.isBinaryExpression(each) && each.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (isAssignment && each.left.getText() === reference.getText()) last = each.right;
  });
  if (!last || !(checker.getTypeAtLocation(last).flags & ts.TypeFlags.Any)) return false;
  // What `JSON.parse` gives is untyped on a device too.
  const callee = ts.isCallExpression(last) ? checker.getResolvedSignature(last)?.declaration : undefined;
  return !callee || isOurDeclaration(callee.getSourceFile());
}

/** A platform module of which we declare types alone, used for its enums or functions. */
export function isPlatformNamespace({ ark, ts, node }: Site): boolean {
  const checker = ark.program.getTypeChecker();
  const alias = checker.resolveName(node.getText(), node, ts.SymbolFlags.Alias, false);
  const declaration = alias && checker.getAliasedSymbol(alias).declarations?.[0];
  return !!declaration && isPlatformDeclaration(declaration.getSourceFile());
}

export function isInLooseImport({ ark, ts, node, sourceFile }: Site): boolean {
  const statement = ts.findAncestor(node, (each) => specifierOf(ts, each) !== undefined);
  if (!statement) return false;
  const specifier = specifierOf(ts, statement)!.text;
  return [isLooseImport, passesOnLooseImport].some((test) => test(ark, specifier, sourceFile.fileName));
}
