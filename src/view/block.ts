import { reportFault } from '../reactive/faults.js';
import { setActive } from '../reactive/graph.js';
import { holdingFlush } from '../reactive/scheduler.js';
import type { HostNode } from './host.js';
import type { View } from './view.js';

/** What a block disposes with itself. */
export interface Owned {
  nextOwned: Owned | undefined;
  dispose(): void;
}

/** Content that comes and goes before a marker. */
export interface Region {
  firstNode(): HostNode | undefined;
}

export type Builder = (...args: never[]) => unknown;

/** What a host keeps in order to draw and to call back on behalf of the place where a node was made. */
export interface Scope {
  onDispose(disposer: () => void): void;
  /** Draws a builder before `anchor`, until the result is called or this scope ends. */
  render(builder: Builder, anchor: HostNode, args?: readonly unknown[]): () => void;
  /** Calls a handler of the program, reporting what it throws. */
  call(handler: unknown, args?: readonly unknown[]): unknown;
}

/** Where drawing happens now. */
export const cursor: {
  block: Block | undefined;
  /** Unset while the program's other code runs, so that a builder called from there draws nothing. */
  anchor: HostNode | undefined;
  /** The component that new components are children of. */
  view: View | undefined;
  /** Children wait here until their parent has been built. */
  pending: (() => void)[] | undefined;
} = { block: undefined, anchor: undefined, view: undefined, pending: undefined };

/** A run of sibling nodes that live and move together, with everything that keeps them up to date. */
export class Block implements Scope {
  first: HostNode | undefined = undefined;
  last: HostNode | undefined = undefined;
  /** The region whose marker is `first`, and whose content therefore comes before it. */
  lead: Region | undefined = undefined;
  #head: Owned | undefined;
  #tail: Owned | undefined;
  /** What hosts have drawn through it. */
  #rendered: Set<Block> | undefined;

  constructor(readonly view: View) {}

  own(item: Owned): void {
    item.nextOwned = undefined;
    if (this.#tail) this.#tail.nextOwned = item;
    else this.#head = item;
    this.#tail = item;
  }

  *owned(): Generator<Owned> {
    for (let item = this.#head; item; item = item.nextOwned) yield item;
  }

  /** Takes note of a region that draws before one of this block's markers. */
  place(region: Region, marker: HostNode): void {
    if (marker === this.first) this.lead = region;
  }

  firstNode(): HostNode | undefined {
    return this.lead?.firstNode() ?? this.first;
  }

  draw<A, B>(anchor: HostNode, body: (a: A, b: B) => unknown, a?: A, b?: B): void {
    const { block, anchor: outerAnchor, view } = cursor;
    const outer = setActive(undefined);
    cursor.block = this;
    cursor.anchor = anchor;
    cursor.view = this.view;
    try {
      body(a!, b!);
    } catch (error) {
      reportFault(error, this.view.place, this.view.name);
    }
    setActive(outer);
    cursor.block = block;
    cursor.anchor = outerAnchor;
    cursor.view = view;
  }

  /** Ends the updates and leaves the nodes, which go with an ancestor's or by {@link removeNodes}. */
  dispose(): void {
    let item = this.#head;
    this.#head = this.#tail = undefined;
    while (item) {
      const next: Owned | undefined = item.nextOwned;
      item.nextOwned = undefined;
      item.dispose();
      item = next;
    }
  }

  removeNodes(): void {
    if (this.last) this.view.host.remove(this.firstNode()!, this.last);
  }

  moveBefore(anchor: HostNode): void {
    if (this.last) this.view.host.move(this.firstNode()!, this.last, anchor);
  }

  onDispose(dispose: () => void): void {
    this.own({ nextOwned: undefined, dispose });
  }

  render(builder: Builder, anchor: HostNode, args: readonly unknown[] = []): () => void {
    if (!this.#rendered) {
      const blocks = (this.#rendered = new Set());
      this.onDispose(() => {
        for (const block of blocks) block.dispose();
        blocks.clear();
      });
    }
    const block = new Block(this.view);
    this.#rendered.add(block);
    const draw = (): void => block.draw(anchor, () => Reflect.apply(builder, this.view.instance, args));
    if (cursor.pending) draw();
    else buildingChildren(draw);
    return () => {
      this.#rendered!.delete(block);
      block.dispose();
      block.removeNodes();
      block.first = block.last = undefined;
    };
  }

  call(handler: unknown, args: readonly unknown[] = []): unknown {
    if (typeof handler !== 'function') return undefined;
    return this.view.run(() => handler.apply(this.view.instance, args));
  }
}

/** Runs `work`, and then builds the components that it created, depth first. */
export function buildingChildren(work: () => void): void {
  const outer = cursor.pending;
  const builds: (() => void)[] = (cursor.pending = []);
  try {
    holdingFlush(() => {
      work();
      for (const build of builds) build();
    });
  } finally {
    cursor.pending = outer;
  }
}

export function currentScope(): Scope {
  return cursor.block!;
}
