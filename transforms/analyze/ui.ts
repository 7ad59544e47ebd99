import type * as TS from 'typescript';
import { components } from '../../catalogue/components.js';
import { CHILDREN } from '../syntax/bridge.js';
import type { FileModel, StyleModel, UiAttribute, UiBody, UiIf, UiLoop, UiState, UiStatement } from './model.js';
import {
  builderOf,
  declarationOf,
  isFunctionLiteral,
  memberOfThis,
  ownerOf,
  unwrap,
  type FunctionLiteral,
} from './queries.js';

/** One `.name(…)` of a chain. */
type Link = TS.CallExpression & { readonly expression: TS.PropertyAccessExpression };

interface Chain {
  /** What the links hang from: a call, or in a style the bridge's stand-in for the element. */
  readonly head: TS.Expression;
  readonly links: readonly Link[];
  readonly children: TS.Block | undefined;
}

export const LOOPS: ReadonlySet<string> = new Set<UiLoop['name']>(['ForEach', 'LazyForEach', 'Repeat']);

/** Reads bodies as UI, and sets aside the statements that are none. */
export class UiReader {
  readonly #globalStyles = new Map<string, StyleModel[]>();
  readonly #styleNames = new Set<string>();

  constructor(
    private readonly file: FileModel,
    private readonly bodies: Map<TS.Node, UiBody>,
    private readonly strays: TS.Node[],
  ) {
    for (const style of file.styles) {
      this.#styleNames.add(style.name);
      if (!style.owner) this.#globalStyles.set(style.name, [...(this.#globalStyles.get(style.name) ?? []), style]);
    }
  }

  readFunction(node: TS.FunctionLikeDeclaration): void {
    if (!node.body) return;
    // Entered first, so that `this` in a `function` row is known to be the struct while its body is read.
    this.bodies.set(node, []);
    this.bodies.set(node, this.#body(node.body));
  }

  /** Whether a function literal that is no row draws: one of its own statements is plainly a component. */
  holdsUi(literal: FunctionLiteral): boolean {
    const { ts, bridged } = this.file;
    const draws = (node: TS.Node | undefined): boolean => {
      if (!node) return false;
      if (ts.isBlock(node)) return node.statements.some(draws);
      if (ts.isIfStatement(node)) return draws(node.thenStatement) || draws(node.elseStatement);
      const expression = this.#expressionOf(node);
      if (!expression) return false;
      const { head, children } = this.#chain(expression);
      if (!ts.isCallExpression(head)) return false;
      const name = this.#builtInName(head.expression);
      if (name !== undefined && (components.has(name) || LOOPS.has(name))) return true;
      return children !== undefined || declarationOf(this.file, head.expression)?.kind === 'struct';
    };
    return !bridged.isInserted(literal.getStart(this.file.sourceFile)) && draws(literal.body);
  }

  /** The attributes of a style's body, or of one state's block. */
  readAttributes(block: TS.Block, component: string | undefined, within?: StyleModel): UiAttribute[] {
    const { ts } = this.file;
    return block.statements.flatMap((statement) => {
      if (ts.isEmptyStatement(statement)) return [];
      const chain = ts.isExpressionStatement(statement) ? this.#chain(statement.expression) : undefined;
      if (chain && !chain.children && this.#isLeadingDot(chain.head)) {
        return chain.links.map((link) => this.#attribute(link, component, within));
      }
      this.strays.push(statement);
      return [];
    });
  }

  #body(node: TS.Node): UiStatement[] {
    const { ts } = this.file;
    const body: UiStatement[] = [];
    for (const child of ts.isBlock(node) ? node.statements : [node]) {
      if (ts.isEmptyStatement(child)) continue;
      const statement = ts.isIfStatement(child) ? this.#if(child) : this.#statement(child);
      if (statement) body.push(statement);
      else this.strays.push(child);
    }
    return body;
  }

  #if(node: TS.IfStatement): UiIf {
    const branches: UiIf['branches'][number][] = [];
    let rest: TS.Statement | undefined = node;
    for (; rest && this.file.ts.isIfStatement(rest); rest = rest.elseStatement) {
      branches.push({ condition: rest.expression, body: this.#body(rest.thenStatement) });
    }
    if (rest) branches.push({ condition: undefined, body: this.#body(rest) });
    return { kind: 'if', node, branches };
  }

  #statement(statement: TS.Node): UiStatement | undefined {
    const { file } = this;
    const { ts } = file;
    const expression = this.#expressionOf(statement);
    if (!expression) return undefined;
    const { head: node, links, children: block } = this.#chain(expression);
    if (!ts.isCallExpression(node) || this.#isLeadingDot(node)) return undefined;
    const name = this.#builtInName(node.expression);
    const args = node.arguments;
    const attributes = links.map((link) => this.#attribute(link, name));
    if (name !== undefined && LOOPS.has(name)) {
      if (block) this.strays.push(block);
      const rows = this.#rows(name === 'Repeat' ? repeatRows(attributes) : [args[1]]);
      return { kind: 'loop', name: name as UiLoop['name'], node, args, attributes, rows };
    }
    const children = block && this.#body(block);
    if (name !== undefined) return { kind: 'element', name, node, args, attributes, children };
    const declared = declarationOf(file, unwrap(ts, node.expression));
    const target = declared?.kind === 'struct' ? declared : builderOf(file, node.expression);
    return { kind: 'call', target, node, args, attributes, children };
  }

  #rows(candidates: readonly (TS.Expression | undefined)[]): FunctionLiteral[] {
    const { ts } = this.file;
    const rows = candidates.flatMap((row) => (row ? unwrap(ts, row) : [])).filter((row) => isFunctionLiteral(ts, row));
    for (const row of rows) this.readFunction(row);
    return rows;
  }

  /** A function literal may `return` its last component. */
  #expressionOf(node: TS.Node): TS.Expression | undefined {
    const { ts, bridged } = this.file;
    if (ts.isExpressionStatement(node)) return node.expression;
    if (!ts.isReturnStatement(node)) return ts.isExpression(node) ? node : undefined;
    const block = node.parent;
    const isLast = ts.isBlock(block) && block.statements.at(-1) === node;
    const ends = isLast && isFunctionLiteral(ts, block.parent) && !bridged.isInserted(block.pos - 1);
    return ends ? node.expression : undefined;
  }

  #chain(expression: TS.Expression): Chain {
    const { ts } = this.file;
    const links: Link[] = [];
    let children: TS.Block | undefined;
    let head = unwrap(ts, expression);
    while (ts.isCallExpression(head) && ts.isPropertyAccessExpression(head.expression)) {
      const { name, expression: before } = head.expression;
      const inner = unwrap(ts, before);
      // `this.row()` and `builders.get(key).builder()` are heads, not attributes.
      if (!(ts.isCallExpression(inner) && name.text !== 'builder') && !this.#isLeadingDot(before)) break;
      const block = name.text === CHILDREN ? childBlockOf(this.file, head) : undefined;
      if (block) children = block;
      else links.push(head as Link);
      head = inner;
    }
    return { head, links: links.reverse(), children };
  }

  #isLeadingDot(expression: TS.Expression): boolean {
    const { bridged, sourceFile } = this.file;
    return bridged.isInserted(expression.end - 1) && bridged.isInserted(expression.getStart(sourceFile));
  }

  #builtInName(callee: TS.Expression): string | undefined {
    const { ts, scope, declarations } = this.file;
    if (!ts.isIdentifier(callee)) return undefined;
    const name = scope.globalName(callee);
    if (name !== undefined) return /^[A-Z]/.test(name) ? name : undefined;
    // A data class or an enum that shares a component's name cannot be what a call means.
    const declaration = scope.resolve(callee);
    const isData =
      declaration && (declarations.get(declaration)?.kind === 'class' || ts.isEnumDeclaration(declaration));
    return isData && components.has(callee.text) ? callee.text : undefined;
  }

  #attribute(link: Link, component: string | undefined, within?: StyleModel): UiAttribute {
    const nameNode = link.expression.name;
    const name = nameNode.text;
    const found = this.#memberStyle(link, name) ?? this.#globalStyle(name, component);
    const states = name === 'stateStyles' ? this.#states(link.arguments[0], component) : undefined;
    return { name, nameNode, args: link.arguments, style: found === within ? undefined : found, states };
  }

