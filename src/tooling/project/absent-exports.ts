// `export *` of a package that is not installed exports nothing, so an import through that file would not link.
import type * as TS from 'typescript';
import { loadTypeScript } from '../../../transforms/typescript.js';
import type { GraphModule } from './module-graph.js';

interface Exports {
  readonly names: ReadonlySet<string>;
  /** The first absent package that is exported whole. */
  readonly absent?: string;
}

type ModuleOf = (file: string) => GraphModule;

function statementsOf({ code }: GraphModule): readonly TS.Statement[] {
  const ts = loadTypeScript();
  return ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest).statements;
}

/** The compiler prints each of these on a line of its own. */
const starsOf = ({ code }: GraphModule): string[] =>
  Array.from(code.matchAll(/^export \* from ['"](.+)['"]/gm), ([, specifier]) => specifier);

export const exportsAbsentPackage = (module: GraphModule): boolean =>
  [...module.links].some(([specifier, { kind }]) => kind === 'absent' && starsOf(module).includes(specifier));

function ownExportsOf(module: GraphModule): string[] {
  const ts = loadTypeScript();
  const namesIn = (name: TS.Node | undefined): string[] => {
    if (!name) return [];
    if ('elements' in name) return (name.elements as TS.NamedDeclaration[]).flatMap((each) => namesIn(each.name));
    return ts.isNamespaceExport(name) ? [name.name.text] : [(name as TS.Identifier).text];
  };
  return statementsOf(module).flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) return namesIn(statement.exportClause);
    const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
    if (modifiers?.at(0)?.kind !== ts.SyntaxKind.ExportKeyword) return [];
    const declared = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
    return declared.flatMap((each) => namesIn((each as TS.NamedDeclaration).name));
  });
}

function exportsOf(file: string, moduleOf: ModuleOf): Exports {
  const reached = new Set([moduleOf(file)]);
  let absent: string | undefined;
  for (const module of reached) {
    for (const specifier of starsOf(module)) {
      const link = module.links.get(specifier);
      if (link?.kind === 'file') reached.add(moduleOf(link.file));
      if (link?.kind === 'absent') absent ??= specifier;
    }
  }
  return { absent, names: new Set(absent ? [...reached].flatMap(ownExportsOf) : []) };
}

/**
 * Has the module take from the absent package itself each name that it could only get through such a file. No
 * position moves, which keeps the source map right.
 */
export function withAbsentImports(module: GraphModule, moduleOf: ModuleOf): GraphModule {
  const ts = loadTypeScript();
  const links = new Map(module.links);
  let { code } = module;
  for (const statement of statementsOf(module)) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
    const isImport = ts.isImportDeclaration(statement);
    const list = isImport ? statement.importClause?.namedBindings : statement.exportClause;
    const link = links.get((statement.moduleSpecifier as TS.StringLiteral | undefined)?.text ?? '');
    if (link?.kind !== 'file' || !list || !('elements' in list)) continue;
    const { names, absent } = exportsOf(link.file, moduleOf);
    for (const { name, propertyName = name, pos, end } of absent ? list.elements : []) {
      if (names.has(propertyName.text) || propertyName.text === 'default') continue;
      const after = end + (/^\s*,/.exec(code.slice(end))?.[0].length ?? 0);
      const moved = `${isImport ? 'import' : 'export'} {${code.slice(pos, end)} } from ${JSON.stringify(absent)};\n`;
      code = code.slice(0, pos) + code.slice(pos, after).replace(/\S/g, ' ') + code.slice(after) + moved;
      links.set(absent!, { kind: 'absent' });
    }
  }
  return { ...module, code, links };
}
