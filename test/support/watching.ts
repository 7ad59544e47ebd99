import { vi } from 'vitest';

const TRIES_BETWEEN_EDITS = 30;

/**
 * Makes an edit, and waits until `check` no longer throws. A watcher may report its first build a moment before it
 * watches, so the edit is made again until it is seen.
 */
export async function editUntil(edit: () => void, check: () => unknown): Promise<void> {
  let tries = 0;
  await vi.waitFor(
    () => {
      if (tries++ % TRIES_BETWEEN_EDITS === 0) edit();
      return check();
    },
    { timeout: 100_000, interval: 100 },
  );
}
