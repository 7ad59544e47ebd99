import { components } from '../../../catalogue/components.js';
import * as messages from '../../../catalogue/messages/rules.js';
import { excerpt, type Context } from '../context.js';
import type { ClassModel, StructModel } from '../model.js';
import { declarationOf } from '../queries.js';
import { baseOf } from '../types.js';
import { LOOPS } from '../ui.js';

/** The shape of each struct, class and style. */
export function checkDeclarations(context: Context): void {
  const { file, report } = context;
  const { ts } = file;
  const [entry, ...otherEntries] = file.structs.filter((struct) => struct.decorators.has('Entry'));
  for (const other of otherEntries) report(messages.secondEntry, other.decorators.get('Entry')!.node, entry.name);
  for (const struct of file.structs) checkStruct(context, struct);
  for (const owner of [...file.structs, ...file.classes]) checkClassLike(context, owner);
  for (const { kind, name, node, decorator } of file.styles) {
    if (kind === 'style' && node.parameters.length > 0) report(messages.stylesParameter, node.parameters[0], name);
    if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) {
      report(messages.exportedStyle, node.name ?? node, decorator.name, name);
    }
  }
}

function checkStruct({ file, report }: Context, { name, node, build, decorators }: StructModel): void {
  const { ts } = file;
  const at = node.name ?? node;
  if (components.has(name) || LOOPS.has(name)) report(messages.builtInName, at, name);
  if (!['Component', 'ComponentV2', 'CustomDialog'].some((kind) => decorators.has(kind))) {
    report(messages.missingComponentDecorator, at, name);
  }
  const isAmbient = file.isDeclarationFile || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient;
  if (!build?.body && !isAmbient) report(messages.missingBuild, at, name);
  if (build && (build.parameters.length > 0 || file.declarations.has(build))) {
    report(messages.buildSignature, build.name);
  }
  for (const member of node.members)
    if (ts.isConstructorDeclaration(member)) report(messages.structConstructor, member);
}

function checkClassLike({ file, lookup, report }: Context, owner: StructModel | ClassModel): void {
  const { ts } = file;
  const base = baseOf(ts, owner.node);
  if (base && (owner.kind === 'struct' || declarationOf(file, base.expression, lookup)?.kind === 'struct')) {
    report(messages.structInheritance, base, owner.name, excerpt(file, base));
  }
  const computed = owner.methods.filter(({ decorators, node }) => decorators.has('Computed') && ts.isGetAccessor(node));
  for (const { name, node, isStatic } of owner.methods) {
    if (ts.isSetAccessor(node) && computed.some((getter) => getter.name === name && getter.isStatic === isStatic)) {
      report(messages.computedSetter, node.name, name);
    }
  }
}
