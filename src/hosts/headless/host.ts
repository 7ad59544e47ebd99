import { lazyRowsCapped } from '../../../catalogue/messages/runtime.js';
import { supportsValue } from '../../../catalogue/support-values.js';
import { supportsAttribute, supportsComponent } from '../../../catalogue/support.js';
import { unsupported, warn } from '../../reactive/faults.js';
import { onAppear, onDisAppear } from '../../view/appearance.js';
import { currentScope } from '../../view/block.js';
import {
  ARGUMENTS,
  type AnimationOptions,
  type Attributes,
  type Host,
  type HostNode,
  type Layer,
  type LayerKind,
  type LayerOptions,
  type LazyRows,
  type NodeSpec,
  type Template,
} from '../../view/host.js';
import { rootScope } from '../../view/mount.js';
import { HeadlessNode, MARKER } from './node.js';
import { snapshot } from './snapshot.js';
import { attributeBehaviours, behaviours } from './widgets/index.js';

/** With no viewport, every lazy row is built, up to this many a list. */
export const LAZY_ROW_CAP = 1000;

const LAYER_TYPES = { page: 'Page', dialog: 'Dialog', toast: 'Toast' };

function* siblings(first: HostNode, last: HostNode): Generator<HeadlessNode> {
  for (let node = first as HeadlessNode | undefined, next; node; node = next) {
    next = node === last ? undefined : node.next;
    yield node;
  }
}

/** Draws into a tree of plain nodes, for tests and the command line. */
export class HeadlessHost implements Host {
  readonly root = new HeadlessNode('Root');
  /** Where to mount a component. */
  readonly anchor = this.root.appendMarker();

  instantiate(template: Template, anchor: HostNode): HostNode[] {
    const wanted: HeadlessNode[] = [];
    const elements: [HeadlessNode, Exclude<NodeSpec, string>][] = [];
    const scope = currentScope();
    const build = (spec: NodeSpec, parent: HeadlessNode, before?: HeadlessNode): HeadlessNode => {
      const node = parent.insert(new HeadlessNode(spec === 'slot' ? MARKER : spec.type, scope), before);
      if (spec === 'slot' || spec.bound) wanted.push(node);
      if (spec === 'slot') return node;
      elements.push([node, spec]);
      for (const child of spec.children ?? []) build(child, node);
      return node;
    };
    const roots = template.map((spec) => build(spec, (anchor as HeadlessNode).parent!, anchor as HeadlessNode));
    for (const [node, { type, args, attributes = {} }] of elements) {
      if (!supportsComponent(type)) unsupported(type);
      behaviours[type]?.create?.(node, this);
      if (args) this.set(node, ARGUMENTS, args);
      for (const name in attributes) this.set(node, name, attributes[name]);
    }
    return [...wanted, roots[0], roots.at(-1)!];
  }

  marker(anchor?: HostNode): HeadlessNode {
    const before = anchor as HeadlessNode | undefined;
    return (before?.parent ?? new HeadlessNode('Root')).insert(new HeadlessNode(MARKER), before);
  }

  set(target: HostNode, name: string, args: readonly unknown[]): void {
    const node = target as HeadlessNode;
    const { type } = node;
    if (
      name !== ARGUMENTS &&
      supportsComponent(type) &&
      !(supportsAttribute(type, name) && supportsValue(name, args[0]))
    )
      unsupported(`${type}.${name}`);
    if (!node.attributes.has(name)) {
      if (name === 'onAppear' || name === 'onAttach') onAppear(() => node.fire(name));
      if (name === 'onDisAppear' || name === 'onDetach') onDisAppear(() => node.fire(name));
    }
    node.attributes.set(name, args);
    node.snapshots.set(
      name,
      args.map((arg) => snapshot(arg)),
    );
    if (name === 'stateStyles') {
      const { normal = {} } = args[0] as { normal?: Attributes };
      for (const each in normal) this.set(node, each, normal[each]);
    }
    attributeBehaviours[name]?.set?.(node, args, this);
    behaviours[type]?.set?.(node, name, args, this);
  }

  move(first: HostNode, last: HostNode, anchor: HostNode): void {
    const before = anchor as HeadlessNode;
    for (const node of siblings(first, last)) before.parent!.insert(node, before);
  }

  remove(first: HostNode, last: HostNode): void {
    for (const node of siblings(first, last)) node.detach();
  }

  windowRows(_marker: HostNode, rows: LazyRows): () => void {
    let warned = false;
    return () => {
      if (rows.count > LAZY_ROW_CAP && !warned) {
        warned = true;
        warn(lazyRowsCapped, LAZY_ROW_CAP, rows.count);
      }
      rows.show(0, LAZY_ROW_CAP);
    };
  }

  animate(options: AnimationOptions, change: () => void): void {
    change();
    const { onFinish, duration = 1000, delay = 0, iterations = 1 } = options;
    if (typeof onFinish !== 'function' || iterations === -1) return;
    const timer: { unref?(): void } = setTimeout(
      () => onFinish(),
      Number(delay) + Number(duration) * Number(iterations),
    );
    timer.unref?.();
  }

  openLayer(kind: LayerKind, { onDismiss }: LayerOptions = {}): Layer {
    const node = this.root.insert(new HeadlessNode(LAYER_TYPES[kind], rootScope(this)));
    if (onDismiss) node.attributes.set('onDismiss', [onDismiss]);
    return {
      anchor: node.appendMarker(),
      setHidden: (hidden) => void (node.hidden = hidden),
      close: () => node.detach(),
    };
  }
}
