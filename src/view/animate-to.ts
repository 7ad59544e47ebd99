import { flush } from '../reactive/scheduler.js';
import type { AnimationOptions } from './host.js';
import { activeHost } from './mount.js';

/** Animates what `change` does to the UI. Changes made before the call are applied first, without animation. */
export function animateTo(options: AnimationOptions | undefined, change: () => void): void {
  const host = activeHost();
  if (!host) return change();
  flush();
  host.animate(options ?? {}, () => {
    change();
    flush();
  });
}
