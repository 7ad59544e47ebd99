import { loadTypeScript } from '../../../transforms/typescript.js';

/** The names that `code` takes from a module, by import, by re-export or as members of its namespace. */
export function namesTakenFrom(specifier: string, code: string): string[] {
  const ts = loadTypeScript();
  const { statements } = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest);
  const names = statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const from = statement.moduleSpecifier;
    const clause = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
    if (!from || !ts.isStringLiteral(from) || from.text !== specifier) return [];
    const byDefault = ts.isImportDeclaration(statement) && statement.importClause?.name ? ['default'] : [];
    if (!clause) return byDefault;
    if ('elements' in clause)
      return [...byDefault, ...clause.elements.map((each) => (each.propertyName ?? each.name).text)];
    const members = new RegExp(`${clause.name.text.replaceAll('$', '\\$')}\\.([\\w$]+)`, 'g');
    return Array.from(code.matchAll(members), ([, member]) => member);
  });
  return [...new Set(names)];
}

/** Exports these members of the variable `whole`, for a module whose names are not known until it runs. */
export function exportMembers(names: readonly string[]): string {
  const quoted = names.filter((name) => name !== 'default').map((name) => JSON.stringify(name));
  return quoted.map((name, index) => `const m${index} = whole[${name}]; export { m${index} as ${name} };\n`).join('');
}

/** An ohpm package that is not installed behaves as a platform module that the runtime lacks. */
export function absentModule(specifier: string, names: readonly string[]): string {
  return `import { missing } from 'arkgrain/internal';
const whole = missing(${JSON.stringify(specifier)});
export default whole;
${exportMembers(names)}`;
}
