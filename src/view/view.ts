import { untracked } from '../reactive/graph.js';
import { nextJobId } from '../reactive/scheduler.js';
import type { Argument } from '../state/field.js';
import { ComponentScope } from '../state/scope.js';
import { Block, buildingChildren, cursor, type Owned, type Region } from './block.js';
import { construct, type Component, type Struct, type StructDescription } from './component.js';
import type { Host, HostNode } from './host.js';
import { probeOf } from './probe.js';
import type { Recycling } from './recycling.js';

export type Arguments = ReadonlyMap<string, Argument>;
type Members = Record<string, unknown>;

let lastId = 0;

/** One component instance: its state, and the nodes that its `build()` made. */
export class View extends ComponentScope implements Owned, Region {
  readonly id = ++lastId;
  readonly depth: number;
  nextOwned: Owned | undefined = undefined;
  instance: Component | undefined;
  /** Set once it has appeared. */
  content: Block | undefined;
  /** Pools it instead of ending it, and says whether it did. */
  recycle: (() => boolean) | undefined;
  /** Set on a reusable component and on all below it, which its hooks reach. */
  recycling: Recycling | undefined;
  pooled = false;
  /** Its `build()` is running. */
  building = false;
  /** Comes after the bindings that its `build()` made, and before those of its children. */
  lastJobId = 0;
  #ended = false;

  constructor(
    readonly host: Host,
    readonly description: StructDescription,
    override readonly parent: View | undefined,
  ) {
    super(description.name, parent, description.place);
    this.depth = (parent?.depth ?? 0) + 1;
  }

  /** Runs the program's code outside drawing, with this as the current component. */
  run<T>(work: () => T): T | undefined {
    const { anchor, view } = cursor;
    cursor.anchor = undefined;
    cursor.view = this;
    const result = this.guard(work);
    cursor.anchor = anchor;
    cursor.view = view;
    return result;
  }

  /** Calls a lifecycle method, if the struct has it. */
  hook(name: string, ...args: unknown[]): unknown {
    const method = (this.instance as Members | undefined)?.[name];
    return typeof method === 'function' ? this.run(() => method.apply(this.instance, args)) : undefined;
  }

  /** Makes the instance and its fields, and says whether that went well. */
  create(struct: Struct, passed: Arguments, extra?: Members): boolean {
    this.passed = passed;
    const created = this.run(() => {
      construct(struct, this);
      for (const [name, field] of this.fields) field.accept?.(passed.get(name));
      for (const [name, { value }] of passed) {
        const isField = !this.fields.has(name) && (Object.hasOwn(this.instance!, name) || !(name in this.instance!));
        if (isField && value !== undefined) (this.instance as unknown as Members)[name] = value;
      }
      Object.assign(this.instance!, extra);
      probeOf(this)?.created?.(this);
      for (const task of this.whenInitialised ?? []) task();
      return true;
    });
    this.passed = this.whenInitialised = undefined;
    if (!created) this.releaseState();
    return created === true;
  }

  build(marker: HostNode): void {
    if (this.#ended) return;
    buildingChildren(() => {
      const content = (this.content = new Block(this));
      this.hook('aboutToAppear');
      if (this.#ended) return;
      probeOf(this)?.appeared?.(this);
      this.building = true;
      content.draw(marker, () => (this.instance as unknown as { build(): void }).build());
      this.building = false;
      this.lastJobId = nextJobId();
      this.hook('onDidBuild');
    });
  }

  firstNode(): HostNode | undefined {
    return this.pooled ? undefined : this.content?.firstNode();
  }

  dispose(): void {
    if (!this.recycle?.()) this.end();
  }

  get ended(): boolean {
    return this.#ended;
  }

  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    if (this.content) this.hook('aboutToDisappear');
    untracked(() => {
      this.releaseState();
      this.content?.dispose();
    });
  }
}
