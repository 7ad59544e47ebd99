/** One argument of a struct, as the struct's fields see it. What a mount passes is only a value. */
export interface Argument {
  readonly value: unknown;
  /** The parent's state field, if the argument is one. */
  source?(): Source | undefined;
  /** Keeps the argument alive: `receive` gets each later value. */
  follow?(receive: (value: unknown) => void): void;
}

/** A decorated field of a struct, which its compiled accessors call. */
export interface Field<T = unknown> {
  get(): T;
  set(value: T): void;
  /** The value, without depending on it. */
  peek(): T;
  /** Takes what the parent passed, after all initialisers have run. */
  accept?(argument: Argument | undefined): void;
  /** Takes what the parent passed when a pooled component is used again. */
  reuse?(argument: Argument | undefined): void;
  /** Its value keeps coming from the parent. */
  readonly follows?: boolean;
}

/** A field that a @Link can bind to. */
export interface Source<T = unknown> extends Field<T> {
  /** The component, or the storage, and the name that it has there. */
  readonly owner: object | undefined;
  readonly key: unknown;
  /** Calls `listener` at once after each assignment and first-level change, until the result is called. */
  listen(listener: () => void): () => void;
  /** The same, but first-level changes are only passed on while somebody listens. */
  relay(listener: () => void): () => void;
  /** Counts listeners, here or further down a chain of links. */
  demand(change: number): void;
}

export function isSource(field: unknown): field is Source {
  return typeof (field as Partial<Source> | undefined)?.relay === 'function';
}

/** Listeners in the order they came. One that is removed during a call is not called. */
export class Listeners {
  readonly #entries = new Set<{ readonly listener: () => void }>();

  add(listener: () => void): () => void {
    const entry = { listener };
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }

  readonly call = (): void => {
    for (const { listener } of this.#entries) listener();
  };
}

export function listenTo(source: Source, listener: () => void): () => void {
  let stop: (() => void) | undefined = source.relay(listener);
  source.demand(1);
  return () => {
    if (!stop) return;
    stop();
    stop = undefined;
    source.demand(-1);
  };
}
