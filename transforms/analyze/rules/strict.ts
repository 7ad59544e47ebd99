import type * as TS from 'typescript';
import { components } from '../../../catalogue/components.js';
import * as messages from '../../../catalogue/messages/rules.js';
import type { Context } from '../context.js';
import { declarationOf, unwrap, walk } from '../queries.js';
import { argumentsOf, checkStructCall } from './struct-calls.js';

/** What the device's toolchain refuses although it has one clear meaning, so that it still compiles here. */
export function checkStrict(context: Context): void {
  const { file, report } = context;
  const { ts } = file;
  if (!file.fileName.endsWith('.ets')) return;
  for (const { node } of file.classes) {
    for (const parameter of node.members.filter(ts.isConstructorDeclaration).flatMap((member) => member.parameters)) {
      if (ts.getCombinedModifierFlags(parameter) & ts.ModifierFlags.ParameterPropertyModifier) {
        report(messages.parameterProperty, parameter, parameter.name.getText());
      }
    }
  }
  for (const { build, decorators } of file.structs) {
    const root = build && decorators.has('Entry') ? file.ui.get(build)?.[0] : undefined;
    if (root?.kind === 'element' && components.get(root.name)?.children === 'none') {
      report(messages.entryRoot, root.node, root.name);
    }
  }
  if (file.sourceFile.text.includes('CustomDialogController')) {
    walk(ts, file.sourceFile, (node) => void (ts.isNewExpression(node) && checkDialogBuilder(context, node)));
  }
}

/** `new CustomDialogController({ builder: Ask({ … }) })` passes arguments to a struct as a parent does. */
function checkDialogBuilder(context: Context, { expression: callee, arguments: args }: TS.NewExpression): void {
  const { file, lookup } = context;
  const { ts } = file;
  if (!ts.isIdentifier(callee) || file.scope.globalName(callee) !== 'CustomDialogController') return;
  const builder = argumentsOf(file, args?.[0]).given.get('builder');
  const node = builder && unwrap(ts, builder);
  if (!node || !ts.isCallExpression(node)) return;
  const dialog = declarationOf(file, node.expression, lookup);
  if (dialog?.kind === 'struct') checkStructCall(context, dialog, { node, args: node.arguments, children: undefined });
}
