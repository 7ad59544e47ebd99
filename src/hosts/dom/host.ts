import type { Template } from '../../view/host.js';
import type { DomHost, Parts } from './definition.js';
import { measureCopy, measureSoon, watchSize } from './measure.js';
import { startSizing } from './sizing.js';
import { addCss, stylesheet } from './stylesheet.js';
import { apply, type Blueprint, createBlueprint, type Kind, kindOf, type KnownElement } from './template.js';

const ROOT_CSS =
  '.ark{position:relative;display:flex;flex-direction:column;align-items:start;width:100%;height:100%;' +
  'overflow:clip;color-scheme:light dark;background:light-dark(#fff,#000);font:16px/1.172 "HarmonyOS Sans",system-ui,sans-serif;' +
  'color:light-dark(#000000e5,#ffffffe5);user-select:none;--accent:light-dark(#007dff,#317af7)}';

/** Set once transitions are in use. `leave` sees siblings about to go or hide; `enter` an element that shows again. */
export const motion: { leave?: (first: Node, last: Node) => void; enter?: (element: HTMLElement) => void } = {};

/** Calls `visit` on the siblings from `first` to `last`, which it may move or remove. */
export function eachSibling(first: Node, last: Node, visit: (node: ChildNode) => void): void {
  for (let node = first, next; node; node = next!) {
    next = node === last ? null : node.nextSibling;
    visit(node as ChildNode);
  }
}

// A blueprint depends on the parts alone, so hosts with the same parts share them and their classes.
const caches = new WeakMap<Parts, [WeakMap<Template, Blueprint>, Map<string, Kind>]>();

/** A host that draws inside `container` with the given exports of `parts.ts`. */
export function createDomHost(container: Element, parts: Parts): DomHost {
  if (!caches.has(parts)) caches.set(parts, [new WeakMap(), new Map()]);
  const [blueprints, kinds] = caches.get(parts)!;
  const kindFor = (type: string): Kind => kinds.get(type) ?? kinds.set(type, kindOf(type, parts)).get(type)!;

  const sheets = (container.getRootNode() as Document).adoptedStyleSheets ?? document.adoptedStyleSheets;
  if (!sheets.includes(stylesheet())) sheets.push(stylesheet());
  addCss(ROOT_CSS);
  startSizing();
  parts.followColorMode?.();
  const root = container.appendChild(document.createElement('div'));
  root.className = 'ark';
  if (!root.isConnected) watchSize(root);

  const host: DomHost = {
    root,
    anchor: root.appendChild(new Comment()),

    instantiate(template, anchor: Node) {
      let blueprint = blueprints.get(template);
      if (!blueprint) blueprints.set(template, (blueprint = createBlueprint(template, kindFor)));
      // Counted loops and sized arrays: iterators and growth would double the garbage of a row.
      const { steps, stops } = blueprint;
      const copy = blueprint.content.cloneNode(true);
      const nodes = Array<Node>(steps.length + 1);
      nodes[0] = copy;
      for (let index = 0; index < steps.length; index++) {
        const from = nodes[steps[index] >> 1];
        nodes[index + 1] = steps[index] & 1 ? from.nextSibling! : from.firstChild!;
      }
      const roots = template.length > 1 ? [...copy.childNodes] : [copy];
      anchor.parentNode!.insertBefore(copy, anchor);
      const result = Array<Node>(blueprint.boundCount + 2);
      let count = 0;
      for (let index = 0; index < stops.length; index++) {
        const { at, kind, bound, calls } = stops[index];
        const node = nodes[at] as KnownElement;
        if (bound) result[count++] = node;
        if (kind) node.arkKind = kind;
        if (calls?.length) for (const call of calls) apply(node, ...call);
      }
      if (blueprint.relative) measureCopy(blueprint, roots);
      result[count] = roots[0];
      result[count + 1] = roots[roots.length - 1];
      return result;
    },

    marker: (anchor?: Node) =>
      (anchor?.parentNode ?? new DocumentFragment()).insertBefore(new Comment(), anchor ?? null),

    set(element: KnownElement, name, args) {
      element.arkKind.attribute(name)?.(element, ...(args as never[]));
    },

    move(first: Node, last: Node, anchor: ChildNode) {
      if (!first.isConnected) measureSoon(anchor);
      eachSibling(first, last, (node) => anchor.before(node));
    },

    remove(first: Node, last: Node) {
      motion.leave?.(first, last);
      const parent = first.parentNode;
      const after = last.nextSibling;
      // A whole list, with only its marker left: the browser empties a parent much faster than it removes each child.
      if (first !== last && !first.previousSibling && after instanceof Comment && !after.nextSibling) {
        parent!.textContent = '';
        parent!.append(after);
      } else eachSibling(first, last, (node) => node.remove());
    },

    windowRows: (marker: Node, rows) => parts.windowRows?.(marker, rows) ?? (() => rows.show(0, rows.count)),

    animate(options, change, element?: HTMLElement) {
      if (parts.animate) return parts.animate(host, options, change, element);
      change();
      (options.onFinish as (() => void) | undefined)?.();
    },

    openLayer: (kind, options) => parts.openLayer!(host, kind, options),
  };
  return host;
}
