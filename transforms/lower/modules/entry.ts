import type * as TS from 'typescript';
import type { Lowering } from '../lowering.js';
import { hasModifier } from '../nodes.js';

/** `export { Index as $entry, Index as default }` for the `@Entry` struct, or else the first `@Preview` one. */
export function entryExport(lowering: Lowering): TS.Statement[] {
  const { b, model } = lowering;
  const structs = model.structs.filter(({ node }) => node.parent === model.sourceFile && node.name);
  const entry =
    structs.find(({ decorators }) => decorators.has('Entry')) ??
    structs.find(({ decorators }) => decorators.has('Preview'));
  if (!entry) return [];
  const hasDefault = model.sourceFile.statements.some((statement) => exportsDefault(lowering, statement));
  return [b.export((hasDefault ? ['$entry'] : ['$entry', 'default']).map((name) => [entry.name, name]))];
}

function exportsDefault({ ts }: Lowering, statement: TS.Statement): boolean {
  if (!ts.isExportDeclaration(statement)) {
    return ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword);
  }
  const clause = statement.exportClause;
  if (!clause) return false;
  return (ts.isNamedExports(clause) ? clause.elements : [clause]).some(({ name }) => name.text === 'default');
}
