import { unsupported } from '../../reactive/index.js';
import { ARGUMENTS, type NodeSpec, type Template } from '../../view/host.js';
import type { Attribute, Component, Parts } from './definition.js';
import { addCss, newClass } from './stylesheet.js';

/** A component as one host knows it. */
export interface Kind {
  readonly component: Component;
  attribute(name: string): Attribute | undefined;
}

/** An element that is bound, or has live attributes. */
export type KnownElement = HTMLElement & { arkKind: Kind };

export type Call = [attribute: Attribute, args: readonly unknown[]];

/** A node of each copy that needs a visit. */
interface Stop {
  /** Its place among the nodes that {@link Blueprint.steps} reach. */
  readonly at: number;
  readonly kind?: Kind;
  readonly bound?: boolean;
  /** What cannot be cloned: the component's setup and its live constant attributes. */
  readonly calls?: Call[];
}

export interface Blueprint {
  /** The only root, or a fragment of several. It is node 0. */
  readonly content: Node;
  /** Each reaches one more node: `2n` is the first child of node n, and `2n + 1` its next sibling. */
  readonly steps: number[];
  readonly stops: Stop[];
  /** How many of the stops are handed to emitted code. */
  readonly boundCount: number;
  /** Whether some size in it depends on an ancestor. */
  readonly relative: boolean;
}

const UNKNOWN: Component = {
  css: 'display:grid;max-width:100%;border:1px dashed #888;&:before{content:attr(data-unsupported);font-size:12px;padding:4px;max-width:9em;overflow:hidden;overflow-wrap:anywhere}',
};

export function kindOf(type: string, parts: Parts): Kind {
  const component = (parts[type] as Component | undefined) ?? UNKNOWN;
  if (component === UNKNOWN) unsupported(type);
  addCss(
    `.ark-${CSS.escape(type)}{box-sizing:border-box;flex:none;min-width:0;min-height:0;border:0 solid #000;${component.css ?? ''}}`,
  );
  const attributes = { __proto__: null, ...parts, ...component.attributes } as unknown as Record<string, Attribute>;
  return {
    component,
    attribute(name) {
      const attribute = attributes[name];
      if (!attribute && name !== ARGUMENTS && component !== UNKNOWN) unsupported(`${type}.${name}`);
      return attribute;
    },
  };
}

export function apply(element: HTMLElement, attribute: Attribute, args: readonly unknown[]): void {
  attribute(element, ...(args as never[]));
}

/** How constants run. `followColorMode` replaces these with versions that run again when a resource changes. */
export const constants = {
  /** On a template's element, which has the class `name`. `share` moves its inline style to that class. */
  onTemplate(element: HTMLElement, calls: Call[], share: () => void, _name: string): void {
    for (const call of calls) apply(element, ...call);
    share();
  },
  perInstance: (call: Call): Call => call,
};

function applyConstants(element: HTMLElement, calls: Call[]): void {
  const [name, shared] = newClass();
  const share = (): void => {
    shared.cssText = element.getAttribute('style') ?? '';
    element.removeAttribute('style');
  };
  element.classList.add(name);
  constants.onTemplate(element, calls, share, name);
}

export function createBlueprint(template: Template, kinds: (type: string) => Kind): Blueprint {
  const visits: [Node, Omit<Stop, 'at'>][] = [];
  const add = (parent: Node, spec: NodeSpec): void => {
    if (spec === 'slot') {
      visits.push([parent.appendChild(new Comment()), { bound: true }]);
      return;
    }
    const kind = kinds(spec.type);
    const { component } = kind;
    const element = parent.appendChild(document.createElement(component.tag ?? 'div'));
    element.className = `ark-${spec.type} ${component.classes ?? ''}`.trim();
    if (component === UNKNOWN) element.dataset.unsupported = spec.type;
    const content = component.build?.(element) ?? element;
    const cloned: Call[] = [];
    const calls: Call[] = component.setup ? [[component.setup, []]] : [];
    // Spans replace a Text's own text.
    const own = spec.type === 'Text' && spec.children?.some((child) => child !== 'slot') ? undefined : spec.args;
    for (const [name, args] of Object.entries({ [ARGUMENTS]: own, ...spec.attributes })) {
      const attribute = args && kind.attribute(name);
      if (!attribute) continue;
      const perInstance = attribute.live || (component.setup && component.attributes?.[name]);
      if (perInstance) calls.push(constants.perInstance([attribute, args]));
      else cloned.push([attribute, args]);
    }
    if (cloned.length) applyConstants(element, cloned);
    if (spec.bound || calls.length) {
      visits.push([element, { kind, bound: spec.bound, calls }]);
      // Not cloned: it keeps the copies' hidden class, and the code optimised for it, alive while there is no copy.
      (element as KnownElement).arkKind = kind;
    }
    spec.children?.forEach((child) => add(content, child));
  };
  const fragment = new DocumentFragment();
  template.forEach((spec) => add(fragment, spec));

  const content = template.length > 1 ? fragment : fragment.firstChild!;
  const steps: number[] = [];
  const reached = new Map<Node, number>([[content, 0]]);
  const reach = (node: Node): number => {
    const before = node.previousSibling;
    if (!reached.has(node)) reached.set(node, steps.push(before ? reach(before) * 2 + 1 : reach(node.parentNode!) * 2));
    return reached.get(node)!;
  };
  const stops = visits.map(([node, stop]) => ({ at: reach(node), ...stop }));
  const boundCount = stops.filter(({ bound }) => bound).length;
  return { content, steps, stops, boundCount, relative: !!fragment.querySelector('[class*=rel-]') };
}
