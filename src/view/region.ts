import { untracked } from '../reactive/graph.js';
import { Binding } from './binding.js';
import { buildingChildren, cursor, type Region } from './block.js';
import type { HostNode } from './host.js';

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

  /** Changes the content without depending on anything. New components are built with their parent, or else now. */
  protected restructure(change: () => void): void {
    untracked(cursor.pending ? change : () => buildingChildren(change));
  }
}
