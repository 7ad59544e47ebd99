import { computedWritten } from '../../catalogue/messages/runtime.js';
import { failure } from '../reactive/faults.js';
import { track, tracedSubscribers, type Subscribers } from '../reactive/graph.js';
import { notify } from '../reactive/notify.js';
import { differs } from '../reactive/observation.js';
import { observeTraced } from '../reactive/observe.js';
import { COMPUTES } from '../reactive/scheduler.js';
import { MemberJob } from './member-job.js';
import { statePolicy } from './policy.js';

class Computed extends MemberJob {
  readonly #readers: Subscribers;
  #value: unknown;
  #started = false;
  /** An input changed since the first evaluation, so a reader may hold an old result. */
  #outdated = false;

  constructor(
    target: object,
    key: string,
    readonly getter: () => unknown,
  ) {
    super(target, COMPUTES);
    this.#readers = tracedSubscribers(target, key);
    if (this.scope) (this.scope.whenReused ??= []).push(() => this.run());
  }

  override depend(list: Subscribers): void {
    if (statePolicy.computedSees?.(list) ?? true) super.depend(list);
  }

  override invalidate(list?: Subscribers): void {
    if (list) this.#outdated = true;
    super.invalidate(list);
  }

  #evaluate(): unknown {
    const outer = this.beginRun();
    try {
      return this.getter.call(this.target);
    } finally {
      this.endRun(outer);
    }
  }

  protected update(): void {
    const first = !this.#started;
    this.#started = true;
    const before = this.#value;
    this.#value = this.#evaluate();
    if (first ? this.#outdated : differs(this.#value, before)) notify(this.#readers);
  }

  label(): string {
    return `@Computed ${this.#readers.key}`;
  }

  get(): unknown {
    track(this.#readers);
    return observeTraced(this.#started ? this.#value : this.#evaluate());
  }
}

type Slots = Record<symbol, Computed>;

// One accessor for each name, so that instances keep sharing a hidden class.
const accessors = /* @__PURE__ */ new Map<string, readonly [slot: symbol, descriptor: PropertyDescriptor]>();

function accessorFor(key: string): readonly [slot: symbol, descriptor: PropertyDescriptor] {
  const slot = Symbol(key);
  const descriptor: PropertyDescriptor = {
    configurable: true,
    get(this: Slots) {
      return this[slot].get();
    },
    set() {
      throw failure(computedWritten, key);
    },
  };
  accessors.set(key, [slot, descriptor]);
  return [slot, descriptor];
}

export function computed(target: object, key: string): void {
  const [slot, descriptor] = accessors.get(key) ?? accessorFor(key);
  // A base class's constructor has cached the overriding getter already.
  if (Object.hasOwn(target, slot)) return;
  let holder = target;
  while (!Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  const job = new Computed(target, key, Object.getOwnPropertyDescriptor(holder, key)!.get!);
  Object.defineProperty(target, slot, { value: job });
  Object.defineProperty(target, key, descriptor);
  job.start();
}
