import { componentsTooDeep } from '../../catalogue/messages/runtime.js';
import { failure } from '../reactive/faults.js';
import { afterFlush } from '../reactive/scheduler.js';
import { evaluateArguments, type Props } from './arguments.js';
import { cursor } from './block.js';
import { descriptionOf, type Struct } from './component.js';
import type { HostNode } from './host.js';
import { probeOf } from './probe.js';
import { View } from './view.js';

export interface ChildOptions {
  readonly props?: Props;
  readonly place?: string;
  /** The trailing closure. */
  readonly content?: () => void;
  readonly reuseId?: () => unknown;
  readonly storage?: unknown;
}

// Keeps a struct that holds itself without end from overflowing the stack.
const MAX_DEPTH = 500;
/** The struct that went too deep. Its other instances are skipped for now, or the tree could still be endless. */
let runaway: Struct | undefined;

let dialogController: unknown;

/** The first `@CustomDialog` that `draw` makes gets this controller. */
export function withDialogController<T>(controller: unknown, draw: () => T): T {
  dialogController = controller;
  try {
    return draw();
  } finally {
    dialogController = undefined;
  }
}

/** Makes a component's fields now. It is built once its parent has been. */
export function createChild(slot: HostNode, struct: Struct, options: ChildOptions, parent: View): View | undefined {
  const block = cursor.block!;
  const description = descriptionOf(struct)!;
  probeOf(block.view)?.calling?.(slot, description.name);
  if (struct === runaway) return undefined;
  if (parent.depth === MAX_DEPTH) {
    runaway = struct;
    afterFlush(() => (runaway = undefined));
    throw failure(componentsTooDeep, description.name, MAX_DEPTH);
  }
  const passed = evaluateArguments(slot, options.props, options.place);
  const extra: Record<string, unknown> = {};
  if (options.content && description.builderParams) extra[description.builderParams[0]] = options.content;
  if (description.dialog && dialogController) {
    if (description.dialog !== true) extra[description.dialog] = dialogController;
    dialogController = undefined;
  }
  const { reusable } = description;
  const reuseId = reusable && (options.reuseId?.() ?? description.name);
  let view = reusable?.reuse(parent, struct, reuseId, slot, passed);
  if (!view) {
    const fresh = new View(block.view.host, description, parent);
    fresh.storage = options.storage ?? fresh.storage;
    if (fresh.create(struct, passed, extra)) {
      view = fresh;
      cursor.pending!.push(() => fresh.build(slot));
      (reusable ?? block.view.recycling)?.adopt(fresh, block.view, struct, reuseId, options.props);
    }
  }
  for (const argument of passed.values()) argument.settle();
  if (!view) return undefined;
  block.own(view);
  block.place(view, slot);
  return view;
}
