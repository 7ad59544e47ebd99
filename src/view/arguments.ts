import { setActive, Subscriber, type Subscribers } from '../reactive/graph.js';
import { isSource, type Argument, type Field, type Source } from '../state/field.js';
import { scopeIfAny } from '../state/scope.js';
import { Binding, type BindingLabel } from './binding.js';
import type { HostNode } from './host.js';
import { isPlain, Siblings } from './plain.js';

/** A primitive, a function that evaluates the argument, or a field of the caller. */
export type Props = Readonly<Record<string, unknown>>;

/** `this.name` as an argument: the field itself, so that a @Link can bind to it. */
export function variable(instance: Record<string, unknown>, name: string): Field | (() => unknown) {
  return scopeIfAny(instance)?.fields.get(name) ?? (() => instance[name]);
}

export function evaluateProp(prop: unknown): unknown {
  return typeof prop === 'function' ? prop() : typeof prop === 'object' && prop ? (prop as Field).get() : prop;
}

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
  #receive: ((value: unknown) => void) | undefined;

  constructor(
    readonly slot: HostNode,
    readonly name: string,
    readonly prop: unknown,
    readonly siblings: Siblings | undefined,
    place: string | undefined,
  ) {
    super(place);
  }

  protected update(): void {
    this.value = evaluateProp(this.prop);
    if (!this.#receive) return;
    const outer = setActive(undefined);
    try {
      this.#receive(this.value);
    } finally {
      setActive(outer);
    }
  }

  override run(): void {
    super.run();
    if (this.#receive) this.siblings?.ran(this);
  }

  override batch(): object {
    return this.slot;
  }

  source(): Source | undefined {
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
  }

  /** Call once the fields have had their chance to follow it. */
  settle(): void {
    if (!this.#receive) this.dispose();
  }

  label(): BindingLabel {
    return { kind: 'argument', name: this.name, node: this.slot };
  }
}

export function evaluateArguments(slot: HostNode, props: Props = {}, place?: string): Map<string, ArgumentBinding> {
  const passed = new Map<string, ArgumentBinding>();
  const siblings = Object.values(props).some(isPlain) ? new Siblings() : undefined;
  for (const name in props) {
    const argument = new ArgumentBinding(slot, name, props[name], siblings, place);
    siblings?.add(argument, isPlain(props[name]));
    argument.start(slot, isPlain(props[name]));
    passed.set(name, argument);
  }
  return passed;
}
