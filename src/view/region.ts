import { untracked } from '../reactive/graph.js';
import { Job } from '../reactive/scheduler.js';
import { Binding } from './binding.js';
import { buildingChildren, cursor, type Region } from './block.js';
import type { HostNode } from './host.js';
import type { View } from './view.js';

const waiting = /* @__PURE__ */ new WeakMap<View, ChildBuilds>();

/** Builds the components that an update has created, once the other bindings of their parent have run. */
class ChildBuilds extends Job {
  readonly #builds: (() => void)[] = [];

  static add(parent: View, builds: readonly (() => void)[]): void {
    const job = waiting.get(parent) ?? new ChildBuilds(parent.lastJobId);
    waiting.set(parent, job);
    for (const build of builds) job.#builds.push(build);
    job.invalidate();
  }

  run(): void {
    const builds = this.#builds.splice(0);
    buildingChildren(() => builds.forEach((build) => cursor.pending!.push(build)));
  }
}

/** A binding that decides what stands before a marker. */
export abstract class RegionBinding extends Binding implements Region {
  /** Differs from the block's in a trailing closure, whose components are children of the struct that wrote it. */
  protected readonly view = cursor.view!;

  constructor(
    readonly marker: HostNode,
    place: string | undefined,
  ) {
    super(place);
    this.block.place(this, marker);
  }

  abstract firstNode(): HostNode | undefined;

  /** Changes the content without depending on anything. New components are built after their parent is up to date. */
  protected restructure(change: () => void): void {
    if (cursor.pending) return untracked(change);
    const builds: (() => void)[] = (cursor.pending = []);
    try {
      untracked(change);
    } finally {
      cursor.pending = undefined;
      if (builds.length > 0) ChildBuilds.add(this.view, builds);
    }
  }
}
