import type * as TS from 'typescript';
import { globalKind } from '../../../catalogue/globals.js';
import { isPlatformModule } from '../../../catalogue/modules.js';
import type { FileModel } from '../../analyze/model.js';
import { fieldOf, twoWayTarget } from '../../analyze/queries.js';
import type { Lowering } from '../lowering.js';
import { expandShorthand, isReference } from '../nodes.js';

/** ArkUI's globals that browsers have too. In a .ts file they are the browser's. */
const WEB_GLOBALS = new Set([
  'CanvasGradient',
  'CanvasPattern',
  'CanvasRenderingContext2D',
  'ImageBitmap',
  'ImageData',
  'OffscreenCanvas',
  'OffscreenCanvasRenderingContext2D',
  'Path2D',
]);

/** What a name that the file does not declare means to ArkUI, if anything. */
export function globalKindOf(model: FileModel, name: TS.Identifier, isEts: boolean): ReturnType<typeof globalKind> {
  const kind = globalKind(name.text);
  if (!kind || (!isEts && WEB_GLOBALS.has(name.text))) return undefined;
  return model.scope.globalName(name) === name.text ? kind : undefined;
}

export function isCell({ cells, model }: Lowering, name: TS.Identifier): boolean {
  const declarations = cells.get(name.text);
  if (!declarations || !name.parent) return false;
  const declaration = model.scope.resolve(name);
  return declaration !== undefined && declarations.has(declaration);
}

/** `item` becomes `item.value` if it is a cell, and `Color` becomes `ark.Color`. */
export function lowerIdentifier(lowering: Lowering, node: TS.Identifier): TS.Expression {
  const { ts, b, model } = lowering;
  if (!isReference(ts, node)) return node;
  const name = node.text;
  if (isCell(lowering, node)) return b.replacing(node, b.member(b.id(name), 'value'));

  const kind = globalKindOf(model, node, lowering.isEts);
  if (!kind && lowering.names.imported.has(name) && isImport(lowering, node)) {
    lowering.usedImports.add(name);
    // The import is replaced, so tsc must not trace this name back to it when it writes CommonJS.
    return isPlatformModule(model.scope.importOf(node)?.specifier ?? '') ? b.replacing(node, b.id(name)) : node;
  }
  if (!kind) return name.startsWith('$') ? lowerDollarName(lowering, node) : node;
  lowering.uses.globals.add(name);
  return b.replacing(node, kind === 'missing' ? lowering.ark('missing', name) : lowering.helper(name));
}

/** `$count` is the field `this.count`, and `$$name`, which asks for a two-way binding, is `name`. */
function lowerDollarName(lowering: Lowering, node: TS.Identifier): TS.Expression {
  const { b, model } = lowering;
  const field = fieldOf(model, node);
  if (field) return b.replacing(node, b.member(b.this(), field.name));
  if (!lowering.isEts || !twoWayTarget(model, node)) return node;
  const name = Object.assign(b.id(node.text.slice('$$'.length)), { parent: node.parent });
  return b.at(node, lowerIdentifier(lowering, name));
}

function isImport({ ts, model }: Lowering, name: TS.Identifier): boolean {
  const declaration = model.scope.resolve(name);
  return declaration !== undefined && (ts.isImportEqualsDeclaration(declaration) || !!model.scope.importOf(name));
}

export function lowerShorthand(lowering: Lowering, node: TS.ShorthandPropertyAssignment): TS.Node {
  const value = lowerIdentifier(lowering, node.name);
  const fallback = lowering.expression(node.objectAssignmentInitializer);
  if (value === node.name) return lowering.factory.updateShorthandPropertyAssignment(node, node.name, fallback);
  return lowering.ts.setTextRange(expandShorthand(lowering.factory, node.name, value, fallback), node);
}

/** `export { a }` and `import b = a.b` keep the import of `a` alive. */
export function noteImportUse(
  { ts, usedImports }: Lowering,
  node: TS.ExportDeclaration | TS.ImportEqualsDeclaration,
): TS.Node {
  if (node.isTypeOnly) return node;
  if (ts.isImportEqualsDeclaration(node)) {
    let root = node.moduleReference;
    while (ts.isQualifiedName(root)) root = root.left;
    if (ts.isIdentifier(root)) usedImports.add(root.text);
  } else if (!node.moduleSpecifier && node.exportClause && ts.isNamedExports(node.exportClause)) {
    for (const { isTypeOnly, propertyName, name } of node.exportClause.elements) {
      if (!isTypeOnly) usedImports.add((propertyName ?? name).text);
    }
  }
  return node;
}
