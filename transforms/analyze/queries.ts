import type * as TS from 'typescript';
import type { TypeScript } from '../typescript.js';
import type {
  BuilderModel,
  ClassModel,
  DeclarationModel,
  FieldModel,
  FileModel,
  ImportLookup,
  StructModel,
  UiBody,
  UiStatement,
} from './model.js';

export type FunctionLiteral = TS.ArrowFunction | TS.FunctionExpression;

/** The expression inside any parentheses, `as`, `satisfies` and `!`. */
export function unwrap(ts: TypeScript, expression: TS.Expression): TS.Expression {
  let inner = expression;
  while (isWrapper(ts, inner)) inner = inner.expression;
  return inner;
}

/** The outermost expression that {@link unwrap} would reduce to this one. */
export function withWrappers(ts: TypeScript, expression: TS.Node): TS.Node {
  let outer = expression;
  while (isWrapper(ts, outer.parent)) outer = outer.parent;
  return outer;
}

function isWrapper(ts: TypeScript, node: TS.Node): node is TS.Expression & { expression: TS.Expression } {
  const K = ts.SyntaxKind;
  const { kind } = node;
  return (
    kind === K.ParenthesizedExpression ||
    kind === K.NonNullExpression ||
    kind === K.AsExpression ||
    kind === K.TypeAssertionExpression ||
    kind === K.SatisfiesExpression
  );
}

