let latest: string | undefined;

/** Notes a call that a device would have carried out: one that the runtime lacks, or a request with the network off. */
export function noteRefusal(what: string | undefined): void {
  latest = what;
}

export function latestRefusal(): string | undefined {
  return latest;
}

const MOST_AT_ONCE = 200;
const PAUSE_MS = 1000;
let sinceLastPause = 0;

/** Rejects with a refusal. An app may retry whenever a call fails, so after many, time must pass before the next. */
export function refuse(error: unknown): Promise<never> {
  if (++sinceLastPause <= MOST_AT_ONCE) return Promise.reject(error);
  return new Promise((_, reject) =>
    setTimeout(() => {
      sinceLastPause = 0;
      reject(error);
    }, PAUSE_MS),
  );
}
