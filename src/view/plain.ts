import { QUEUED } from '../reactive/graph.js';
import type { Binding } from './binding.js';

interface Marked {
  readsPlainField?: boolean;
}

/** Marks an argument that reads an undecorated field. As on a device, it shows when the rest of its element updates. */
export function plain<F extends () => unknown>(compute: F): F {
  return Object.assign(compute, { readsPlainField: true });
}

export function readsPlainField(compute: unknown): boolean {
  return typeof compute === 'function' && (compute as Marked).readsPlainField === true;
}

/** The bindings of one element, some of which have no dependencies of their own and follow the others. */
export class Siblings {
  readonly #leaders: Binding[] = [];
  readonly #followers: Binding[] = [];
  /** The followers that have run since the last leader did. */
  readonly #called = new Set<Binding>();

  add(binding: Binding, follows: boolean): void {
    this.#leaders.push(binding);
    if (follows) this.#followers.push(binding);
  }

  /** Call after a binding has run again. Followers wait for the last, so that each runs once. */
  ran(binding: Binding): void {
    if (this.#called.delete(binding) || this.#leaders.some((other) => other.flags & QUEUED)) return;
    for (const follower of this.#followers) {
      if (follower === binding) continue;
      this.#called.add(follower);
      follower.invalidate();
    }
  }
}
