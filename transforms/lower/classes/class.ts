import type * as TS from 'typescript';
import type { ClassModel, StructModel } from '../../analyze/model.js';
import { baseOf } from '../../analyze/types.js';
import type { Lowering } from '../lowering.js';
import type { Namer } from '../names.js';
import { modifiersOf } from '../nodes.js';
import { withInitialisers } from './constructor.js';
import { applyClassDecorators, LegacyDecorators } from './decorators.js';
import { lowerField } from './fields.js';
import { describeObserved } from './observed.js';
import { startReactions } from './reactions.js';
import { describeStruct } from './struct.js';
import { forgetOurDecorators, losesStaticThis } from './under-tsc.js';

/** A class while it is put together again. */
export interface ClassParts {
  readonly node: TS.ClassLikeDeclaration;
  readonly model: ClassModel | StructModel | undefined;
  readonly privateNames: Namer;
  /** Refers to the class from inside it, and names it if it has no name. */
  self(): TS.Expression;
  /** Refers to it in a static block. */
  staticSelf(): TS.Expression;
  /** What it extends instead of its own base. */
  base?: TS.Expression;
  readonly members: TS.ClassElement[];
  /** For the constructor, straight after `super()`. */
  readonly setup: TS.Statement[];
  /** For the constructor, after the parameter properties. */
  readonly initialisers: TS.Statement[];
  /** Makes the initialiser of each field that is more than an assignment. */
  readonly variables: Map<TS.Node, () => TS.Expression>;
  /** The static fields that have become accessors. */
  readonly staticAccessors: Set<TS.Node>;
}

/** Moves a class's fields into its constructor, and gives it what ArkUI's decorators stand for. */
export function lowerClass(lowering: Lowering, node: TS.ClassLikeDeclaration): TS.VisitResult<TS.Node> {
  const { ts, factory, b } = lowering;
  const model = lowering.model.declarations.get(ts.getOriginalNode(node)) as ClassModel | StructModel | undefined;
  if (!lowering.options.standalone && !lowering.isEts && !isArkClass(lowering, model)) return lowering.children(node);

  let name = node.name;
  const parts: ClassParts = {
    node,
    model,
    privateNames: lowering.names.local(),
    self: () => b.id((name ??= b.id(lowering.names.fresh('Anonymous'))).text),
    staticSelf: () => (name && losesStaticThis(lowering, node) ? parts.self() : b.this()),
    members: [],
    setup: [],
    initialisers: [],
    variables: new Map(),
    staticAccessors: new Set(),
  };
  if (model?.kind === 'struct') describeStruct(lowering, parts, model);
  else if (model?.observed) describeObserved(lowering, parts, model);

  const decorators = new LegacyDecorators(lowering);
  const generated = parts.members.length;
  for (const member of node.members) {
    // A device ignores a struct's constructor too.
    if (model?.kind === 'struct' && ts.isConstructorDeclaration(member)) continue;
    if (ts.isPropertyDeclaration(member)) lowerField(lowering, parts, member, decorators);
    else parts.members.push(decorators.take(lowering.visitor(member) as TS.ClassElement));
  }
  if (model) startReactions(lowering, parts, model);
  const members = [...withInitialisers(lowering, parts, generated), ...decorators.staticBlock()];

  const modifiers = lowering.modifiers(node);
  const heritage = parts.base
    ? [
        factory.createHeritageClause(ts.SyntaxKind.ExtendsKeyword, [
          factory.createExpressionWithTypeArguments(parts.base, undefined),
        ]),
      ]
    : ts.visitNodes(node.heritageClauses, lowering.visitor, ts.isHeritageClause);
  const list = ts.setTextRange(factory.createNodeArray(members), node.members);
  const lowered = ts.isClassDeclaration(node)
    ? factory.updateClassDeclaration(node, modifiers, name, node.typeParameters, heritage, list)
    : factory.updateClassExpression(node, modifiers, name, node.typeParameters, heritage, list);
  if (lowering.options.standalone) return applyClassDecorators(lowering, lowered, decorators.ofConstructor);
  return forgetOurDecorators(lowering, lowered);
}

/** Whether the class, or a base of it in this file, has one of ArkUI's decorators. */
function isArkClass({ ts, model }: Lowering, start: ClassModel | StructModel | undefined): boolean {
  const seen = new Set<TS.Node>();
  for (let node: TS.Node | undefined = start?.node; node && ts.isClassLike(node) && !seen.has(node);) {
    seen.add(node);
    const isMarked = (part: TS.Node): boolean => modifiersOf(part).some((modifier) => model.decorators.has(modifier));
    if (isMarked(node) || node.members.some(isMarked)) return true;
    const base: TS.Expression | undefined = baseOf(ts, node)?.expression;
    node = base && ts.isIdentifier(base) ? model.scope.resolve(base) : undefined;
  }
  return false;
}
