// The user's own decorators, with the meaning that `experimentalDecorators` gives them. Under tsc they are left to it.
import type * as TS from 'typescript';
import type { Lowering } from '../lowering.js';
import { hasModifier, modifiersOf, valueParameters } from '../nodes.js';

function decoratorsOf({ ts }: Lowering, node: TS.Node): TS.Expression[] {
  return modifiersOf(node)
    .filter(ts.isDecorator)
    .map(({ expression }) => expression);
}

/** Takes the decorators off a class's members, and applies them when the rest of the class is ready. */
export class LegacyDecorators {
  /** False if tsc will treat them as standard decorators. */
  readonly areLegacy: boolean;
  /** Those on the constructor's parameters. They are applied with the class's own. */
  readonly ofConstructor: TS.Expression[] = [];
  readonly #lowering: Lowering;
  readonly #onInstance: TS.Expression[] = [];
  readonly #onClass: TS.Expression[] = [];

  constructor(lowering: Lowering) {
    this.#lowering = lowering;
    this.areLegacy = !!(lowering.options.standalone || lowering.context.getCompilerOptions().experimentalDecorators);
  }

  /** The member without its decorators or those of its parameters. */
  take(member: TS.ClassElement): TS.ClassElement {
    const lowering = this.#lowering;
    const { ts, b } = lowering;
    if (!lowering.options.standalone) return member;
    const parameters = ts.isFunctionLike(member) ? valueParameters(ts, member) : [];
    if (![member, ...parameters].some((node) => hasModifier(node, ts.SyntaxKind.Decorator))) return member;
    const decorators = [
      ...decoratorsOf(lowering, member),
      ...parameters.flatMap((parameter, index) =>
        decoratorsOf(lowering, parameter).map((decorator) => lowering.ark('decorateParameter', index, decorator)),
      ),
    ];

    let name = member.name;
    if (!name) this.ofConstructor.push(...decorators);
    else {
      let key = ts.isComputedPropertyName(name) ? name.expression : name.text;
      if (typeof key !== 'string' && !hasModifier(member, ts.SyntaxKind.AbstractKeyword)) {
        const held = b.id(lowering.names.fresh('memberKey'));
        lowering.context.hoistVariableDeclaration(held);
        name = lowering.factory.createComputedPropertyName(b.assign(held, key));
        key = held;
      }
      const isStatic = hasModifier(member, ts.SyntaxKind.StaticKeyword);
      const target = isStatic ? b.this() : b.member(b.this(), 'prototype');
      const applied = lowering.ark(
        'decorate',
        b.array(decorators),
        target,
        key,
        ts.isPropertyDeclaration(member) || undefined,
      );
      (isStatic ? this.#onClass : this.#onInstance).push(b.at(member.name!, applied));
    }
    const strip = (node: TS.Node): TS.Node | undefined => {
      if (ts.isDecorator(node)) return undefined;
      if (node === member.name) return name;
      return ts.isParameter(node) ? ts.visitEachChild(node, strip, lowering.context) : node;
    };
    return ts.visitEachChild(member, strip, lowering.context);
  }

  staticBlock(): TS.ClassElement[] {
    const all = [...this.#onInstance, ...this.#onClass];
    return all.length > 0 ? [this.#lowering.b.staticBlock(all)] : [];
  }
}

/**
 * `@d class A {}` becomes `let A; A = class {}; A = ark.decorate([d], A)`. The class expression has no name of its
 * own, so `A` inside it means whatever the decorator returns.
 */
export function applyClassDecorators(
  lowering: Lowering,
  node: TS.ClassLikeDeclaration,
  ofConstructor: readonly TS.Expression[],
): TS.VisitResult<TS.Node> {
  const { ts, factory, b } = lowering;
  const decorators = [...decoratorsOf(lowering, node), ...ofConstructor];
  if (decorators.length === 0) return node;
  const decorate = (target: TS.Expression): TS.Expression =>
    b.at(node, lowering.ark('decorate', b.array(decorators), target));
  if (ts.isClassExpression(node)) {
    return decorate(
      factory.updateClassExpression(node, undefined, node.name, undefined, node.heritageClauses, node.members),
    );
  }

  const name = node.name?.text ?? lowering.names.fresh('Anonymous');
  const runsEarly = node.members.some(
    (member) => ts.isClassStaticBlockDeclaration(member) || hasModifier(member, ts.SyntaxKind.StaticKeyword),
  );
  const members = runsEarly ? [b.staticBlock([b.assign(b.id(name), b.this())]), ...node.members] : node.members;
  const plain = b.at(
    node,
    factory.createClassExpression(undefined, undefined, undefined, node.heritageClauses, members),
  );
  const exported = hasModifier(node, ts.SyntaxKind.DefaultKeyword) ? 'default' : name;
  return [
    b.replacing(node, b.declare('let', name)),
    b.statement(b.assign(b.id(name), plain)),
    b.statement(b.assign(b.id(name), decorate(b.id(name)))),
    ...(hasModifier(node, ts.SyntaxKind.ExportKeyword) ? [b.export([[name, exported]])] : []),
  ];
}
