// The dependency graph:
//   Subscribers  the readers of one property; `flags` holds its kind
//   Subscriber   something that reads; `flags` holds its state
//   Edge         one read. It is in the property's list, which is doubly linked so that leaving costs O(1),
//                and in the reader's, which is in the order of reading so that a like run allocates nothing

export interface Edge {
  readonly list: Subscribers;
  readonly reader: Subscriber;
  nextRead: Edge | undefined;
  previous: Edge | undefined;
  next: Edge | undefined;
}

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

export class Subscribers {
  first: Edge | undefined = undefined;
  last: Edge | undefined = undefined;
  /** The {@link runVersion} of its latest read, so that reading it again adds no edge. */
  readIn = -1;

  constructor(
    public flags: number,
    readonly owner: object | undefined,
    readonly key: unknown,
  ) {}

  /** The last reader has left. */
  release(): void {}
}

function unlinkFrom(first: Edge | undefined): void {
  for (let edge = first; edge !== undefined; edge = edge.nextRead) {
    const { list, previous, next } = edge;
    if (next !== undefined) next.previous = previous;
    else list.last = previous;
    if (previous !== undefined) previous.next = next;
    else if ((list.first = next) === undefined) list.release();
  }
}

let active: Subscriber | undefined;
let version = 0;

export abstract class Subscriber {
  firstRead: Edge | undefined = undefined;
  /** While it runs, the edges after this one are left from the run before. */
  lastRead: Edge | undefined = undefined;
  flags = 0;

  /** Something it read has changed. This must not run user code: the list is being walked. */
  abstract invalidate(list: Subscribers): void;

  depend(list: Subscribers): void {
    if (list.readIn === version) return;
    list.readIn = version;
    this.link(list);
  }

  link(list: Subscribers): void {
    const { lastRead } = this;
    const nextRead = lastRead === undefined ? this.firstRead : lastRead.nextRead;
    if (nextRead !== undefined && nextRead.list === list) {
      this.lastRead = nextRead;
      return;
    }
    const edge: Edge = { list, reader: this, nextRead, previous: list.last, next: undefined };
    if (lastRead === undefined) this.firstRead = edge;
    else lastRead.nextRead = edge;
    if (list.last === undefined) list.first = edge;
    else list.last.next = edge;
    this.lastRead = list.last = edge;
  }

  /** Starts recording reads. Give the result to {@link endRun}. */
  beginRun(): Subscriber | undefined {
    this.lastRead = undefined;
    return setActive(this);
  }

  /** Drops whatever this run did not read. */
  endRun(outer: Subscriber | undefined): void {
    setActive(outer);
    const { lastRead } = this;
    if (lastRead === undefined || this.flags & DISPOSED) forgetReads(this);
    else if (lastRead.nextRead !== undefined) {
      unlinkFrom(lastRead.nextRead);
      lastRead.nextRead = undefined;
    }
  }

  dispose(): void {
    this.flags |= DISPOSED;
    forgetReads(this);
  }
}

function forgetReads(reader: Subscriber): void {
  unlinkFrom(reader.firstRead);
  reader.firstRead = reader.lastRead = undefined;
}

export function setActive(subscriber: Subscriber | undefined): Subscriber | undefined {
  const outer = active;
  active = subscriber;
  version++;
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
  for (let edge = subscriber.firstRead; edge; edge = edge.nextRead) yield edge.list;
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
