import type { HeadlessHost } from './host.js';
import type { HeadlessNode } from './node.js';

/** What a component does beyond holding its attributes. */
export interface Behaviour {
  /** The node is in place and has its template's children, but no attribute yet. */
  create?(node: HeadlessNode, host: HeadlessHost): void;
  /** After each attribute is stored, constant ones and `args` included. */
  set?(node: HeadlessNode, name: string, args: readonly unknown[], host: HeadlessHost): void;
  /** A click on it or below it, before its own `onClick`. True keeps the click from its ancestors. */
  click?(node: HeadlessNode, host: HeadlessHost): boolean | void;
  /** Typing: `text` replaces its value. */
  input?(node: HeadlessNode, text: string, host: HeadlessHost): void;
}

/** What an attribute does on any component, such as `bindSheet`. */
export interface AttributeBehaviour {
  set?(node: HeadlessNode, args: readonly unknown[], host: HeadlessHost): void;
  click?(node: HeadlessNode, args: readonly unknown[], host: HeadlessHost): boolean | void;
}
