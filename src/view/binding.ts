import { reportFault } from '../reactive/faults.js';
import { READS_ITEM, RENDERS } from '../reactive/graph.js';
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
