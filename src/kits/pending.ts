const pending = /* @__PURE__ */ new Set<Promise<unknown>>();

/** Marks work that takes real time, such as loading a page, so that a tool can wait for it. */
export function whilePending<T>(work: Promise<T>): Promise<T> {
  const done: Promise<unknown> = Promise.allSettled([work]).then(() => pending.delete(done));
  pending.add(done);
  return work;
}

/** Longer than any chain of `await` in an app's start-up. Timers cannot be used, as they may be virtual. */
const MICROTASK_TURNS = 300;
/** An app may go on navigating or fetching for ever. */
const MOST_ROUNDS = 200;

/** Resolves once no platform call is under way and the code that waited for them has run. */
export async function settled(): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
    if (pending.size === 0) return;
    await Promise.all(pending);
  }
}
