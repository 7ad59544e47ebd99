import { CELL, Subscribers, track } from '../reactive/graph.js';
import { notify } from '../reactive/notify.js';
import { differs } from '../reactive/observation.js';
import { Binding, type BindingLabel } from './binding.js';
import { viewPolicy } from './policy.js';

/** A row's index or a builder argument. Emitted code reads `index.value`. */
export class Cell<T = unknown> extends Subscribers {
  #value: T;

  constructor(value: T, name: string, kind = CELL) {
    super(kind, undefined, name);
    this.#value = value;
  }

  get value(): T {
    track(this);
    return this.#value;
  }

  set value(value: T) {
    if (!differs(value, this.#value)) return;
    this.#value = value;
    notify(this);
  }
}

class CellBinding extends Binding {
  readonly cell = new Cell<unknown>(undefined, 'argument');

  constructor(
    readonly compute: () => unknown,
    place: string | undefined,
  ) {
    super(place);
  }

  protected update(): void {
    const { compute } = this;
    this.cell.value = compute();
  }

  label(): BindingLabel {
    return { kind: 'value', name: 'argument' };
  }
}

/** A cell that follows `compute`, as part of `element`. */
export function liveCell(compute: () => unknown, place: string | undefined, element?: object): Cell {
  const binding = new CellBinding(compute, place);
  binding.start(element ?? binding);
  return binding.cell;
}

/** A cell for a builder's argument. */
export function argumentCell(compute: () => unknown, place?: string): Cell {
  return viewPolicy.frozenArguments ? new Cell(compute(), 'argument') : liveCell(compute, place);
}

/** A parameter that has a default, or is part of a pattern. */
export function derive(compute: () => unknown): Pick<Cell, 'value'> {
  // On a device nothing tracks a cell, but an extension's cells do change.
  if (!viewPolicy.frozenArguments) return liveCell(compute, undefined);
  let assigned: (() => unknown) | undefined;
  return {
    get value() {
      return (assigned ?? compute)();
    },
    set value(value) {
      assigned = () => value;
    },
  };
}
