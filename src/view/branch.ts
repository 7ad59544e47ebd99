import type { BindingLabel } from './binding.js';
import { Block } from './block.js';
import type { HostNode } from './host.js';
import { RegionBinding } from './region.js';

class Branch extends RegionBinding {
  #chosen = -1;
  #content: Block | undefined;

  constructor(
    marker: HostNode,
    readonly choose: () => number,
    readonly bodies: readonly (() => void)[],
    place: string | undefined,
  ) {
    super(marker, place);
  }

  protected update(): void {
    const chosen = this.choose();
    if (chosen === this.#chosen) return;
    this.#chosen = chosen;
    this.restructure(() => {
      this.#content?.dispose();
      this.#content?.removeNodes();
      this.#content = chosen < 0 ? undefined : new Block(this.view);
      this.#content?.draw(this.marker, this.bodies[chosen]);
    });
  }

  firstNode(): HostNode | undefined {
    return this.#content?.firstNode();
  }

  override dispose(): void {
    super.dispose();
    this.#content?.dispose();
  }

  label(): BindingLabel {
    return { kind: 'branch', name: 'if' };
  }
}

export function branch(slot: HostNode, choose: () => number, bodies: readonly (() => void)[], place?: string): void {
  new Branch(slot, choose, bodies, place).start(slot, true);
}
