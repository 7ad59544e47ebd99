// Whether a .ts file is ours to change. One that is not must come out as if arkgrain were absent.
import type * as TS from 'typescript';
import { globalKind } from '../../catalogue/globals.js';
import { isPlatformModule } from '../../catalogue/modules.js';
import type { FileModel } from '../analyze/model.js';
import { globalKindOf } from './expressions/reference.js';
import { isReference, isType } from './nodes.js';

/** A test of the text alone. It says yes too often, but never wrongly no. */
export function mayUseArkUI(source: string): boolean {
  if (/@(?:[A-Z]|ohos\.|system\.|kit\.|hms\.|arkts\.)|\.so['"`]|arkgrain\/runtime/.test(source)) return true;
  for (const [word] of source.matchAll(/[\w$]+/g)) if (globalKind(word)) return true;
  return false;
}

/** Whether the file has one of ArkUI's decorators or globals, or imports a platform module. */
export function isArkFile(model: FileModel): boolean {
  const { ts } = model;
  const isPlatform = (node: TS.Node | undefined): boolean =>
    !!node && ts.isStringLiteralLike(node) && isPlatformModule(node.text);
  const isOurs = (node: TS.Node): boolean | undefined => {
    if (ts.isIdentifier(node)) return isReference(ts, node) && globalKindOf(model, node, false) !== undefined;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return isPlatform(node.moduleSpecifier);
    if (
      ts.isCallExpression(node) &&
      node.expression.kind === ts.SyntaxKind.ImportKeyword &&
      isPlatform(node.arguments[0])
    )
      return true;
    if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) return false;
    return !isType(ts, node) && !ts.isInterfaceDeclaration(node) && ts.forEachChild(node, isOurs);
  };
  return model.decorators.size > 0 || !!isOurs(model.sourceFile);
}
