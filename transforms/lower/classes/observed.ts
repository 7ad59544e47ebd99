import type * as TS from 'typescript';
import type { ClassModel } from '../../analyze/model.js';
import { memberOfThis } from '../../analyze/queries.js';
import { baseOf } from '../../analyze/types.js';
import { holdsPrimitive, type Typed } from '../expressions/declared-types.js';
import type { Lowering } from '../lowering.js';
import { variableName } from '../names.js';
import { hasModifier } from '../nodes.js';
import type { ClassParts } from './class.js';
import { constructorOf, parameterProperties } from './constructor.js';

type Marks = 'track' | 'trace' | undefined;

interface ObservedField {
  readonly name: string;
  readonly node: Typed;
  readonly isStatic?: boolean;
}

/** Gives each observed field of an `@Observed` or `@ObservedV2` class a getter, a setter and a subscriber list. */
export function describeObserved(lowering: Lowering, parts: ClassParts, model: ClassModel): void {
  const { ts, factory, b } = lowering;
  const marks =
    model.observed === 'v2'
      ? 'trace'
      : model.fields.some(({ decorators }) => decorators.has('Track'))
        ? 'track'
        : undefined;
  const fields = observedFields(lowering, model, marks);
  const storage = fields.map((field) => addAccessors(lowering, parts, field, marks));

  const witness = storage[fields.findIndex(({ isStatic }) => !isStatic)];
  const types = model.fields.flatMap(({ name, decorators }) => {
    const type = decorators.get('Type')?.args[0];
    return type ? [[name, b.thunk(lowering.expression(type))] as const] : [];
  });
  const description = b.object({
    fields: b.array(fields.filter(({ isStatic }) => !isStatic).map(({ name }) => name)),
    owns:
      witness &&
      b.arrow(['object'], b.binary(factory.createPrivateIdentifier(witness), ts.SyntaxKind.InKeyword, b.id('object'))),
    marks,
    optional: fields.some((field) => mayBeAbsent(lowering, model, field)) || undefined,
    types: types.length > 0 ? b.entries(types) : undefined,
  });
  parts.members.push(b.staticBlock([lowering.ark('observed', parts.staticSelf(), description)], true));

  const base = baseOf(ts, model.node)?.expression;
  if (!base || model.observed !== 'v1') return;
  if (ts.isIdentifier(base) && base.text === 'Array' && !lowering.model.scope.resolve(base))
    parts.base = lowering.helper('ObservedArray');
  parts.setup.push(b.statement(lowering.ark('adopt', b.this())));
}

function observedFields(lowering: Lowering, model: ClassModel, marks: Marks): ObservedField[] {
  const { ts } = lowering;
  const { AbstractKeyword, AccessorKeyword, DeclareKeyword } = ts.SyntaxKind;
  const mark = marks === 'trace' ? 'Trace' : 'Track';
  const declared = model.fields.filter(
    ({ node, isStatic, decorators }) =>
      (marks ? decorators.has(mark) : true) &&
      (!isStatic || marks === 'trace') &&
      !ts.isPrivateIdentifier(node.name) &&
      ![AbstractKeyword, AccessorKeyword, DeclareKeyword].some((kind) => hasModifier(node, kind)),
  );
  const parameters = parameterProperties(lowering, constructorOf(lowering, model.node.members))
    .filter(
      (node) => !marks || node.modifiers?.some((modifier) => lowering.model.decorators.get(modifier)?.name === mark),
    )
    .map((node) => ({ name: node.name.text, node }));
  return [...parameters, ...declared];
}

/** Whether an instance may lack the key: it is optional, or neither an initialiser nor the constructor assigns it. */
function mayBeAbsent(lowering: Lowering, model: ClassModel, { name, node, isStatic }: ObservedField): boolean {
  const { ts } = lowering;
  if (isStatic || !ts.isPropertyDeclaration(node)) return false;
  if (node.initializer || node.questionToken) return node.questionToken !== undefined;
  const assigns = (statement: TS.Statement): boolean =>
    ts.isExpressionStatement(statement) &&
    ts.isBinaryExpression(statement.expression) &&
    statement.expression.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    memberOfThis(ts, statement.expression.left) === name;
  return !constructorOf(lowering, model.node.members)?.body?.statements.some(assigns);
}

/** Returns the private name that holds the value. */
function addAccessors(
  lowering: Lowering,
  parts: ClassParts,
  { name, node, isStatic }: ObservedField,
  marks: Marks,
): string {
  const { ts, b } = lowering;
  const storage = parts.privateNames.fresh(`#${variableName(name)}`);
  const list = parts.privateNames.fresh(`${storage}Subscribers`);
  const owner = (): TS.Expression => (isStatic ? parts.self() : b.this());
  const stored = (): TS.Expression => b.private(owner(), storage);
  const isPrimitive = holdsPrimitive(lowering.model, node);
  const value = b.id('value');

  const createList = marks === 'trace' ? 'tracedSubscribers' : marks === 'track' ? 'trackedSubscribers' : 'subscribers';
  const subscribers = b.binary(
    b.private(owner(), list),
    ts.SyntaxKind.QuestionQuestionEqualsToken,
    lowering.ark(createList, owner(), name),
  );
  const get = [
    b.if(lowering.ark('tracking'), b.statement(lowering.ark('track', subscribers))),
    b.return(isPrimitive ? stored() : lowering.ark(marks === 'trace' ? 'observeTraced' : 'observe', stored())),
  ];
  const differs = isPrimitive
    ? b.binary(value, ts.SyntaxKind.ExclamationEqualsEqualsToken, stored())
    : lowering.ark('replaces', value, stored());
  const change = [
    b.statement(b.assign(stored(), value)),
    b.statement(lowering.ark('notify', b.private(owner(), list))),
  ];
  const set = [b.if(differs, b.block(change, false))];

  const origin = (node as TS.NamedDeclaration).name!;
  const accessors = b.accessors(b.key(name), get, set, isStatic).map((accessor) => b.at(origin, accessor));
  parts.members.push(b.privateField(storage, isStatic), b.privateField(list, isStatic), ...accessors);
  if (isStatic) parts.staticAccessors.add(node);
  return storage;
}