  #memberStyle(at: TS.Node, name: string): StyleModel | undefined {
    if (!this.#styleNames.has(name)) return undefined;
    const method = ownerOf(this.file, at)?.methodsByName.get(name);
    const found = method && this.file.declarations.get(method.node);
    return found?.kind === 'style' ? found : undefined;
  }

  #globalStyle(name: string, component: string | undefined): StyleModel | undefined {
    return this.#globalStyles.get(name)?.find((style) => style.kind === 'style' || style.component === component);
  }

  #states(argument: TS.Expression | undefined, component: string | undefined): UiState[] | undefined {
    const { ts, bridged, sourceFile } = this.file;
    const literal = argument && unwrap(ts, argument);
    if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
    const states: UiState[] = [];
    for (const property of literal.properties) {
      const isPlain = ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property);
      if (!isPlain || ts.isComputedPropertyName(property.name)) return undefined;
      const value = ts.isPropertyAssignment(property) ? unwrap(ts, property.initializer) : property.name;
      let attributes: UiAttribute[] | undefined;
      if (ts.isArrowFunction(value) && ts.isBlock(value.body) && bridged.isInserted(value.getStart(sourceFile))) {
        attributes = this.readAttributes(value.body, component);
      } else if (ts.isObjectLiteralExpression(value) && value.properties.length === 0) attributes = [];
      else attributes = this.#styleReference(value, component);
      states.push({ name: property.name.text, attributes: attributes ?? [], value: attributes ? undefined : value });
    }
    return states;
  }

  #styleReference(value: TS.Expression, component: string | undefined): UiAttribute[] | undefined {
    const { ts } = this.file;
    const reference = ts.isCallExpression(value) ? value.expression : value;
    const args = ts.isCallExpression(value) ? value.arguments : [];
    const nameNode = ts.isPropertyAccessExpression(reference) ? reference.name : reference;
    if (!ts.isMemberName(nameNode)) return undefined;
    const name = nameNode.text;
    const isGlobal = nameNode === reference;
    if (!isGlobal && !memberOfThis(ts, reference)) return undefined;
    const style = isGlobal ? this.#globalStyle(name, component) : this.#memberStyle(value, name);
    return style && [{ name, nameNode, args, style, states: undefined }];
  }
}

/** The block of a bridged `.$children((() => { … })())`. */
export function childBlockOf({ ts, bridged }: FileModel, call: TS.CallExpression): TS.Block | undefined {
  const [argument] = call.arguments;
  if (!argument || !ts.isCallExpression(argument) || !bridged.isInserted(call.end - 1)) return undefined;
  const arrow = unwrap(ts, argument.expression);
  return ts.isArrowFunction(arrow) && ts.isBlock(arrow.body) ? arrow.body : undefined;
}

function repeatRows(attributes: readonly UiAttribute[]): (TS.Expression | undefined)[] {
  return attributes.map(({ name, args }) => (name === 'each' ? args[0] : name === 'template' ? args[1] : undefined));
}
