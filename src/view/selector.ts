// `this.selected === row.id` in a thousand rows: a new selection concerns two of them.
import { activeSubscriber, PROPERTY, RENDERS, Subscriber, Subscribers, track } from '../reactive/graph.js';
import { mark } from '../reactive/notify.js';
import type { Field } from '../state/field.js';
import { scopeIfAny } from '../state/scope.js';
import { viewPolicy } from './policy.js';

class ValueSubscribers extends Subscribers {
  constructor(
    readonly selector: Selector,
    readonly value: unknown,
  ) {
    super(PROPERTY, selector.instance, selector.name);
  }

  override release(): void {
    this.selector.forget(this.value);
  }
}

const selectors = /* @__PURE__ */ new WeakMap<Field, Selector>();

/** Reads a field on behalf of those who compare it, and wakes the ones that asked for its old or its new value. */
class Selector extends Subscriber {
  readonly #lists = new Map<unknown, Subscribers>();
  #current: unknown;
  /** See `RowsBinding.specimens`. */
  static readonly specimen = /* @__PURE__ */ new ValueSubscribers(
    /* @__PURE__ */ new Selector({} as Field, {}, ''),
    undefined,
  );

  constructor(
    readonly field: Field,
    readonly instance: object,
    readonly name: string,
  ) {
    super();
  }

  start(): this {
    const outer = this.beginRun();
    this.#current = this.field.get();
    this.endRun(outer);
    selectors.set(this.field, this);
    return this;
  }

  track(value: unknown): void {
    let list = this.#lists.get(value);
    if (list === undefined) this.#lists.set(value, (list = new ValueSubscribers(this, value)));
    track(list);
  }

  forget(value: unknown): void {
    this.#lists.delete(value);
    if (this.#lists.size > 0) return;
    this.dispose();
    selectors.delete(this.field);
  }

  invalidate(): void {
    mark(this.#lists.get(this.#current));
    mark(this.#lists.get((this.#current = this.field.peek())));
  }
}

/** `instance[name] === value`, for a state field of a primitive type. */
export function is(instance: Record<string, unknown>, name: string, value: unknown): boolean {
  const field =
    (activeSubscriber()?.flags ?? 0) & RENDERS && !viewPolicy.start && scopeIfAny(instance)?.fields.get(name);
  if (!field) return instance[name] === value;
  (selectors.get(field) ?? new Selector(field, instance, name).start()).track(value);
  return field.peek() === value;
}
