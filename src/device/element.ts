import { DISPOSED, RENDERS, setActive, TRACKED, VARIABLE, type Subscribers } from '../reactive/graph.js';
import { Job } from '../reactive/scheduler.js';
import { isSeenByV2 } from '../state/compatibility.js';
import { readThroughVariable } from '../state/unmarked.js';
import { sleepsThrough, type Binding } from '../view/binding.js';
import type { Block, Owned } from '../view/block.js';
import { probeOf } from '../view/probe.js';

/** The device's unit of update: a component call with all its attributes, an `if` or a loop. */
class Element extends Job implements Owned {
  nextOwned: Owned | undefined;
  readonly #members: Binding[] = [];
  /** V1 never drops a dependency. */
  readonly #kept = new Set<Subscribers>();

  constructor(
    readonly node: object,
    readonly block: Block,
  ) {
    super();
    this.flags = RENDERS;
    block.own(this);
  }

  override depend(list: Subscribers): void {
    const kind = list.flags;
    if (kind === VARIABLE || (kind === TRACKED && readThroughVariable(this, list.owner))) this.#kept.add(list);
    else if (!isSeenByV2(list)) return;
    super.depend(list);
  }

  override invalidate(list?: Subscribers): void {
    const isFirstRender = list?.flags === VARIABLE && this.block.view.building;
    if (!isFirstRender && !sleepsThrough(this, list)) super.invalidate(list);
  }

  add(binding: Binding): void {
    this.#members.push(binding);
    const outer = setActive(this);
    binding.evaluate();
    setActive(outer);
  }

  run(): void {
    const { frozen } = this.block.view;
    if (frozen) return void frozen.add(this);
    probeOf(this.block.view)?.rerunning?.(this, this.node, this.#members);
    const outer = this.beginRun();
    // A struct's arguments that no field follows are evaluated only once.
    for (const member of this.#members) if (!(member.flags & DISPOSED)) member.evaluate();
    for (const list of this.#kept) super.depend(list);
    this.endRun(outer);
    this.#members[0].finish?.();
  }
}

const elements = /* @__PURE__ */ new WeakMap<object, Element>();

export function startInElement(binding: Binding, node: object): void {
  if (!elements.has(node)) elements.set(node, new Element(node, binding.block));
  elements.get(node)!.add(binding);
}
