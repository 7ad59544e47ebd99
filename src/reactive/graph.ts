// The dependency graph has two kinds of node, joined by alien-signals' doubly linked edges:
//   Subscribers  the readers of one property; `flags` holds its kind
//   Subscriber   something that reads; `flags` holds its state
import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system';

/** A V1 state variable. */
export const VARIABLE = 1;
/** A V2 state variable, a @Trace field, or a collection in one. */
export const TRACED = 2;
/** A @Track field. */
export const TRACKED = 4;
/** Any other property, index or key. */
export const PROPERTY = 8;
/** A loop item or a builder argument. */
export const CELL = 16;

export const QUEUED = 1;
export const DISPOSED = 2;
/** It evaluates part of the UI. */
export const RENDERS = 4;
/** Its last run read the item of its own row, for which it has no edge. */
export const READS_ITEM = 32;

export class Subscribers implements ReactiveNode {
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;

  constructor(
    public flags: number,
    readonly owner: object | undefined,
    readonly key: unknown,
  ) {}

  /** The last reader has left. */
  release(): void {}
}

const { link, unlink } = /* @__PURE__ */ createReactiveSystem({
  update: () => false,
  notify: () => {},
  unwatched: (list) => (list as Subscribers).release(),
});

let active: Subscriber | undefined;
let version = 0;

export abstract class Subscriber implements ReactiveNode {
  deps: Link | undefined = undefined;
  depsTail: Link | undefined = undefined;
  flags = 0;

  /** Something it read has changed. This must not run user code: the list is being walked. */
  abstract invalidate(list: Subscribers): void;

  depend(list: Subscribers): void {
    link(list, this, version);
  }

  /** Starts recording reads. Give the result to {@link endRun}. */
  beginRun(): Subscriber | undefined {
    this.depsTail = undefined;
    return setActive(this);
  }

  /** Drops whatever this run did not read. */
  endRun(outer: Subscriber | undefined): void {
    setActive(outer);
    let stale = this.depsTail === undefined || this.flags & DISPOSED ? this.deps : this.depsTail.nextDep;
    while (stale !== undefined) stale = unlink(stale, this);
  }

  /** Whether it depends on a V1 variable that passes the test. */
  hasReadVariable(test: (variable: Subscribers) => boolean): boolean {
    for (let edge = this.deps; edge; edge = edge.nextDep) {
      if ((edge.dep as Subscribers).flags === VARIABLE && test(edge.dep as Subscribers)) return true;
    }
    return false;
  }

  dispose(): void {
    this.flags |= DISPOSED;
    let edge = this.deps;
    while (edge !== undefined) edge = unlink(edge, this);
  }
}

export function setActive(subscriber: Subscriber | undefined): Subscriber | undefined {
  const outer = active;
  active = subscriber;
  // Only ever compared for equality, and kept small so that it stays an unboxed integer.
  version = (version + 1) & 0x3fffffff;
  return outer;
}

export function activeSubscriber(): Subscriber | undefined {
  return active;
}

/** Changes whenever another subscriber becomes the active one. */
export function runVersion(): number {
  return version;
}

export function tracking(): boolean {
  return active !== undefined;
}

export function track(list: Subscribers): void {
  active?.depend(list);
}

export function untracked<T>(read: () => T): T {
  const outer = setActive(undefined);
  try {
    return read();
  } finally {
    setActive(outer);
  }
}

export function* dependenciesOf(subscriber: Subscriber): Generator<Subscribers> {
  for (let edge = subscriber.deps; edge; edge = edge.nextDep) yield edge.dep as Subscribers;
}

export function subscribers(owner: object, key: unknown): Subscribers {
  return new Subscribers(PROPERTY, owner, key);
}

export function trackedSubscribers(owner: object, key: unknown): Subscribers {
  return new Subscribers(TRACKED, owner, key);
}

export function tracedSubscribers(owner: object, key: unknown): Subscribers {
  return new Subscribers(TRACED, owner, key);
}

/** `Card.title`, for messages. */
export function nameOf({ owner, key }: Subscribers): string {
  const type = typeof owner === 'function' ? owner : owner?.constructor;
  return (type?.name ? `${type.name}.` : '') + (typeof key === 'symbol' ? key.description : String(key));
}