export function isFunctionLiteral(ts: TypeScript, node: TS.Node): node is FunctionLiteral {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** Visits a node and all below it; a visitor that returns false is not shown that node's children. */
export function walk(ts: TypeScript, root: TS.Node, visitor: (node: TS.Node) => boolean | void): void {
  const visit = (node: TS.Node): void => {
    if (visitor(node) !== false) ts.forEachChild(node, visit);
  };
  visit(root);
}

/** Visits each statement of a body, its children and its branches. Rows are bodies of their own. */
export function walkUi(body: UiBody, visitor: (statement: UiStatement) => void): void {
  for (const statement of body) {
    visitor(statement);
    if (statement.kind === 'if') for (const branch of statement.branches) walkUi(branch.body, visitor);
    else if (statement.kind !== 'loop' && statement.children) walkUi(statement.children, visitor);
  }
}

/** The struct or class whose instance `this` is at a node. In a row or other UI function, that is the writer's. */
export function ownerOf(file: FileModel, node: TS.Node): StructModel | ClassModel | undefined {
  const { ts } = file;
  const K = ts.SyntaxKind;
  for (let at: TS.Node | undefined = node; at; at = at.parent) {
    const { kind } = at;
    if (kind === K.CallExpression || kind === K.PropertyAccessExpression || kind === K.Block) continue;
    if (ts.isClassElement(at)) {
      const owner = file.declarations.get(at.parent);
      const isStatic =
        ts.isClassStaticBlockDeclaration(at) || ts.getCombinedModifierFlags(at) & ts.ModifierFlags.Static;
      return !isStatic && (owner?.kind === 'struct' || owner?.kind === 'class') ? owner : undefined;
    }
    if (kind === K.FunctionDeclaration || (kind === K.FunctionExpression && !file.ui.has(at))) return undefined;
  }
  return undefined;
}

/** The `x` of `this.x`. */
export function memberOfThis(ts: TypeScript, expression: TS.Expression): string | undefined {
  const inner = unwrap(ts, expression);
  const isMember = ts.isPropertyAccessExpression(inner);
  return isMember && unwrap(ts, inner.expression).kind === ts.SyntaxKind.ThisKeyword ? inner.name.text : undefined;
}

/** The field that `this.x`, or in a struct `$x`, names. */
export function fieldOf(file: FileModel, expression: TS.Expression): FieldModel | undefined {
  const { ts } = file;
  const inner = unwrap(ts, expression);
  if (ts.isIdentifier(inner)) {
    if (!inner.text.startsWith('$') || file.scope.resolve(inner)) return undefined;
    // `$r('…')` stays the resource function beside a field named `r`.
    if (ts.isCallExpression(inner.parent) && inner.parent.expression === inner) return undefined;
    const owner = ownerOf(file, inner);
    return owner?.kind === 'struct' ? owner.fieldsByName.get(inner.text.slice(1)) : undefined;
  }
  const name = memberOfThis(ts, inner);
  return name === undefined ? undefined : ownerOf(file, inner)?.fieldsByName.get(name);
}

/**
 * What `$$this.x`, `$$name` or `target!!` binds both ways. The bridge has already made `this.x` of the first;
 * the second comes back as written, with its `$$`.
 */
export function twoWayTarget(file: FileModel, expression: TS.Expression): TS.Expression | undefined {
  const { ts, bridged } = file;
  if (ts.isNonNullExpression(expression) && ts.isNonNullExpression(expression.expression)) {
    return expression.expression.expression;
  }
  const target = unwrap(ts, expression);
  let root = target;
  while (ts.isPropertyAccessExpression(root) || ts.isElementAccessExpression(root) || ts.isNonNullExpression(root)) {
    root = root.expression;
  }
  if (root.kind === ts.SyntaxKind.ThisKeyword) {
    const start = bridged.toSource(root.end - 'this'.length);
    return root !== target && start >= 2 && bridged.source.startsWith('$$this', start - 2) ? target : undefined;
  }
  if (!ts.isIdentifier(root) || !/^\$\$\D/.test(root.text) || file.scope.resolve(root)) return undefined;
  const keyword = ts.identifierToKeywordKind(ts.factory.createIdentifier(root.text.slice(2)));
  return keyword === undefined || keyword > ts.SyntaxKind.LastFutureReservedWord ? target : undefined;
}

/** The struct, class, builder or style that a name means; with a lookup, also one that is imported. */
export function declarationOf(file: FileModel, name: TS.Node, lookup?: ImportLookup): DeclarationModel | undefined {
  const { ts, scope } = file;
  if (ts.isIdentifier(name)) {
    const declaration = scope.resolve(name);
    const imported = lookup && scope.importOf(name);
    return imported ? lookup(imported, file) : declaration && file.declarations.get(declaration);
  }
  if (!lookup || !ts.isPropertyAccessExpression(name) || !ts.isIdentifier(name.expression)) return undefined;
  const imported = scope.importOf(name.expression);
  return imported?.name === '*' ? lookup({ ...imported, name: name.name.text }, file) : undefined;
}

/** The builder of this file that `name`, `this.name` or `Class.name` means. */
export function builderOf(file: FileModel, callee: TS.Expression): BuilderModel | undefined {
  const { ts } = file;
  const inner = unwrap(ts, callee);
  let found = declarationOf(file, inner);
  if (ts.isPropertyAccessExpression(inner)) {
    const holder = declarationOf(file, inner.expression);
    const method =
      holder && 'methods' in holder
        ? holder.methods.find(({ name, isStatic }) => isStatic && name === inner.name.text)
        : memberOfThis(ts, inner) && ownerOf(file, inner)?.methodsByName.get(inner.name.text);
    found = method ? file.declarations.get(method.node) : undefined;
  }
  return found?.kind === 'builder' ? found : undefined;
}

/** Whether an expression is assigned, stepped or deleted, also by destructuring. */
export function isWritten(ts: TypeScript, expression: TS.Node): boolean {
  const K = ts.SyntaxKind;
  const node = withWrappers(ts, expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.kind;
    return parent.left === node && operator >= K.FirstAssignment && operator <= K.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === K.PlusPlusToken || parent.operator === K.MinusMinusToken;
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  if (ts.isArrayLiteralExpression(parent)) return isWritten(ts, parent);
  if (ts.isSpreadElement(parent) && !ts.isArrayLiteralExpression(parent.parent)) return false;
  const isPart = ts.isPropertyAssignment(parent) ? parent.initializer === node : ts.isSpreadAssignment(parent);
  return isPart || ts.isSpreadElement(parent) ? isWritten(ts, parent.parent) : ts.isDeleteExpression(parent);
}

/** The names of the fields that a struct's own code assigns. */
export function reassignedFields(struct: StructModel): Set<string> {
  const { file } = struct;
  const { ts } = file;
  const names = new Set<string>();
  walk(ts, struct.node, (node) => {
    if (!ts.isPropertyAccessExpression(node)) return;
    const name = memberOfThis(ts, node);
    if (name !== undefined && isWritten(ts, node) && ownerOf(file, node) === struct) names.add(name);
  });
  return names;
}

/** Whether a node is, or is inside, a `declare` declaration. */
export function isAmbient(ts: TypeScript, node: TS.Node): boolean {
  const isDeclared = (at: TS.Node): boolean =>
    (at as TS.HasModifiers).modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword) ?? false;
  return ts.findAncestor(node, isDeclared) !== undefined;
}
