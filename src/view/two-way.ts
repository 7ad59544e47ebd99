import { untracked } from '../reactive/graph.js';

/** `$$this.text`: a value that the component may write back. */
export class TwoWay<T = unknown> {
  readonly #assign: (value: T) => void;

  constructor(
    readonly value: T,
    assign: (value: T) => void,
  ) {
    this.#assign = assign;
  }

  write(value: T): void {
    untracked(() => this.#assign(value));
  }
}

export function twoWay<T>(value: T, assign: (value: T) => void): TwoWay<T> {
  return new TwoWay(value, assign);
}

export function valueOf<T>(value: T | TwoWay<T>): T {
  return value instanceof TwoWay ? value.value : value;
}
