import { reportFault } from '../reactive/faults.js';
import { isObject } from '../reactive/observation.js';
import { Binding, type BindingLabel } from './binding.js';
import { cursor } from './block.js';
import type { HostNode } from './host.js';
import { probeOf } from './probe.js';

const UNSET = /* @__PURE__ */ Symbol('unset');

export class AttributeBinding extends Binding {
  #last: unknown = UNSET;

  constructor(
    readonly node: HostNode,
    readonly name: string,
    readonly compute: () => unknown,
    place: string | undefined,
  ) {
    super(place);
  }

  protected update(): void {
    const { compute } = this;
    const value = compute();
    if (value === this.#last) return;
    // An object is not remembered: next time it may be the same one with other contents.
    this.#last = isObject(value) ? UNSET : value;
    this.apply(value instanceof ArgumentList ? value.values : [value]);
  }

  protected apply(args: readonly unknown[]): void {
    this.block.view.host.set(this.node, this.name, args);
  }

  label(): BindingLabel {
    return { kind: 'attribute', name: this.name, node: this.node };
  }
}

class ArgumentList {
  constructor(readonly values: readonly unknown[]) {}
}

/** Takes the attributes of an element that needs more than passing each to the host. */
export interface AttributeSink {
  bind(name: string, compute: () => unknown, place: string | undefined): void;
  set(name: string, args: readonly unknown[]): void;
}

let sinks: WeakMap<HostNode, AttributeSink> | undefined;

export function sinkOf(node: HostNode): AttributeSink | undefined {
  return sinks?.get(node);
}

export function divert<S extends AttributeSink>(node: HostNode, sink: S): S {
  (sinks ??= new WeakMap()).set(node, sink);
  return sink;
}

export function bind(node: HostNode, name: string, compute: () => unknown, place?: string): void {
  const sink = sinkOf(node);
  if (sink) sink.bind(name, compute, place);
  else new AttributeBinding(node, name, compute, place).start(node);
}

export function bindAll(node: HostNode, name: string, compute: () => readonly unknown[], place?: string): void {
  const list = (): ArgumentList => new ArgumentList(compute());
  // The list keeps the mark of `plain`, if there is one.
  bind(node, name, Object.assign(list, compute), place);
}

export function set(node: HostNode, name: string, ...args: unknown[]): void {
  const { view } = cursor.block!;
  probeOf(view)?.set?.(node, name);
  try {
    const sink = sinkOf(node);
    if (sink) sink.set(name, args);
    else view.host.set(node, name, args);
  } catch (error) {
    reportFault(error, view.place, view.name);
  }
}
