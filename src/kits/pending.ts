/** Each piece of work that is under way, and whether it waits for the network. */
const pending = /* @__PURE__ */ new Map<Promise<unknown>, boolean>();

/** Longer than any chain of `await` in an app's start-up. Timers cannot be used, as they may be virtual. */
const MICROTASK_TURNS = 300;
/** An app may go on navigating or fetching for ever. */
const MOST_ROUNDS = 200;

/** Marks work that takes real time, such as loading a page, so that a tool can wait for it. */
export function whilePending<T>(work: Promise<T>, { network = false } = {}): Promise<T> {
  const done: Promise<unknown> = Promise.allSettled([work]).then(() => pending.delete(done));
  pending.set(done, network);
  return work;
}

/** Lets the code that is waiting on settled promises run. */
export async function microtaskTurns(): Promise<void> {
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
}

/** Resolves once no platform call is under way and the code that waited for them has run. */
export async function settled({ network = true } = {}): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    await microtaskTurns();
    const awaited = [...pending.keys()].filter((work) => network || !pending.get(work));
    if (awaited.length === 0) return;
    await Promise.all(awaited);
  }
}
