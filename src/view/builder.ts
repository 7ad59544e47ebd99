import { tracking } from '../reactive/graph.js';
import { scopeIfAny } from '../state/scope.js';
import { cursor, type Builder } from './block.js';
import { Cell } from './cell.js';
import type { View } from './view.js';

const marked = /* @__PURE__ */ new WeakSet<object>();

function bindBuilder(this: Builder, self: unknown, ...args: never[]): Builder {
  const bound = Function.prototype.bind.call(this, self, ...args);
  builders(bound);
  return bound;
}

/** Says that these functions take cells, so that their arguments can be live. */
export function builders(...functions: Builder[]): void {
  for (const each of functions) {
    marked.add(each);
    Object.defineProperty(each, 'bind', { value: bindBuilder, configurable: true });
  }
}

export function takesCells(callee: Builder): boolean {
  return marked.has(callee);
}

/** Whether the caller is a UI description, as opposed to an argument of one, a handler or a hook. */
export function drawing(): boolean {
  return cursor.anchor !== undefined && !tracking();
}

/** Draws with `view` as the parent of new components. */
export function drawAs(view: View | undefined, draw: () => void): void {
  const outer = cursor.view;
  cursor.view = view ?? outer;
  try {
    draw();
  } finally {
    cursor.view = outer;
  }
}

type Body = (...cells: Cell[]) => unknown;

function cellsFor(body: Body, args: readonly unknown[]): Cell[] {
  return Array.from({ length: Math.max(args.length, body.length) }, (_, index) =>
    args[index] instanceof Cell ? args[index] : new Cell(args[index], 'argument'),
  );
}

/** A function literal that hands its parameters to UI, and so takes cells as a builder does. */
export function forwarding(body: Body): Builder {
  const literal = (...args: unknown[]): unknown => body(...cellsFor(body, args));
  builders(literal);
  return literal;
}

/** The body of every builder. Where nothing is being drawn, it gives a builder that draws the same later. */
export function builder(self: unknown, args: unknown[], body: Body): Builder | undefined {
  if (!drawing()) return () => builder(self, args, body);
  drawAs(scopeIfAny(self) as View | undefined, () => body(...cellsFor(body, args)));
  return undefined;
}

/** Ties a `@LocalBuilder` to its component, wherever it is passed. */
export function localBuilder(instance: Record<string, Builder>, name: string): void {
  Object.defineProperty(instance, name, { value: instance[name].bind(instance), writable: true });
}

export class WrappedBuilder {
  constructor(readonly builder: Builder) {
    Object.freeze(this);
  }
}

export function wrapBuilder(builder: Builder): WrappedBuilder {
  return new WrappedBuilder(builder);
}
