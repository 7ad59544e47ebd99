// Below ES2022, tsc makes `this` undefined in the static members of a class that has a legacy decorator.
import type * as TS from 'typescript';
import type { Lowering } from '../lowering.js';
import { modifiersOf } from '../nodes.js';

/** Whether that will happen because of one of the user's decorators. */
export function losesStaticThis({ ts, model, options, context }: Lowering, node: TS.ClassLikeDeclaration): boolean {
  if (options.standalone || !context.getCompilerOptions().experimentalDecorators) return false;
  const parameters = node.members.filter(ts.isConstructorDeclaration).flatMap((member) => member.parameters);
  return [node, ...parameters]
    .flatMap(modifiersOf)
    .some((modifier) => ts.isDecorator(modifier) && !model.decorators.has(ts.getOriginalNode(modifier)));
}

/**
 * It must not happen because of ours, which are gone. tsc asks the class as it was written, and needs that node for
 * other things too, so it gets a view of the node without the flag.
 */
export function forgetOurDecorators({ ts }: Lowering, lowered: TS.ClassLikeDeclaration): TS.Node {
  const written = ts.getOriginalNode(lowered);
  if (modifiersOf(lowered).some(ts.isDecorator) || !modifiersOf(written).some(ts.isDecorator)) return lowered;
  const undecorated = new Proxy(written, {
    get: (node, key) =>
      key === 'modifierFlagsCache' ? Reflect.get(node, key) & ~ts.ModifierFlags.Decorator : Reflect.get(node, key),
  });
  return ts.setOriginalNode(lowered, undecorated);
}
