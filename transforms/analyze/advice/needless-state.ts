import type * as TS from 'typescript';
import { components } from '../../../catalogue/components.js';
import * as messages from '../../../catalogue/messages/advice.js';
import type { Context } from '../context.js';
import type { FieldModel, FileModel } from '../model.js';
import { declarationOf, isFunctionLiteral, ownerOf, twoWayTarget, walk, withWrappers } from '../queries.js';
import { LOOPS } from '../ui.js';
import { READERS } from './paths.js';
import type { Usage, Use } from './usage.js';

/** Decorators that cost a device something and give nothing back. */
export function adviseOnNeedlessState(context: Context, usages: readonly Usage[]): void {
  const mentionedElsewhere = membersOfUnknownThis(context.file);
  for (const usage of usages) if (!usage.escapes) adviseOnStruct(context, usage, mentionedElsewhere);
}

function adviseOnStruct(context: Context, usage: Usage, mentionedElsewhere: ReadonlySet<string>): void {
  const { file, report } = context;
  const shown = fieldsMaybeShown(file, usage);
  for (const field of usage.struct.fields) {
    const { name, node, role } = field;
    if (!role || mentionedElsewhere.has(name)) continue;
    const mayChange = (): boolean => usage.usesOf(field).some((use) => mayChangeIt(context, usage, use));
    if (role.name === 'Prop') {
      const shape = usage.shapeAt(field);
      const mend = shape.class ? `@ObjectLink, with '${shape.class.name}' marked @Observed` : '@Link';
      if ((shape.class ?? shape.item?.().class) && !mayChange())
        report(messages.propNeverWritten, node.name, name, mend);
    } else if (role.name === 'State' || role.name === 'Local') {
      if (field.decorators.has('Watch')) continue;
      if (!shown.has(field)) {
        // An object that is handed on carries its observation with it.
        const isShared = (use: Use): boolean =>
          !use.isWrite && !use.method && use.path.length === 0 && mayChangeIt(context, usage, use);
        if (!usage.usesOf(field).some(isShared)) report(messages.stateNeverShown, node.name, name, role.name);
      } else if (isSelfContained(file, usage, field) && !mayChange()) {
        report(messages.stateNeverChanged, node.name, name, role.name);
      }
    }
  }
}

/** Errs on the side of shown: all that UI, dialogs, getters and monitors mention outside event handlers. */
function fieldsMaybeShown(file: FileModel, usage: Usage): Set<FieldModel> {
  const { ts } = file;
  const { struct } = usage;
  const roots: TS.Node[] = [];
  const shown = new Set<FieldModel>();
  for (const { node, decorators } of struct.methods) {
    if (node === struct.build || file.declarations.has(node) || decorators.has('Computed')) roots.push(node);
    for (const path of decorators.get('Monitor')?.args ?? []) {
      const field = ts.isStringLiteralLike(path) && struct.fieldsByName.get(path.text.split('.')[0]);
      if (field) shown.add(field);
    }
  }
  walk(ts, struct.node, (node) => {
    if (file.ui.has(node) || (ts.isPropertyAssignment(node) && node.name.getText() === 'builder')) roots.push(node);
    if (ts.isPropertyDeclaration(node) && node.initializer && isFunctionLiteral(ts, node.initializer)) roots.push(node);
  });
  const isHandler = ({ parent }: TS.Node): boolean =>
    ts.isCallExpression(parent) &&
    ts.isPropertyAccessExpression(parent.expression) &&
    /^on[A-Z]/.test(parent.expression.name.text);
  for (const use of usage.usesFrom(roots, (literal) => !isHandler(literal))) shown.add(use.field);
  return shown;
}

/** A global builder's `this` is whichever struct calls it. */
function membersOfUnknownThis(file: FileModel): Set<string> {
  const { ts } = file;
  const names = new Set<string>();
  for (const { node: holder, owner } of [...file.builders, ...file.styles]) {
    if (owner) continue;
    walk(ts, holder, (node) => {
      if (ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword) {
        if (!ownerOf(file, node)) names.add(node.name.text);
      }
    });
  }
  return names;
}

/** Whether nothing outside the struct can hold, and so change, the field's value. */
function isSelfContained({ ts }: FileModel, usage: Usage, field: FieldModel): boolean {
  const shape = usage.shapeAt(field);
  const value = field.node.initializer;
  if (shape.isAtom) return true;
  return !!value && ts.isArrayLiteralExpression(value) && value.elements.length > 0 && !!shape.item?.().isAtom;
}

function mayChangeIt({ file, lookup }: Context, usage: Usage, use: Use): boolean {
  const { ts } = file;
  const outer = withWrappers(ts, use.node);
  const { parent } = outer;
  if (use.isWrite || twoWayTarget(file, outer as TS.Expression)) return true;
  if (ts.isIdentifier(use.root) && use.root.text === `$${use.field.name}`) return true;
  const isAtom = usage.shapeAt(use.field, use.path).isAtom;
  if (use.method) return !isAtom && !READERS.has(use.method);
  const call = ts.isPropertyAssignment(parent) ? parent.parent.parent : parent;
  const callee = ts.isCallExpression(call) ? call.expression : undefined;
  const global = (callee && ts.isIdentifier(callee) && file.scope.globalName(callee)) || '';
  const isBuiltIn = components.has(global) || LOOPS.has(global);
  if (callee && ts.isPropertyAssignment(parent) && !isBuiltIn) {
    const target = declarationOf(file, callee, lookup);
    const role = target?.kind === 'struct' ? target.fieldsByName.get(parent.name.getText())?.role?.name : undefined;
    if (role === 'Prop') return false;
    const mayLink = target?.kind === 'struct' ? role === 'Link' : !ts.isPropertyAccessExpression(callee);
    if (mayLink && use.path.length === 0) return true;
  }
  if (isAtom || isBuiltIn) return false;
  // An object that is handed to other code may be changed there.
  const isStored = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const isPassed = ts.isCallExpression(parent) || ts.isNewExpression(parent) || ts.isReturnStatement(parent);
  return isStored || isPassed || ts.isObjectLiteralElement(parent) || ts.isArrayLiteralExpression(parent);
}
