import type * as TS from 'typescript';
import type { TypeScript } from '../../typescript.js';
import type { Lowering } from '../lowering.js';

/** The index after the leading `'use …'` strings. */
export function endOfDirectives(ts: TypeScript, statements: readonly TS.Statement[]): number {
  const index = statements.findIndex((node) => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression));
  return index < 0 ? statements.length : index;
}

/** The index after those and the leading imports. */
export function endOfImports(ts: TypeScript, statements: readonly TS.Statement[]): number {
  let index = endOfDirectives(ts, statements);
  while (index < statements.length && ts.isImportDeclaration(statements[index])) index++;
  return index;
}

/** The import without the names that are only types, or nothing if no name is left. `import 'x'` stays. */
export function withoutUnusedNames(
  { ts, factory, usedImports }: Pick<Lowering, 'ts' | 'factory' | 'usedImports'>,
  node: TS.ImportDeclaration,
): TS.ImportDeclaration | undefined {
  const clause = node.importClause;
  if (!clause) return node;
  if (clause.isTypeOnly) return undefined;
  // A name that lowering made is used.
  const isUsed = (name: TS.Identifier): boolean => name.pos < 0 || usedImports.has(name.text);

  const name = clause.name && isUsed(clause.name) ? clause.name : undefined;
  let bindings = clause.namedBindings;
  if (bindings && ts.isNamedImports(bindings)) {
    const elements = bindings.elements.filter((element) => !element.isTypeOnly && isUsed(element.name));
    if (elements.length === 0) bindings = undefined;
    else if (elements.length < bindings.elements.length) bindings = factory.updateNamedImports(bindings, elements);
  } else if (bindings && !isUsed(bindings.name)) bindings = undefined;

  if (!name && !bindings) return undefined;
  const kept = factory.updateImportClause(clause, false, name, bindings);
  return factory.updateImportDeclaration(node, node.modifiers, kept, node.moduleSpecifier, node.attributes);
}
