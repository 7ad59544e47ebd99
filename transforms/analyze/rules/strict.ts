import { components } from '../../../catalogue/components.js';
import * as messages from '../../../catalogue/messages/rules.js';
import type { Context } from '../context.js';

/** What the device's toolchain refuses although it has one clear meaning, so that it still compiles here. */
export function checkStrict({ file, report }: Context): void {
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
}
