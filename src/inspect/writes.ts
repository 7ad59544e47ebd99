import { CELL, RENDERS, type Subscriber, type Subscribers } from '../reactive/graph.js';
import { interceptWrites } from '../reactive/notify.js';
import { runningJob } from '../reactive/scheduler.js';
import { Cell } from '../view/cell.js';

/** Why a subscriber was queued. */
export interface Cause {
  /** What the program wrote. */
  readonly written: Subscribers;
  /** What passed it on to the subscriber: the same, or a variable on the way. A loop item or a builder argument, where a device stops, stays. */
  readonly through: Subscribers;
  readonly place: string | undefined;
}

/** Turns a stack into the place of its first frame in the program. */
export type Locate = (stack: string) => string | undefined;

export function firstEtsFrame(stack: string): string | undefined {
  return /[^/\\(\s]+\.ets:\d+:\d+/.exec(stack)?.[0];
}

function callerStack(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 30;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  // A compiled setter maps to the field's declaration; the write is in its caller.
  return stack.replace(/^\s*at (?:[^\s(]+\.)?set\b.*\n/gm, '');
}

/** Follows each write of the program to the subscribers that it queues, also by way of arguments and loop items. */
export class WriteLog {
  readonly #causes = new WeakMap<Subscriber, Cause>();
  /** The write being handed on. */
  #current: Cause | undefined;
  #latest: Cause | undefined;

  constructor(locate: Locate) {
    interceptWrites((list, invalidate) => {
      const outer = this.#current;
      const job = runningJob();
      const relayed = job && job.flags & RENDERS ? this.#causes.get(job) : undefined;
      // A program cannot write a loop's item, so one that a host has refreshed follows from the write before.
      const origin = outer ?? relayed ?? (list instanceof Cell ? this.#latest : undefined);
      const cause = origin
        ? { ...origin, through: origin.through.flags === CELL ? origin.through : list }
        : { written: list, through: list, place: locate(callerStack()) };
      this.#current = cause;
      if (!origin) this.#latest = cause;
      for (let edge = list.first; edge; edge = edge.next) this.#causes.set(edge.reader, cause);
      invalidate(list);
      this.#current = outer;
    });
  }

  causeOf(subscriber: Subscriber): Cause | undefined {
    return this.#causes.get(subscriber);
  }

  stop(): void {
    interceptWrites(undefined);
  }
}
