// Attributes that come from elsewhere than the element's own chain.
import { divert } from './attributes.js';
import { Binding, type BindingLabel } from './binding.js';
import { liveCell, type Cell } from './cell.js';
import { chain, Chain, type ChainLink, type Setting } from './chain.js';
import type { HostNode } from './host.js';

type StateStyles = Record<string, Record<string, readonly unknown[]>>;

/** An argument of an `@Extend` function. It is live on a device too. */
export function styleArgument(node: HostNode, compute: () => unknown, place?: string): Cell {
  return liveCell(compute, place, chain(node).node);
}

class StateChain extends Chain {
  constructor(
    node: HostNode,
    readonly record: (name: string, args: readonly unknown[]) => void,
  ) {
    super(node);
  }

  protected override apply(name: string, args: readonly unknown[]): void {
    this.record(name, args);
  }
}

export function stateStyles(node: HostNode, states: Record<string, ((element: HostNode) => void) | undefined>): void {
  const element = chain(node);
  const link = element.extend();
  let styles: StateStyles = {};
  let complete = false;
  const publish = (): void => element.update(link, [['stateStyles', [styles]]]);
  for (const [state, style] of Object.entries(states)) {
    const standIn = {};
    const record = (name: string, args: readonly unknown[]): void => {
      styles = { ...styles, [state]: { ...styles[state], [name]: args } };
      if (complete) publish();
    };
    divert(standIn, new StateChain(element.node, record));
    style?.(standIn);
  }
  complete = true;
  publish();
}

const MODIFIER_STATES = ['Pressed', 'Focused', 'Disabled', 'Selected'];

function recordCalls(modifier: Record<string, unknown> | undefined, state: string): Setting[] {
  const apply = modifier?.[`apply${state}Attribute`];
  const settings: Setting[] = [];
  const recorder: object = new Proxy(Object.freeze({}), {
    get:
      (_, name: string) =>
      (...args: unknown[]) => {
        settings.push([name, args]);
        return recorder;
      },
  });
  if (typeof apply === 'function') apply.call(modifier, recorder);
  return settings;
}

class ModifierBinding extends Binding {
  readonly #link: ChainLink;

  constructor(
    readonly element: Chain,
    readonly compute: () => Record<string, unknown> | undefined,
    place: string | undefined,
  ) {
    super(place);
    this.#link = element.extend();
  }

  protected update(): void {
    const modifier = this.compute();
    const settings = recordCalls(modifier, 'Normal');
    const styles: StateStyles = {};
    for (const state of MODIFIER_STATES) {
      const calls = recordCalls(modifier, state);
      if (calls.length > 0) styles[state.toLowerCase()] = Object.fromEntries(calls);
    }
    if (Object.keys(styles).length > 0) settings.push(['stateStyles', [styles]]);
    this.element.update(this.#link, settings);
  }

  label(): BindingLabel {
    return { kind: 'attribute', name: 'attributeModifier', node: this.element.node };
  }
}

export function attributeModifier(
  node: HostNode,
  compute: () => Record<string, unknown> | undefined,
  place?: string,
): void {
  const element = chain(node);
  new ModifierBinding(element, compute, place).start(element.node);
}
