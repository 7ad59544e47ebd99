import type * as TS from 'typescript';
import { hasModifier } from '../nodes.js';
import { declaredNames } from './containers.js';
import type { Erasure } from './erasure.js';

/**
 * ArkTS code re-exports types without `type`, and a file that is compiled alone cannot tell them from values. So
 * every exported type leaves an export behind, whose value is undefined.
 */
export function withLinkableExports(
  erasure: Erasure,
  written: readonly TS.Statement[],
  erased: readonly TS.Statement[],
): TS.Statement[] {
  const { ts, factory, b } = erasure;
  const values = new Set(erased.flatMap((node) => declaredNames(ts, node)));
  // Imports of platform modules are gone by now, so the names come from the source.
  const types = new Set(
    erasure.model.sourceFile.statements.flatMap((node) => declaredNames(ts, node)).filter((name) => !values.has(name)),
  );
  const isAmbient = (name: string): boolean =>
    written.some((node) => hasModifier(node, ts.SyntaxKind.DeclareKeyword) && declaredNames(ts, node).includes(name));

  const statements = erased.flatMap((node): TS.Statement | [] => {
    if (ts.isExportAssignment(node) && ts.isIdentifier(node.expression)) {
      return types.has(node.expression.text) && !isAmbient(node.expression.text) ? [] : node;
    }
    if (!ts.isExportDeclaration(node)) return node;
    const clause = node.exportClause;
    if (node.isTypeOnly) return [];
    if (!clause || !ts.isNamedExports(clause)) return node;
    const kept = clause.elements.filter(
      ({ isTypeOnly, name, propertyName = name }) =>
        !isTypeOnly && (node.moduleSpecifier || !types.has(propertyName.text)),
    );
    if (kept.length === clause.elements.length) return node;
    return kept.length === 0
      ? []
      : factory.updateExportDeclaration(
          node,
          undefined,
          false,
          factory.updateNamedExports(clause, kept),
          node.moduleSpecifier,
          node.attributes,
        );
  });

  const linked = new Set(statements.flatMap((node) => exportedNames(erasure, node)));
  const lost = new Set(written.flatMap((node) => exportedNames(erasure, node)).filter((name) => !linked.has(name)));
  if (lost.size === 0) return statements;
  const placeholder = erasure.names.fresh('erasedType');
  return [...statements, b.declare('let', placeholder), b.export([...lost].map((name) => [placeholder, name]))];
}

function exportedNames({ ts }: Erasure, node: TS.Statement): string[] {
  if (ts.isExportAssignment(node) || hasModifier(node, ts.SyntaxKind.DefaultKeyword)) return ['default'];
  if (hasModifier(node, ts.SyntaxKind.ExportKeyword)) return declaredNames(ts, node);
  const clause = ts.isExportDeclaration(node) ? node.exportClause : undefined;
  return !clause ? [] : (ts.isNamedExports(clause) ? clause.elements : [clause]).map(({ name }) => name.text);
}
