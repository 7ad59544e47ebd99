import type * as TS from 'typescript';
import * as messages from '../../../catalogue/messages/syntax.js';
import type { Context } from '../context.js';
import type { FileModel } from '../model.js';
import { isAmbient } from '../queries.js';

/** Names that are declared or exported twice, or exported and never declared. */
export function checkNames(context: Context): void {
  const { file, report } = context;
  const { ts } = file;
  if (file.isDeclarationFile) return;
  for (const [first, second] of file.scope.redeclarations) {
    if (!canMerge(file, first, second)) report(messages.duplicateName, second.name!, second.name!.getText());
  }
  for (const owner of [...file.structs, ...file.classes]) {
    const seen = new Map<string, TS.Node>();
    for (const { name, node, isStatic } of [...owner.fields, ...owner.methods].sort(
      (a, b) => a.node.pos - b.node.pos,
    )) {
      if (!ts.isPropertyDeclaration(node) && !node.body) continue;
      const key = isStatic && !name.startsWith('#') ? `static ${name}` : name;
      const earlier = seen.get(key);
      const isPair = earlier && ts.isAccessor(earlier) && ts.isAccessor(node) && earlier.kind !== node.kind;
      if (earlier && !isPair) report(messages.duplicateName, node.name, name);
      seen.set(key, node);
    }
  }
  checkExports(context);
}

function canMerge({ ts, declarations }: FileModel, first: TS.Declaration, second: TS.Declaration): boolean {
  const both = (test: (node: TS.Declaration) => boolean): boolean => test(first) && test(second);
  const isErased = (node: TS.Declaration): boolean =>
    isAmbient(ts, node) || ts.isTypeOnlyImportDeclaration(node) || (ts.isFunctionDeclaration(node) && !node.body);
  const isVar = (node: TS.Declaration): boolean =>
    (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) &&
    !(ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped);
  // A namespace with values adds to the class or function before it.
  if (ts.isModuleDeclaration(first) && ts.isClassDeclaration(second) && !isErased(first) && !isErased(second)) {
    const statements = first.body && ts.isModuleBlock(first.body) ? first.body.statements : [];
    return statements.every((each) => ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each));
  }
  if ([first, second].some((node) => isErased(node) || ts.isModuleDeclaration(node))) return true;
  if (isVar(second) && (isVar(first) || ts.isParameter(first))) return true;
  // One name may extend several components.
  const [a, b] = [declarations.get(first), declarations.get(second)];
  if (a?.kind === 'extension' && b?.kind === 'extension') return a.component !== b.component;
  return ts.isFunctionExpression(first) || both(ts.isEnumDeclaration);
}

function checkExports({ file, report }: Context): void {
  const { ts, scope } = file;
  const exported = new Set<string>();
  const note = (name: string, at: TS.Node): void => {
    if (exported.has(name)) report(messages.duplicateExport, at, name);
    exported.add(name);
  };
  const declared = new Set<string>();
  const listed: TS.ExportSpecifier[] = [];
  for (const statement of file.sourceFile.statements) {
    if (ts.isExportAssignment(statement)) note('default', statement);
    else if (ts.isExportDeclaration(statement)) {
      const clause = statement.exportClause;
      if (clause && ts.isNamedExports(clause) && !statement.isTypeOnly) listed.push(...clause.elements);
    } else if (ts.isClassDeclaration(statement) || (ts.isFunctionDeclaration(statement) && statement.body)) {
      const flags = ts.getCombinedModifierFlags(statement);
      if (flags & ts.ModifierFlags.Default) note('default', statement.name ?? statement);
      else if (flags & ts.ModifierFlags.Export && statement.name) declared.add(statement.name.text);
    } else if (ts.isVariableStatement(statement)) {
      for (const variable of statement.declarationList.declarations) {
        if (ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export) declared.add(variable.name.getText());
      }
    }
  }
  for (const name of declared) exported.add(name);
  for (const element of listed) {
    const local = element.propertyName ?? element.name;
    const isOwn = !element.parent.parent.moduleSpecifier;
    if (!element.isTypeOnly) note(element.name.text, element.name);
    if (isOwn && !(ts.isIdentifier(local) && (scope.resolve(local) ?? scope.resolveType(local)))) {
      report(messages.unknownExport, local, local.text);
    }
  }
}
