// For hosts to call from `set`.
import { afterFlush } from '../reactive/scheduler.js';
import { currentScope } from './block.js';

export function onAppear(handler: unknown): void {
  const scope = currentScope();
  let present = true;
  scope.onDispose(() => (present = false));
  afterFlush(() => present && scope.call(handler));
}

export function onDisAppear(handler: unknown): void {
  const scope = currentScope();
  scope.onDispose(() => scope.call(handler));
}
