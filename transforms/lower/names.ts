import type * as TS from 'typescript';
import type { FileModel } from '../analyze/model.js';
import type { TypeScript } from '../typescript.js';
import { isNameIn, someNode } from './nodes.js';

/** Hands out names that differ from one another and from those that are taken. */
export class Namer {
  protected readonly isTaken: (name: string) => boolean;
  readonly #given = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(isTaken: (name: string) => boolean) {
    this.isTaken = isTaken;
  }

  has(name: string): boolean {
    return this.#given.has(name) || this.isTaken(name);
  }

  /** `wish` if it is free, else `wish2`, `wish3`… */
  fresh(wish: string): string {
    let count = this.#counts.get(wish) ?? 1;
    let name = count === 1 ? wish : wish + count;
    while (this.has(name)) name = wish + ++count;
    this.#counts.set(wish, count);
    this.#given.add(name);
    return name;
  }
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield #constructor`.split(/\s+/),
);

/** Turns any text into the start of a variable's name: `QRCode` gives `qrCode`, `hi-trace` gives `hiTrace`. */
export function variableName(text: string): string {
  if (/^[A-Za-z][a-z]\w*$/.test(text)) return text[0].toLowerCase() + text.slice(1);
  const joined = text.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string) => next.toUpperCase());
  const name = joined.replace(/^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/, (start) => start.toLowerCase());
  return /^[\p{ID_Start}$_]/u.test(name) ? name : `_${name}`;
}

/** The variables and private names that a file mentions anywhere, so that no new name can capture one. */
export class Names extends Namer {
  /** The local names of imports and of `import a = b.c`. */
  readonly imported = new Set<string>();
  readonly #declarations = new Map<string, number>();
  readonly #shared = new Map<string, string[]>();

  constructor({ ts, nodes }: FileModel) {
    const mentioned = new Set<string>();
    super((name) => mentioned.has(name) || RESERVED.has(name));
    const kind = ts.SyntaxKind;
    const imports = new Set([
      kind.ImportClause,
      kind.ImportSpecifier,
      kind.NamespaceImport,
      kind.ImportEqualsDeclaration,
    ]);
    const variables = new Set([
      ...imports,
      kind.VariableDeclaration,
      kind.Parameter,
      kind.BindingElement,
      kind.FunctionDeclaration,
      kind.FunctionExpression,
      kind.ClassDeclaration,
      kind.ClassExpression,
      kind.EnumDeclaration,
      kind.ModuleDeclaration,
    ]);

    for (const node of nodes) {
      const isPrivate = node.kind === kind.PrivateIdentifier;
      if (!isPrivate && node.kind !== kind.Identifier) continue;
      const { parent } = node;
      if (isPrivate || !isNameIn(ts, parent, node)) mentioned.add((node as TS.MemberName).text);
      else if (variables.has(parent.kind) && (parent as TS.NamedDeclaration).name === node) {
        const { text } = node as TS.Identifier;
        mentioned.add(text);
        this.#declarations.set(text, (this.#declarations.get(text) ?? 0) + 1);
        if (imports.has(parent.kind)) this.imported.add(text);
      }
    }
  }

  /** Whether the name is declared more often than the `known` times, and so means something else somewhere. */
  isRedeclared(name: string, known = 1): boolean {
    return (this.#declarations.get(name) ?? 0) > known;
  }

  /**
   * A free name that all functions use for the same job: their first `text`, their second, and so on. Use it where no
   * inner function has to see an outer one's.
   */
  shared(wish: string, ordinal = 0): string {
    const names = this.#shared.get(wish) ?? [];
    this.#shared.set(wish, names);
    while (names.length <= ordinal) names.push(this.fresh(wish));
    return names[ordinal];
  }

  /** Whether the file itself has this name, or the language reserves it. */
  isSpokenFor(name: string): boolean {
    return this.isTaken(name);
  }

  /** For the names of one function or class, which other functions and classes may use again. */
  local(): Namer {
    return new Namer((name) => this.has(name));
  }
}

/** Whether code that is moved into `target` would find one of its own variables hidden there. */
export function wouldCapture(ts: TypeScript, target: TS.Node, moved: readonly TS.Node[]): boolean {
  const declared = new Set<string>();
  someNode(ts, target, (node) => {
    const declares = ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    const isNamed =
      declares || ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node);
    if (isNamed && node.name && ts.isIdentifier(node.name)) declared.add(node.name.text);
    return false;
  });
  const usesDeclared = (parent: TS.Node): boolean =>
    ts.forEachChild(
      parent,
      (child) => ts.isIdentifier(child) && declared.has(child.text) && !isNameIn(ts, parent, child),
    ) ?? false;
  return declared.size > 0 && moved.some((node) => someNode(ts, node, usesDeclared));
}
