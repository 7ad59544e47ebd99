import type * as TS from 'typescript';
import * as messages from '../../../catalogue/messages/rules.js';
import { excerpt, type Context } from '../context.js';
import { STORAGE_DECORATORS } from '../decorators.js';
import type { FileModel, StructModel, UiCall } from '../model.js';
import { fieldOf, ownerOf, twoWayTarget, unwrap } from '../queries.js';
import { alternativesOf } from '../types.js';

type StructCall = Pick<UiCall, 'node' | 'args' | 'children'>;

/** What a parent passes to a struct, and where it uses it. */
export function checkStructCall(context: Context, struct: StructModel, call: StructCall): void {
  const { file, report } = context;
  const owner = ownerOf(file, call.node);
  const parent = owner?.kind === 'struct' ? owner : undefined;
  const { given, isComplete } = argumentsOf(file, call.args[0]);
  for (const [name, value] of given) {
    const field = struct.fieldsByName.get(name);
    if (!field) continue;
    const role = field.role?.name;
    const at = value.parent;
    if (role === 'Link') {
      if (parent?.v2) report(messages.linkFromV2, at, struct.name, name);
      else checkLinkSource(context, name, value);
    } else if (!acceptsArgument(struct, role)) {
      const kind = role ? `@${role}` : 'undecorated';
      report(messages.forbiddenArgument, at, struct.name, kind, name, struct.v2 ? '@Param' : '@Prop or a @Link');
    }
    if (given.has(`$${name}`) && twoWayTarget(file, value)) report(messages.twoWayWithEvent, at, name);
  }
  for (const { name, role, decorators } of isComplete ? struct.fields : []) {
    if (given.has(name) || (role?.name === 'BuilderParam' && call.children)) continue;
    const reason = ['Link', 'ObjectLink', 'Require'].find((decorator) => decorators.has(decorator));
    if (reason) report(messages.missingArgument, call.node, struct.name, reason, name);
  }
  if (call.children) checkTrailingClosure(context, struct, call);
  checkReuse(context, struct, call, parent);
}

/** The named values of a struct's argument. It is complete if nothing else can be in it. */
export function argumentsOf({ ts }: FileModel, argument: TS.Expression | undefined) {
  const given = new Map<string, TS.Expression>();
  const literal = argument && unwrap(ts, argument);
  if (!literal || !ts.isObjectLiteralExpression(literal)) return { given, isComplete: !literal };
  let isComplete = true;
  for (const property of literal.properties) {
    if (ts.isShorthandPropertyAssignment(property)) given.set(property.name.text, property.name);
    else if (ts.isPropertyAssignment(property) && !ts.isComputedPropertyName(property.name)) {
      given.set(property.name.text, property.initializer);
    } else isComplete = false;
  }
  return { given, isComplete };
}

function acceptsArgument(struct: StructModel, role: string | undefined): boolean {
  if (role === undefined) return !struct.v2;
  return !STORAGE_DECORATORS.has(role) && !['Consume', 'Local', 'Provider', 'Consumer'].includes(role);
}

function checkLinkSource({ file, report }: Context, name: string, value: TS.Expression): void {
  const { ts } = file;
  const source = unwrap(ts, value);
  const field = fieldOf(file, source);
  if (field?.isState) return;
  const isPart = !field && (ts.isPropertyAccessExpression(source) || ts.isElementAccessExpression(source));
  const isVariable = !field && ts.isIdentifier(source) && source.text !== 'undefined';
  // A global builder's `this`, or its by-reference parameter, may well stand for a state variable.
  if ((isPart || isVariable) && !ownerOf(file, source)) return;
  const message = isPart || isVariable ? messages.linkToNonVariable : messages.linkSource;
  report(message, value, name, excerpt(file, value));
}

function checkTrailingClosure({ file, report }: Context, struct: StructModel, call: StructCall): void {
  const { ts } = file;
  const slots = struct.fields.filter((field) => field.role?.name === 'BuilderParam');
  if (slots.length !== 1) return report(messages.trailingClosure, call.node, struct.name, slots.length || 'none');
  const [type] = alternativesOf(ts, slots[0].node.type);
  if (
    type &&
    ts.isFunctionTypeNode(type) &&
    type.parameters.some((each) => !each.questionToken && !each.dotDotDotToken)
  ) {
    report(messages.trailingClosureParameters, call.node, slots[0].name);
  }
}

function checkReuse({ file, report }: Context, struct: StructModel, call: StructCall, parent?: StructModel): void {
  const { ts } = file;
  if (struct.decorators.has('Reusable') && parent?.v2) {
    report(messages.reusableParent, call.node, struct.name, 'Reusable', 'ComponentV2');
  }
  if (!struct.decorators.has('ReusableV2')) return;
  if (parent && !parent.v2) report(messages.reusableParent, call.node, struct.name, 'ReusableV2', 'Component');
  const taker = ts.findAncestor(call.node, (node) => file.ui.has(node))?.parent;
  const callee = taker && ts.isCallExpression(taker) ? taker.expression : undefined;
  if (callee && ts.isPropertyAccessExpression(callee) && callee.name.text === 'template') {
    report(messages.reusableInTemplate, call.node, struct.name);
  }
}
