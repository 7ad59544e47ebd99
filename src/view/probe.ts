import type { Subscriber } from '../reactive/graph.js';
import type { Binding } from './binding.js';
import type { Host, HostNode, Template } from './host.js';
import type { View } from './view.js';

/** How a tool follows the view. Without one, each hook costs a check. */
export interface Probe {
  /** A binding is about to be evaluated. */
  evaluating?(binding: Binding): void;
  /** `nodes` is what the host returned for the template. */
  drew?(template: Template, nodes: readonly HostNode[]): void;
  /** An attribute was set that is never evaluated again. */
  set?(node: HostNode, name: string): void;
  /** Under device semantics, a whole element is about to run again. */
  rerunning?(element: Subscriber, node: object, members: readonly Binding[]): void;
  /** A struct is about to be drawn before a slot. */
  calling?(slot: HostNode, name: string): void;
  /** A component has its fields, and `aboutToAppear` has not run yet. */
  created?(view: View): void;
  /** `aboutToAppear` has run, and `build` has not. */
  appeared?(view: View): void;
}

let probeFor: ((host: Host) => Probe | undefined) | undefined;

export function setProbes(finder: typeof probeFor): void {
  probeFor = finder;
}

export function probeOf(view: View): Probe | undefined {
  return probeFor?.(view.host);
}
