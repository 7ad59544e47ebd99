import { reportFault } from '../reactive/faults.js';
import { activeSubscriber, CELL, READS_ITEM, RENDERS, TRACED, VARIABLE, type Subscribers } from '../reactive/graph.js';
import { Job } from '../reactive/scheduler.js';
import { cursor, type Block, type Owned } from './block.js';
import type { HostNode } from './host.js';
import { viewPolicy } from './policy.js';
import { probeOf } from './probe.js';

/** For tools: what a binding evaluates. */
export interface BindingLabel {
  readonly kind: 'attribute' | 'argument' | 'loop' | 'branch' | 'value';
  /** An attribute's or an argument's name, or the construct's. */
  readonly name: string;
  readonly node?: HostNode;
}

/** Those that were seen to write what they read, such as a counter or a scratch object of a view model. */
const selfWriters = /* @__PURE__ */ new WeakSet<Job>();

/**
 * Whether a write that the UI's own expressions make leaves a reader alone. A V1 device does not run the writer
 * again, nor anything during a first render, and sees no deep write at all, so none of these may loop here.
 */
export function sleepsThrough(reader: Job & { readonly block: Block }, list: Subscribers | undefined): boolean {
  const writer = activeSubscriber();
  if (!writer || !list || !(writer.flags & RENDERS) || list.flags & (TRACED | CELL)) return false;
  if (writer === reader) selfWriters.add(reader);
  return selfWriters.has(reader) && (list.flags !== VARIABLE || writer === reader || reader.block.view.building);
}

/** The unit of update. */
export abstract class Binding extends Job implements Owned {
  nextOwned: Owned | undefined = undefined;
  readonly block: Block = cursor.block!;

  constructor(readonly place: string | undefined) {
    super();
    this.flags = RENDERS;
  }

  /** Evaluates and applies. Its reads are recorded for whoever called it. */
  protected abstract update(): void;

  abstract label(): BindingLabel;

  /** Called when all the bindings of its element that were due have run again. */
  finish?(): void;

  override invalidate(list?: Subscribers): void {
    if (!sleepsThrough(this, list)) super.invalidate(list);
  }

  /** Updates, in its own surroundings, and reports what that throws. */
  evaluate(): void {
    const { block, view } = cursor;
    cursor.block = this.block;
    cursor.view = block === this.block ? view : this.block.view;
    probeOf(this.block.view)?.evaluating?.(this);
    try {
      this.update();
    } catch (error) {
      reportFault(error, this.place, this.block.view.name);
    }
    cursor.block = block;
    cursor.view = view;
  }

  run(): void {
    const { frozen } = this.block.view;
    if (frozen) return void frozen.add(this);
    const outer = this.beginRun();
    this.evaluate();
    this.endRun(outer);
  }

  /** Runs it for the first time. Unless `keep`, it is forgotten if it read nothing observable. */
  start(element: object, keep?: boolean): void {
    if (keep) this.block.own(this);
    if (viewPolicy.start) return viewPolicy.start(this, element);
    this.run();
    if (!keep && (this.firstRead !== undefined || this.flags & READS_ITEM)) this.block.own(this);
  }
}
