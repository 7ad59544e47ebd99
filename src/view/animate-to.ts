import { canFlush, flush, wrapNextUpdates } from '../reactive/scheduler.js';
import type { AnimationOptions } from './host.js';
import { activeHost } from './mount.js';

/** Animates what `change` does to the UI. Changes made before the call are applied first, without animation. */
export function animateTo(options: AnimationOptions | undefined, change: () => void): void {
  const host = activeHost();
  if (!host) return change();
  if (!canFlush()) {
    // Called from a monitor, a watcher or a hook in the middle of an update, whose remainder is what animates.
    change();
    return wrapNextUpdates((update) => host.animate(options ?? {}, update));
  }
  flush();
  host.animate(options ?? {}, () => {
    change();
    flush();
  });
}
