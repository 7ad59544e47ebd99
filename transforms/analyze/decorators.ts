import type * as TS from 'typescript';
import { words } from '../../catalogue/words.js';
import type { TypeScript } from '../typescript.js';
import type { ArkDecorator, Scope } from './model.js';

export const STORAGE_DECORATORS = new Set(words('StorageLink StorageProp LocalStorageLink LocalStorageProp'));
export const V1_STATE = new Set([...words('State Prop Link ObjectLink Provide Consume'), ...STORAGE_DECORATORS]);
export const V2_STATE = new Set(words('Local Param Event Provider Consumer'));
/** The decorators that say what a field is. */
export const FIELD_ROLES = new Set([...V1_STATE, ...V2_STATE, ...words('BuilderParam Track Trace')]);
export const STRUCT_DECORATORS = new Set(words('Entry Component ComponentV2 CustomDialog Preview Reusable ReusableV2'));

export const ARK_DECORATORS: ReadonlySet<string> = new Set([
  ...FIELD_ROLES,
  ...STRUCT_DECORATORS,
  ...words('Observed ObservedV2 Type Watch Require Once Monitor Computed Concurrent Sendable'),
  ...words('Builder LocalBuilder Styles Extend AnimatableExtend'),
]);

/** Undefined if the decorator is the user's: one that the file declares, or imports from anywhere but ArkUI. */
export function readDecorator(ts: TypeScript, scope: Scope, node: TS.Decorator): ArkDecorator | undefined {
  const call = ts.isCallExpression(node.expression) ? node.expression : undefined;
  const callee = call?.expression ?? node.expression;
  if (!ts.isIdentifier(callee)) return undefined;
  const name = scope.globalName(callee) ?? nameDespiteDeclaration(ts, scope, callee);
  return name && ARK_DECORATORS.has(name) ? { name, node, args: call?.arguments ?? [] } : undefined;
}

function nameDespiteDeclaration(ts: TypeScript, scope: Scope, callee: TS.Identifier): string | undefined {
  const imported = scope.importOf(callee);
  if (imported) return /^@(kit\.ArkUI$|ohos\.arkui\.)/.test(imported.specifier) ? imported.name : undefined;
  // `enum State` or `class Event` cannot be called, so it is not what `@State` or `@Event` means.
  const declaration = scope.resolve(callee);
  return declaration && (ts.isClassLike(declaration) || ts.isEnumDeclaration(declaration)) ? callee.text : undefined;
}
