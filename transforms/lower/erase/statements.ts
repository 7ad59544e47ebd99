import type * as TS from 'typescript';
import { endOfImports, withoutUnusedNames } from '../modules/imports.js';
import { hasModifier } from '../nodes.js';
import { isTypeOnly } from './containers.js';
import { eraseEnum, isLiteralEnum } from './enum.js';
import type { Erasure } from './erasure.js';
import { eraseNamespace } from './namespace.js';

export function eraseStatements(
  erasure: Erasure,
  statements: readonly TS.Statement[],
  eraseOne: (erasure: Erasure, node: TS.Statement) => TS.Statement[] = eraseStatement,
): TS.Statement[] {
  const { ts } = erasure;
  const erased: TS.Statement[] = [];
  // TypeScript inlines a const enum, so code above one may use it.
  const early: TS.Statement[] = [];
  for (const node of statements) {
    const results = eraseOne(erasure, node);
    const isEarly =
      ts.isEnumDeclaration(node) && hasModifier(node, ts.SyntaxKind.ConstKeyword) && isLiteralEnum(erasure, node);
    for (const result of results) (isEarly ? early : erased).push(result);
  }
  return early.length === 0 ? erased : erased.toSpliced(endOfImports(ts, erased), 0, ...early);
}

export function eraseStatement(erasure: Erasure, node: TS.Statement): TS.Statement[] {
  const { ts, factory } = erasure;
  if (ts.isExpressionStatement(node)) return [erasure.visitor(node) as TS.Statement];
  if (isTypeOnly(ts, node)) return [];
  if (ts.isEnumDeclaration(node)) return eraseEnum(erasure, node);
  if (ts.isModuleDeclaration(node)) return eraseNamespace(erasure, node);
  if (ts.isImportDeclaration(node)) return [withoutUnusedNames(erasure, node) ?? []].flat();
  if (ts.isImportEqualsDeclaration(node)) return eraseAlias(erasure, node);
  // Which of its names are values is known once the whole module is erased.
  if (ts.isExportDeclaration(node)) return [node];
  if (ts.isExportAssignment(node) && node.isExportEquals) {
    return [erasure.b.replacing(node, factory.createExportDefault(erasure.expression(node.expression)))];
  }
  return [erasure.visitor(node) as TS.Statement];
}

/** `import a = b.c` is a constant, and `import a = require('b')` a default import. */
function eraseAlias(erasure: Erasure, node: TS.ImportEqualsDeclaration): TS.Statement[] {
  const { ts, b } = erasure;
  const name = node.name.text;
  const isExported = hasModifier(node, ts.SyntaxKind.ExportKeyword);
  if (!isExported && !erasure.usedImports.has(name)) return [];
  const valueOf = (entity: TS.EntityName): TS.Expression =>
    ts.isIdentifier(entity) ? erasure.expression(entity) : b.member(valueOf(entity.left), entity.right.text);
  const target = node.moduleReference;
  const declaration = ts.isExternalModuleReference(target)
    ? b.importDefault(name, (target.expression as TS.StringLiteral).text ?? '')
    : b.declare('const', name, valueOf(target));
  return [b.replacing(node, declaration), ...(isExported ? [b.export([[name, name]])] : [])];
}
