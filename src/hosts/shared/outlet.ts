import type { Builder, HostNode, Scope } from '../../view/index.js';

/** A place that shows one builder at a time. */
export class Outlet {
  #builder: unknown;
  #stop: (() => void) | undefined;

  constructor(
    readonly scope: Scope,
    readonly anchor: HostNode,
  ) {}

  /** Anything but a function empties it. */
  show(builder?: unknown): void {
    if (builder === this.#builder) return;
    this.#builder = builder;
    this.#stop?.();
    this.#stop = typeof builder === 'function' ? this.scope.render(builder as Builder, this.anchor) : undefined;
  }
}
