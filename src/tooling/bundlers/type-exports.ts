import type * as TS from 'typescript';
import { loadTypeScript } from '../../../transforms/typescript.js';
import { readText } from '../read-text.js';

type Resolve = (specifier: string, importer: string) => string | undefined;

function parse(file: string, text: string): TS.SourceFile {
  const ts = loadTypeScript();
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, false, ts.ScriptKind.TS);
}

/** Whether a TypeScript file exports `name` as a type and nothing else. */
function exportsOnlyType(file: string, name: string, resolve: Resolve, seen = new Set<string>()): boolean {
  if (!file.endsWith('.ts') || seen.has(`${name} ${file}`)) return false;
  seen.add(`${name} ${file}`);
  const ts = loadTypeScript();
  const { statements } = parse(file, readText(file));

  const isTypeIn = (from: TS.Expression, exported: string): boolean =>
    exportsOnlyType(resolve((from as TS.StringLiteral).text, file) ?? '', exported, resolve, seen);
  const declares = (statement: TS.Statement, local: string): boolean =>
    (ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement]).some(
      (node) => (node as { name?: TS.Identifier }).name?.text === local,
    );
  const isType = (node: TS.Node): boolean => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const isLocalType = (local: string): boolean => {
    const declarations = statements.filter((statement) => declares(statement, local));
    return declarations.length > 0 && declarations.every(isType);
  };

  return statements.some((statement) => {
    if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) {
      const flags = ts.getCombinedModifierFlags(statement);
      const exported = flags & ts.ModifierFlags.Default ? 'default' : statement.name.text;
      return Boolean(flags & ts.ModifierFlags.Export) && exported === name && isLocalType(statement.name.text);
    }
    if (!ts.isExportDeclaration(statement)) return false;
    const { exportClause: clause, moduleSpecifier: from } = statement;
    if (!clause) return isTypeIn(from!, name);
    const element = ts.isNamedExports(clause) ? clause.elements.find((each) => each.name.text === name) : undefined;
    if (!element) return false;
    const original = (element.propertyName ?? element.name).text;
    return statement.isTypeOnly || element.isTypeOnly || (from ? isTypeIn(from, original) : isLocalType(original));
  });
}

/**
 * ArkTS re-exports types without `type`. A compiled module exports a placeholder for each of its types, but a
 * TypeScript file that the bundler strips does not, so `code` gets the placeholder instead of the import. No position
 * moves, which keeps the source map right.
 */
export function unlinkTypes(code: string, file: string, resolve: Resolve, foreign: ReadonlySet<string>): string {
  const ts = loadTypeScript();
  let placeholders = '';
  for (const statement of parse(file, code).statements) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
    const specifier = (statement.moduleSpecifier as TS.StringLiteral | undefined)?.text;
    const names = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
    if (specifier === undefined || !foreign.has(specifier) || !names || !('elements' in names)) continue;
    for (const { propertyName, name, pos, end } of names.elements) {
      if (!exportsOnlyType(resolve(specifier, file)!, (propertyName ?? name).text, resolve)) continue;
      const after = end + (/^\s*,/.exec(code.slice(end))?.[0].length ?? 0);
      code = code.slice(0, pos) + code.slice(pos, after).replace(/\S/g, ' ') + code.slice(after);
      placeholders += ts.isImportDeclaration(statement)
        ? `\nlet ${name.text};`
        : `\nlet $type${pos}; export { $type${pos} as ${name.text} };`;
    }
  }
  return code + placeholders;
}
