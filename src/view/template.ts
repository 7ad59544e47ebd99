import { cursor } from './block.js';
import type { HostNode, Template } from './host.js';
import { probeOf } from './probe.js';

/** Returns a function that draws the template where the cursor is, and gives its bound elements and slots. */
export function template(roots: Template): () => HostNode[] {
  return () => {
    const block = cursor.block!;
    const nodes = block.view.host.instantiate(roots, cursor.anchor!);
    block.last = nodes.pop();
    const first = nodes.pop();
    block.first ??= first;
    probeOf(block.view)?.drew?.(roots, nodes);
    return nodes;
  };
}

/** A marker where the cursor is, for something drawn without a template. */
export function newSlot(): HostNode {
  const block = cursor.block!;
  const slot = (block.last = block.view.host.marker(cursor.anchor));
  block.first ??= slot;
  return slot;
}
