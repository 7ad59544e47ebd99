import type * as TS from 'typescript';
import { unwrap } from '../../analyze/queries.js';
import { baseOf } from '../../analyze/types.js';
import type { Lowering } from '../lowering.js';
import { wouldCapture } from '../names.js';
import type { ClassParts } from './class.js';

export function parameterProperties(
  { ts }: Lowering,
  node: TS.ConstructorDeclaration | undefined,
): TS.ParameterPropertyDeclaration[] {
  if (!node) return [];
  return node.parameters.filter(
    (parameter): parameter is TS.ParameterPropertyDeclaration =>
      ts.isParameterPropertyDeclaration(parameter, node) && ts.isIdentifier(parameter.name),
  );
}

export function constructorOf(
  { ts }: Lowering,
  members: readonly TS.ClassElement[],
): TS.ConstructorDeclaration | undefined {
  return members.find(
    (member): member is TS.ConstructorDeclaration => ts.isConstructorDeclaration(member) && !!member.body,
  );
}

/** The members, with a constructor that assigns the parameter properties and then the fields. A new one goes at `index`. */
export function withInitialisers(lowering: Lowering, parts: ClassParts, index: number): TS.ClassElement[] {
  const { ts, factory, b } = lowering;
  const { members, setup, initialisers } = parts;
  const written = constructorOf(lowering, members);
  const hasBase = baseOf(ts, parts.node) !== undefined;
  const properties = parameterProperties(lowering, written).map(({ name }) =>
    b.at(name, b.statement(b.assign(b.member(b.this(), name.text), b.id(name.text)))),
  );
  const callSuper = (...args: TS.Expression[]): TS.Statement =>
    b.at(parts.node.name ?? parts.node, b.statement(b.call(factory.createSuper(), args)));

  if (!written) {
    if (setup.length + initialisers.length === 0) return members;
    const args = hasBase ? lowering.names.shared('args') : undefined;
    const start = args ? [callSuper(b.spread(args))] : parts.base ? [callSuper()] : [];
    const body = b.block([...start, ...setup, ...initialisers]);
    return members.toSpliced(
      index,
      0,
      factory.createConstructorDeclaration(undefined, b.parameters(args ? [`...${args}`] : []), body),
    );
  }

  const statements = [...written.body!.statements];
  const superIndex = statements.findIndex(
    (node) => ts.isExpressionStatement(node) && isSuperCall(lowering, unwrap(ts, node.expression)),
  );
  const isSuperNested = hasBase && superIndex < 0;
  const extra: TS.ClassElement[] = [];
  let fields = initialisers;
  if (initialisers.length > 0 && (isSuperNested || wouldCapture(ts, written, initialisers))) {
    // In a method of their own, the initialisers cannot see the constructor's variables.
    const name = parts.privateNames.fresh('#initialiseFields');
    extra.push(b.privateMethod(name, initialisers));
    fields = [b.statement(b.call(b.private(b.this(), name)))];
  }
  const inserted = [...setup, ...properties, ...fields];
  if (inserted.length === 0) return members;

  const body = isSuperNested
    ? afterEachSuperCall(lowering, statements, inserted)
    : statements.toSpliced(superIndex + 1, 0, ...inserted);
  const parameters = written.parameters.map((node) =>
    factory.replaceDecoratorsAndModifiers(node, node.modifiers?.filter(ts.isDecorator) ?? []),
  );
  const block = ts.setTextRange(
    b.block(ts.setTextRange(factory.createNodeArray(body), written.body!.statements)),
    written.body,
  );
  const updated = factory.updateConstructorDeclaration(written, written.modifiers, parameters, block);
  return members.toSpliced(members.indexOf(written), 1, updated, ...extra);
}

function isSuperCall({ ts }: Lowering, node: TS.Node): node is TS.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

/** `super()` inside a branch or a `try` becomes `(super(), …, this)`. */
function afterEachSuperCall(lowering: Lowering, statements: TS.Statement[], inserted: TS.Statement[]): TS.Statement[] {
  const { ts, factory, b } = lowering;
  const steps = inserted.map((statement) => (statement as TS.ExpressionStatement).expression);
  const visit = (node: TS.Node): TS.Node => {
    if (isSuperCall(lowering, node))
      return factory.createParenthesizedExpression([node, ...steps, b.this()].reduce(factory.createComma));
    return ts.isClassLike(node) ? node : ts.visitEachChild(node, visit, lowering.context);
  };
  return statements.map((statement) => visit(statement) as TS.Statement);
}
