import { QUEUED, setActive, Subscriber, type Subscribers } from '../reactive/graph.js';
import { isObject } from '../reactive/observation.js';
import { isSource, type Argument, type Field, type Source } from '../state/field.js';
import { scopeIfAny } from '../state/scope.js';
import { Binding, type BindingLabel } from './binding.js';
import type { HostNode } from './host.js';
import { viewPolicy } from './policy.js';
import { readsPlainField, Siblings } from './plain.js';

/** A primitive, a function that evaluates the argument, or a field of the caller. */
export type Props = Readonly<Record<string, unknown>>;

/** `this.name` as an argument: the field itself, so that a @Link can bind to it. */
export function variable(instance: Record<string, unknown>, name: string): Field | (() => unknown) {
  return scopeIfAny(instance)?.fields.get(name) ?? (() => instance[name]);
}

export function evaluateProp(prop: unknown): unknown {
  return typeof prop === 'function' ? prop() : isObject(prop) ? (prop as Field).get() : prop;
}

/** The by-reference parameters of builders. Whoever is handed one whole depends on all its properties. */
export const references = /* @__PURE__ */ new WeakSet<object>();

class ReadLog extends Subscriber {
  readonly lists: Subscribers[] = [];

  override depend(list: Subscribers): void {
    this.lists.push(list);
  }

  invalidate(): void {}
}

/** One argument of a struct. It ends with the struct's construction unless a field follows it. */
export class ArgumentBinding extends Binding implements Argument {
  value: unknown;
  #settled = false;
  #linked = false;
  /** It has a value that its field has not got yet. */
  #due = false;
  #receive: ((value: unknown) => void) | undefined;

  constructor(
    readonly slot: HostNode,
    readonly name: string,
    readonly prop: unknown,
    readonly siblings: Siblings | undefined,
    /** The arguments of its call that a field follows, in the order of the fields. */
    readonly followed: ArgumentBinding[],
    place: string | undefined,
  ) {
    super(place);
  }

  protected update(): void {
    this.value = evaluateProp(this.prop);
    if (isObject(this.value) && references.has(this.value)) Object.values(this.value);
    this.#due = this.#settled && this.#receive !== undefined;
  }

  override run(): void {
    super.run();
    if (!this.#settled) return;
    this.siblings?.ran(this);
    if (!this.followed.some(({ flags }) => flags & QUEUED)) this.finish();
  }

  /** As on a device, the fields get their new values together, from the first that is declared to the last. */
  override finish(): void {
    for (const argument of this.followed) {
      if (!argument.#due) continue;
      argument.#due = false;
      this.block.view.guard(() => argument.#receive!(argument.value), this.place);
    }
  }

  /** A field is only read once it is known not to feed a @Link, which would not depend on it. */
  begin(): void {
    if (isObject(this.prop)) this.value = (this.prop as Field).peek();
    else this.start(this.slot, readsPlainField(this.prop));
  }

  source(): Source | undefined {
    this.#linked = true;
    if (typeof this.prop !== 'function') return isSource(this.prop) ? this.prop : undefined;
    // `$$.count` in a builder is a variable if that is all it reads.
    const log = new ReadLog();
    const outer = setActive(log);
    try {
      this.prop();
    } finally {
      setActive(outer);
    }
    const [first, ...others] = log.lists.filter((list) => list.owner !== undefined || isSource(list));
    return others.length === 0 && isSource(first) && first.peek() === this.value ? first : undefined;
  }

  follow(receive: (value: unknown) => void): void {
    this.#receive = receive;
    this.followed.push(this);
  }

  /** Call once the fields have had their chance to follow it. */
  settle(): void {
    if (isObject(this.prop) && !this.#linked) this.start(this.slot);
    if (!this.#receive && !this.#leadsPlainSibling()) this.dispose();
    this.#settled = true;
  }

  /** A followed argument that reads an undecorated field needs the others to tell it when the element would run. */
  #leadsPlainSibling(): boolean {
    return !viewPolicy.start && !readsPlainField(this.prop) && this.followed.some(({ prop }) => readsPlainField(prop));
  }

  label(): BindingLabel {
    return { kind: 'argument', name: this.name, node: this.slot };
  }
}

export function evaluateArguments(slot: HostNode, props: Props = {}, place?: string): Map<string, ArgumentBinding> {
  const passed = new Map<string, ArgumentBinding>();
  const siblings = Object.values(props).some(readsPlainField) ? new Siblings() : undefined;
  const followed: ArgumentBinding[] = [];
  for (const name in props) {
    const argument = new ArgumentBinding(slot, name, props[name], siblings, followed, place);
    siblings?.add(argument, readsPlainField(props[name]));
    argument.begin();
    passed.set(name, argument);
  }
  return passed;
}
