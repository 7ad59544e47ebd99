import { notDrawable, referenceWritten } from '../../catalogue/messages/runtime.js';
import { failure, reportFault } from '../reactive/faults.js';
import { missingName } from '../state/missing.js';
import { scopeIfAny } from '../state/scope.js';
import { evaluateProp, references, type Props } from './arguments.js';
import { Block, cursor, type Builder } from './block.js';
import { drawAs, drawing, takesCells } from './builder.js';
import { argumentCell } from './cell.js';
import { createChild } from './child.js';
import { descriptionOf, type Struct } from './component.js';
import type { HostNode } from './host.js';
import { newSlot, template } from './template.js';
import type { View } from './view.js';

type Thunk = () => unknown;

/** See "Structs and builders" in docs/emitted-code.md. */
export interface CallOptions {
  readonly props?: Props;
  readonly args?: readonly Thunk[] | (() => unknown[]);
  readonly self?: unknown;
  readonly content?: () => void;
  readonly reuseId?: Thunk;
  readonly optional?: boolean;
  readonly place?: string;
}

/** A builder's lone object literal: each read evaluates the property afresh. */
function byReference(props: Props): object {
  const reference = {};
  for (const name in props) {
    Object.defineProperty(reference, name, {
      enumerable: true,
      get: () => evaluateProp(props[name]),
      set() {
        throw failure(referenceWritten, name);
      },
    });
  }
  references.add(reference);
  return Object.freeze(reference);
}

function thunksOf({ args = [], place }: CallOptions): readonly Thunk[] {
  if (typeof args !== 'function') return args;
  const all = argumentCell(args, place);
  return ((all.value ?? []) as unknown[]).map((_, index) => () => (all.value as unknown[])[index]);
}

function callBuilder(callee: Builder, options: CallOptions): void {
  const { props, place, self = cursor.view!.instance } = options;
  const rest = thunksOf(options);
  const thunks = props && rest.length > 0 ? [() => ({ ...byReference(props) }), ...rest] : rest;
  const args = thunks.map((thunk) => (takesCells(callee) ? argumentCell(thunk, place) : thunk()));
  Reflect.apply(callee, self, props && rest.length === 0 ? [byReference(props)] : args);
}

/** Arguments that are not written out as a literal: one binding for each key that they have now. */
function propsOf(thunk: Thunk | undefined, place: string | undefined): Props | undefined {
  if (!thunk) return undefined;
  const cell = argumentCell(thunk, place);
  const values = (): Props => (cell.value ?? {}) as Props;
  return Object.fromEntries(Object.keys(values()).map((name) => [name, () => values()[name]]));
}

function drawBlock(slot: HostNode, body: () => void): void {
  const outer = cursor.block!;
  const block = new Block(cursor.view!);
  outer.own({ nextOwned: undefined, dispose: () => block.dispose() });
  outer.place(block, slot);
  block.draw(slot, body);
}

function drawCall(slot: HostNode, callee: unknown, options: CallOptions): void {
  const writer = cursor.view!;
  const { content: closure, props, place } = options;
  if (descriptionOf(callee)) {
    const [first, second] = thunksOf(options);
    const content = closure && ((): void => drawAs(writer, closure));
    const storage = (props ? first : second)?.();
    createChild(
      slot,
      callee as Struct,
      { ...options, props: props ?? propsOf(first, place), content, storage },
      writer,
    );
  } else if (missingName(callee)) {
    drawBlock(slot, () => {
      const [inside] = template([{ type: missingName(callee)!, children: ['slot'] }])();
      if (closure) drawBlock(inside, closure);
    });
  } else if (typeof callee === 'function') drawBlock(slot, () => callBuilder(callee as Builder, options));
  else if (!options.optional) throw failure(notDrawable, callee);
}

/** Draws a struct or a builder. Without a slot and outside drawing, it gives a builder that does so later. */
export function call(slot: HostNode | undefined, callee: unknown, options: CallOptions = {}): Builder | undefined {
  if (!slot && !drawing()) return () => call(undefined, callee, options);
  try {
    drawAs(scopeIfAny(options.self) as View | undefined, () => drawCall(slot ?? newSlot(), callee, options));
  } catch (error) {
    reportFault(error, options.place, cursor.view!.name);
  }
  return undefined;
}
