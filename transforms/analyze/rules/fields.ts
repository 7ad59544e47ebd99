import type * as TS from 'typescript';
import * as messages from '../../../catalogue/messages/rules.js';
import type { Context } from '../context.js';
import { V1_STATE, V2_STATE } from '../decorators.js';
import type { ClassModel, FieldModel, FileModel, StructModel } from '../model.js';
import { builderOf, isFunctionLiteral, memberOfThis, unwrap } from '../queries.js';
import { alternativesOf, baseOf, classOfType, isPrimitiveType, mayBeUndefined } from '../types.js';

/** Each struct field's initial value, type and watcher. */
export function checkFields(context: Context): void {
  for (const struct of context.file.structs) {
    for (const field of struct.fields) {
      const role = field.role?.name;
      if (!role || field.isStatic) continue;
      if (role === 'BuilderParam') checkBuilderParam(context, struct, field);
      else if (struct.v2 && V2_STATE.has(role)) checkV2Value(context, field, role);
      else if (!struct.v2 && V1_STATE.has(role)) {
        checkV1Value(context, field, role);
        checkV1Type(context, field, role);
        checkWatch(context, struct, field);
      }
    }
  }
}

function checkV1Value({ file, report }: Context, { name, node, decorators }: FieldModel, role: string): void {
  if (role === 'Link' || role === 'ObjectLink') {
    if (node.initializer) report(messages.forbiddenInitialiser, node.name, role, name);
    return;
  }
  const isSupplied = decorators.has('Require') && (role === 'State' || role === 'Provide');
  const isOptional = role === 'Prop' || role === 'Consume' || isSupplied || file.isDeclarationFile;
  if (!node.initializer && !isOptional) report(messages.missingInitialiser, node.name, role, name);
}

function checkV2Value({ file, report }: Context, { name, node, decorators }: FieldModel, role: string): void {
  if (node.initializer || role === 'Event' || file.isDeclarationFile) return;
  if (role !== 'Param') {
    if (!node.questionToken && !mayBeUndefined(file, node.type))
      report(messages.startsUndefined, node.name, role, name);
  } else if (!decorators.has('Require')) report(messages.paramWithoutValue, node.name, name);
}

function checkV1Type({ file, lookup, report }: Context, { name, node }: FieldModel, role: string): void {
  const { ts } = file;
  if (!node.type) return report(messages.stateWithoutType, node.name, role, name);
  const types = alternativesOf(ts, node.type);
  if (node.initializer && isFunctionLiteral(ts, unwrap(ts, node.initializer))) {
    report(messages.functionInState, node.name, role, name);
  }
  if (role === 'ObjectLink' && types.some((type) => isPrimitiveType(file, type))) {
    report(messages.objectLinkPrimitive, node.name, name);
  }
  for (const type of types) {
    const model = classOfType(file, type, lookup);
    if (!model) continue;
    if (model.observed === 'v2') report(messages.v2ClassInV1State, node.name, role, name, model.name);
    else if (role === 'ObjectLink' && !mayBeObserved(file, model)) {
      report(messages.objectLinkUnobserved, node.name, name, model.name);
    }
  }
}

/** A subclass may inherit the mark, and `UIUtils.makeV1Observed` does without it. */
function mayBeObserved({ ts, bridged }: FileModel, model: ClassModel): boolean {
  return model.decorators.has('Observed') || !!baseOf(ts, model.node) || bridged.source.includes('makeV1Observed');
}

function checkWatch({ file, report }: Context, struct: StructModel, field: FieldModel): void {
  const { ts } = file;
  const argument = field.decorators.get('Watch')?.args[0];
  if (!argument || !ts.isLiteralExpression(argument)) return;
  const method = struct.methodsByName.get(argument.text);
  if (!method || !ts.isMethodDeclaration(method.node)) {
    report(messages.unknownWatchMethod, argument, argument.text, struct.name);
  }
}

function checkBuilderParam(context: Context, struct: StructModel, { name, node }: FieldModel): void {
  const { ts } = context.file;
  const value = node.initializer;
  if (!value || mayBeBuilder(context, struct, value)) return;
  const isEmpty = ts.isArrowFunction(value) && ts.isBlock(value.body) && value.body.statements.length === 0;
  context.report(isEmpty ? messages.emptyBuilderParamDefault : messages.builderParamDefault, node.name, name);
}

function mayBeBuilder({ file }: Context, struct: StructModel, written: TS.Expression): boolean {
  const { ts, scope } = file;
  const value = unwrap(ts, written);
  if (builderOf(file, value)) return true;
  if (isFunctionLiteral(ts, value) || ts.isLiteralExpression(value)) return false;
  const member = memberOfThis(ts, value);
  if (member !== undefined) return struct.fieldsByName.has(member);
  const declaration = ts.isIdentifier(value) ? scope.resolve(value) : undefined;
  if (declaration && ts.isVariableDeclaration(declaration)) {
    return !declaration.initializer || !isFunctionLiteral(ts, declaration.initializer);
  }
  return !declaration || !ts.isFunctionDeclaration(declaration);
}
