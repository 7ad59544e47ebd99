import { reportFault } from '../reactive/faults.js';
import { Job } from '../reactive/scheduler.js';
import { scopeIfAny, type ComponentScope } from './scope.js';

/** A @Computed or a @Monitor. In a struct it starts at once and ends with it; in a class it starts in the next flush. */
export abstract class MemberJob extends Job {
  protected readonly scope: ComponentScope | undefined;
  runs = 0;

  constructor(
    protected readonly target: object,
    phase: number,
  ) {
    super();
    this.flags = phase;
    this.scope = scopeIfAny(target);
  }

  protected abstract update(): void;

  /** For tools: `@Computed total`, `@Monitor onChange`. */
  abstract label(): string;

  /** Of its struct or class. */
  get ownerName(): string {
    return this.scope?.name ?? (typeof this.target === 'function' ? this.target : this.target.constructor).name;
  }

  start(): void {
    if (!this.scope) return this.invalidate();
    this.scope.onDispose(() => this.dispose());
    this.run();
  }

  run(): void {
    if (this.scope?.frozen) return void this.scope.frozen.add(this);
    this.runs++;
    try {
      this.update();
    } catch (error) {
      reportFault(error, this.scope?.place, this.ownerName);
    }
  }
}
