import type * as TS from 'typescript';
import type { TypeScript } from '../../../transforms/typescript.js';

/** The innermost node that holds a position. */
export function nodeAt(ts: TypeScript, sourceFile: TS.SourceFile, position: number): TS.Node {
  let node: TS.Node = sourceFile;
  for (;;) {
    const child = ts.forEachChild(node, (each) => (each.pos <= position && position < each.end ? each : undefined));
    if (!child) return node;
    node = child;
  }
}

/** The smallest node that covers a diagnostic. */
export function reportedNode(ts: TypeScript, { file, start = 0, length = 0 }: TS.Diagnostic): TS.Node {
  return ts.findAncestor(nodeAt(ts, file!, start), ({ end }) => end >= start + length) ?? file!;
}

/** The value that does not fit, given where TypeScript says so: at the value, its target or its `return`. */
export function valueAt(ts: TypeScript, reported: TS.Node): TS.Expression | undefined {
  const { parent } = reported;
  if (ts.isReturnStatement(reported)) return reported.expression;
  if (!parent) return undefined;
  const isTarget = ts.isBinaryExpression(parent) && parent.left === reported;
  if (isTarget && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken) return parent.right;
  if ((parent as TS.NamedDeclaration).name === reported && ts.hasOnlyExpressionInitializer(parent))
    return parent.initializer;
  return ts.isExpression(reported) ? reported : undefined;
}

/** The names that a list of statements declares or imports, as values or as types. */
export function declaredNames(ts: TypeScript, statements: readonly TS.Statement[]): Set<string> {
  const names = new Set<string>();
  const visit = (node: TS.Node): void => {
    const { name } = node as TS.NamedDeclaration;
    if (name && ts.isIdentifier(name)) names.add(name.text);
    else if (name) ts.forEachChild(name, visit);
    if (ts.isVariableStatement(node)) node.declarationList.declarations.forEach(visit);
    else if (ts.isImportDeclaration(node) && node.importClause) visit(node.importClause);
    else if (ts.isImportClause(node) && node.namedBindings) visit(node.namedBindings);
    else if (ts.isNamedImports(node)) node.elements.forEach(visit);
  };
  statements.forEach(visit);
  return names;
}

/** The module that an import, a re-export, an `import()` or an import type names. */
export function specifierOf(ts: TypeScript, node: TS.Node): TS.StringLiteralLike | undefined {
  let specifier: TS.Node | undefined;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) specifier = node.moduleSpecifier;
  else if (ts.isExternalModuleReference(node)) specifier = node.expression;
  else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) specifier = node.argument.literal;
  else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    [specifier] = node.arguments;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}
