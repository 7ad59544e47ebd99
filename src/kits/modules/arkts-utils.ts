import { enumeration } from '../enumeration.js';
import { partial, partialClass } from '../missing.js';

const named = new Map<string, AsyncLock>();

/** Every holder has it alone, which a shared lock allows too. */
class AsyncLock {
  #last: Promise<unknown> = Promise.resolve();

  constructor(readonly name = '') {}

  static request(name: string): AsyncLock {
    if (!named.has(name)) named.set(name, new AsyncLock(name));
    return named.get(name)!;
  }

  lockAsync(work: () => unknown): Promise<unknown> {
    return (this.#last = Promise.allSettled([this.#last]).then(() => work()));
  }
}

export default partial('@arkts.utils', {
  locks: partial('@arkts.utils.locks', {
    AsyncLock: partialClass('AsyncLock', AsyncLock),
    AsyncLockMode: enumeration('SHARED EXCLUSIVE', 1),
  }),
  ASON: partial('@arkts.utils.ASON', { parse: JSON.parse, stringify: JSON.stringify }),
});
