interface Ordered {
  readonly id: number;
}

/**
 * Gives out the lowest id first. What arrives before the first `take` is usually in order already and
 * only needs an array; what arrives later goes through a heap.
 */
export class Queue<T extends Ordered> {
  #batch: (T | undefined)[] = [];
  #taken = 0;
  #size = 0;
  #lastId = 0;
  #sorted = true;
  #heap: T[] = [];

  push(item: T): void {
    if (this.#taken > 0 || this.#heap.length > 0) return this.pushLate(item);
    if (item.id < this.#lastId) this.#sorted = false;
    this.#lastId = item.id;
    this.#batch[this.#size++] = item;
  }

  pushLate(item: T): void {
    const heap = this.#heap;
    let at = heap.length;
    for (let above; at > 0 && heap[(above = (at - 1) >> 1)].id > item.id; at = above) heap[at] = heap[above];
    heap[at] = item;
  }

  /** The next item, if it is one that arrived late. */
  peekLate(): T | undefined {
    const next = this.peek();
    return this.#heap.length > 0 && next === this.#heap[0] ? next : undefined;
  }

  peek(): T | undefined {
    if (!this.#sorted) {
      this.#sorted = true;
      this.#batch.length = this.#size;
      this.#batch.sort((a, b) => a!.id - b!.id);
    }
    const early = this.#taken < this.#size ? this.#batch[this.#taken] : undefined;
    if (this.#heap.length === 0) return early;
    return early !== undefined && early.id < this.#heap[0].id ? early : this.#heap[0];
  }

  take(): T | undefined {
    const next = this.peek();
    if (next === undefined) return undefined;
    if (this.#heap.length > 0 && next === this.#heap[0]) this.#dropTop();
    else {
      this.#batch[this.#taken++] = undefined;
      if (this.#taken === this.#size) this.#taken = this.#size = this.#lastId = 0;
    }
    return next;
  }

  #dropTop(): void {
    const heap = this.#heap;
    const item = heap.pop()!;
    if (heap.length === 0) return;
    let at = 0;
    for (let below = 1; below < heap.length; at = below, below = 2 * at + 1) {
      if (below + 1 < heap.length && heap[below + 1].id < heap[below].id) below++;
      if (heap[below].id > item.id) break;
      heap[at] = heap[below];
    }
    heap[at] = item;
  }
}
