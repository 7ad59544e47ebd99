import { untracked } from '../reactive/index.js';
import { guarded } from './async.js';
import { Listeners, type Listener } from './listeners.js';
import { conditionHolds } from './media-condition.js';
import { partial } from './missing.js';
import { watchSystem } from './system-watch.js';

export function matchMediaSync(media: string): object {
  const listeners = new Listeners();
  const result = (): object => ({ media, matches: untracked(() => conditionHolds(media)) });
  let stop: (() => void) | undefined;
  return partial('MediaQueryListener', {
    media,
    get matches(): boolean {
      return conditionHolds(media);
    },
    on(event: string, listener: Listener): void {
      listeners.on(event, listener);
      stop ??= watchSystem(result, (now) => listeners.emit('change', now));
      // A device tells a new listener the present state, and apps rely on it for their first layout.
      void Promise.resolve().then(() => stop && guarded(() => listener(result() as never)));
    },
    off(event: string, listener?: Listener): void {
      listeners.off(event, listener);
      if (listeners.count('change') > 0) return;
      stop?.();
      stop = undefined;
    },
  });
}
