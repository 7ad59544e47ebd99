import { untracked } from '../reactive/index.js';
import { onSystemChange } from '../state/system.js';

/** Calls `changed` whenever a change of the system's settings alters what `read` gives. */
export function watchSystem<Value>(read: () => Value, changed: (value: Value) => void): () => void {
  let last = JSON.stringify(untracked(read));
  return onSystemChange(() => {
    const value = untracked(read);
    if (JSON.stringify(value) === last) return;
    last = JSON.stringify(value);
    changed(value);
  });
}
