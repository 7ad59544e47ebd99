import type * as TS from 'typescript';
import type { TypeScript } from '../typescript.js';
import type { ImportedName, Scope } from './model.js';

/** For each name, its declaration in each node that opens a scope. */
type Table = Map<string, Map<TS.Node, TS.Declaration>>;

const RUNTIME = 'arkgrain/runtime';

/** Name resolution within one file, filled by one walk; it needs no binder and no program. */
export class FileScope implements Scope {
  readonly redeclarations: [TS.NamedDeclaration, TS.NamedDeclaration][] = [];
  readonly #values: Table = new Map();
  readonly #types: Table = new Map();

  constructor(private readonly ts: TypeScript) {}

  resolve(name: TS.Identifier): TS.Declaration | undefined {
    return lookUp(this.#values, name);
  }

  resolveType(name: TS.Identifier): TS.Declaration | undefined {
    return lookUp(this.#types, name);
  }

  importOf(name: TS.Identifier): ImportedName | undefined {
    const declaration = this.resolve(name);
    return declaration && importedName(this.ts, declaration);
  }

  globalName(name: TS.Identifier): string | undefined {
    const declaration = this.resolve(name);
    // `declare const X` describes the global; it does not replace it.
    if (!declaration || this.ts.getCombinedModifierFlags(declaration) & this.ts.ModifierFlags.Ambient) return name.text;
    const imported = importedName(this.ts, declaration);
    return imported?.specifier === RUNTIME && imported.name !== '*' ? imported.name : undefined;
  }

  /** Records the node if it declares a name. */
  declare(node: TS.Node): void {
    const K = this.ts.SyntaxKind;
    switch (node.kind) {
      case K.VariableDeclaration:
      case K.Parameter:
      case K.BindingElement:
        return this.#addValue(node, this.#scopeOfVariable(node));
      case K.FunctionDeclaration:
        return this.#addValue(node, blockAround(this.ts, node));
      case K.FunctionExpression:
      case K.ClassExpression:
        return this.#addValue(node, node);
      case K.EnumMember:
        return this.#addValue(node, node.parent);
      case K.TypeParameter:
        return add(this.#types, node, node.parent);
      case K.InterfaceDeclaration:
      case K.TypeAliasDeclaration:
        return add(this.#types, node, blockAround(this.ts, node));
      case K.ClassDeclaration:
      case K.EnumDeclaration:
      case K.ModuleDeclaration:
      case K.ImportClause:
      case K.ImportSpecifier:
      case K.NamespaceImport:
      case K.ImportEqualsDeclaration:
        this.#addValue(node, blockAround(this.ts, node));
        return add(this.#types, node, blockAround(this.ts, node));
    }
  }

  #addValue(node: TS.Node, scope: TS.Node): void {
    const name = nameOf(node);
    const scopes = name === undefined ? undefined : this.#values.get(name);
    // A function's parameters share a scope with the top of its body.
    const isBody =
      this.ts.isBlock(scope) && (this.ts.isFunctionLike(scope.parent) || this.ts.isCatchClause(scope.parent));
    const earlier = scopes?.get(scope) ?? (isBody ? scopes?.get(scope.parent) : undefined);
    if (earlier) this.redeclarations.push([earlier, node as TS.NamedDeclaration]);
    add(this.#values, node, scope);
  }

  #scopeOfVariable(node: TS.Node): TS.Node {
    const { ts } = this;
    const root = ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;
    if (!ts.isVariableDeclarationList(root.parent)) return root.parent;
    const list = root.parent;
    if (list.flags & ts.NodeFlags.BlockScoped) {
      return ts.isVariableStatement(list.parent) ? blockAround(ts, list) : list.parent;
    }
    let block = blockAround(ts, list);
    while (ts.isCaseBlock(block) || (ts.isBlock(block) && !ts.isFunctionLike(block.parent))) {
      block = blockAround(ts, block);
    }
    return block;
  }
}

export function importedName(ts: TypeScript, declaration: TS.Node): ImportedName | undefined {
  let name: string;
  if (ts.isImportSpecifier(declaration)) name = (declaration.propertyName ?? declaration.name).text;
  else if (ts.isImportClause(declaration)) name = 'default';
  else if (ts.isNamespaceImport(declaration)) name = '*';
  else return undefined;
  const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return specifier && ts.isStringLiteral(specifier) ? { specifier: specifier.text, name } : undefined;
}

function blockAround(ts: TypeScript, node: TS.Node): TS.Node {
  let block = node.parent;
  while (!(ts.isBlock(block) || ts.isSourceFile(block) || ts.isModuleBlock(block) || ts.isCaseBlock(block))) {
    block = block.parent;
  }
  return block;
}

function add(table: Table, node: TS.Node, scope: TS.Node): void {
  const name = nameOf(node);
  if (name === undefined) return;
  let scopes = table.get(name);
  if (!scopes) table.set(name, (scopes = new Map()));
  // Of a function's overloads, the one with the body is what the name means.
  if (!scopes.has(scope) || isImplementation(node)) scopes.set(scope, node as TS.Declaration);
}

function nameOf(node: TS.Node): string | undefined {
  return ((node as TS.NamedDeclaration).name as Partial<TS.Identifier> | undefined)?.text;
}

function isImplementation(node: TS.Node): boolean {
  return 'parameters' in node && (node as TS.FunctionDeclaration).body !== undefined;
}

function lookUp(table: Table, name: TS.Identifier): TS.Declaration | undefined {
  const scopes = table.get(name.text);
  if (!scopes) return undefined;
  for (let node: TS.Node | undefined = name.parent; node; node = node.parent) {
    const declaration = scopes.get(node);
    if (declaration) return declaration;
  }
  return undefined;
}
