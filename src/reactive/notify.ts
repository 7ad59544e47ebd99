import { untracked, type Subscribers } from './graph.js';

type WriteListener = (list: Subscribers, invalidate: (list: Subscribers) => void) => void;

let listener: WriteListener | undefined;
let reactions: (() => void)[] | undefined;

/** Lets a tool see each write. It must pass the list on to `invalidate`. */
export function interceptWrites(next: WriteListener | undefined): void {
  listener = next;
}

/** Makes writes that nobody hears of. */
export function silently<T>(write: () => T): T {
  const outer = listener;
  listener = () => {};
  try {
    return write();
  } finally {
    listener = outer;
  }
}

function invalidateAll(list: Subscribers): void {
  for (let edge = list.first; edge !== undefined; edge = edge.next) edge.reader.invalidate(list);
}

/** Invalidates a list's readers. Follow the last mark of a change with {@link react}. */
export function mark(list: Subscribers | undefined): void {
  if (list === undefined) return;
  if (listener === undefined) invalidateAll(list);
  else listener(list, invalidateAll);
}

/** Asks for a call as soon as the current change is complete, as @Watch needs. */
export function whenChanged(reaction: () => void): void {
  if (!(reactions ??= []).includes(reaction)) reactions.push(reaction);
}

export function react(): void {
  if (reactions === undefined) return;
  const due = reactions;
  reactions = undefined;
  for (const reaction of due) untracked(reaction);
}

export function notify(list: Subscribers | undefined): void {
  if (list === undefined) return;
  mark(list);
  react();
}
