import type * as TS from 'typescript';
import type { DeclarationModel, FileModel, ImportedName } from './model.js';

/** What a file exports under a name: its own declaration, or the places to look next if it passes the name on. */
export function exportedModel(file: FileModel, name: string): DeclarationModel | ImportedName[] | undefined {
  const { ts, scope } = file;
  const follow = (local: TS.Node): DeclarationModel | ImportedName[] | undefined => {
    if (!ts.isIdentifier(local)) return undefined;
    const imported = scope.importOf(local);
    const declaration = scope.resolve(local);
    return imported ? [imported] : declaration && file.declarations.get(declaration);
  };
  const wholesale: ImportedName[] = [];
  for (const statement of file.sourceFile.statements) {
    const model = file.declarations.get(statement);
    if (model) {
      const flags = ts.getCombinedModifierFlags(model.node);
      const exportedAs = flags & ts.ModifierFlags.Default ? 'default' : model.name;
      if (flags & ts.ModifierFlags.Export && exportedAs === name) return model;
    } else if (ts.isExportAssignment(statement)) {
      if (name === 'default') return follow(statement.expression);
    } else if (ts.isExportDeclaration(statement)) {
      const { exportClause: clause, moduleSpecifier: from } = statement;
      const specifier = from && ts.isStringLiteral(from) ? from.text : undefined;
      if (!clause && specifier && name !== 'default') wholesale.push({ specifier, name });
      const element = clause && ts.isNamedExports(clause) && clause.elements.find((each) => each.name.text === name);
      if (!element) continue;
      const local = element.propertyName ?? element.name;
      return specifier ? [{ specifier, name: local.text }] : follow(local);
    }
  }
  return wholesale.length > 0 ? wholesale : undefined;
}
