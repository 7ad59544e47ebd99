import { noSuchHandler } from '../../../catalogue/messages/runtime.js';
import { failure } from '../../reactive/faults.js';
import { flush } from '../../reactive/scheduler.js';
import type { HeadlessHost } from './host.js';
import type { HeadlessNode } from './node.js';
import { attributesOf, shownChildren, textOf, topOf, treeOf, type Tree } from './tree.js';
import { attributeBehaviours, behaviours } from './widgets/index.js';

/** An element on the screen, as a user or a test meets it. Its actions flush. */
export interface ScreenNode {
  readonly type: string;
  /** The label of a Text, a Span or a Button. */
  readonly text: string | undefined;
  readonly attributes: Record<string, unknown[]>;
  readonly children: ScreenNode[];
  /** Goes to the nearest `onClick` on it or an ancestor. Does nothing if one of them is disabled. */
  click(): void;
  /** Replaces the value of a text field. */
  input(text: string): void;
  /** Calls its handler for an event, named as `'onChange'` or `'change'`, and returns what that does. */
  fire(event: string, ...args: unknown[]): unknown;
}

function* lineage(node: HeadlessNode): Generator<HeadlessNode> {
  for (let at: HeadlessNode | undefined = node; at; at = at.parent) yield at;
}

function isEnabled(node: HeadlessNode): boolean {
  return ![...lineage(node)].some((each) => each.snapshots.get('enabled')?.[0] === false);
}

function clickEvent(): object {
  const area = { width: 0, height: 0, position: { x: 0, y: 0 }, globalPosition: { x: 0, y: 0 } };
  const origin = { x: 0, y: 0, windowX: 0, windowY: 0, displayX: 0, displayY: 0, screenX: 0, screenY: 0 };
  return { ...origin, timestamp: Date.now() * 1e6, target: { area }, preventDefault() {} };
}

function dispatchClick(target: HeadlessNode, host: HeadlessHost): void {
  if (!isEnabled(target)) return;
  for (const node of lineage(target)) {
    let taken = behaviours[node.type]?.click?.(node, host) === true;
    for (const [name, args] of Array.from(node.attributes)) {
      taken = attributeBehaviours[name]?.click?.(node, args, host) === true || taken;
    }
    if (typeof node.attributes.get('onClick')?.[0] === 'function') return void node.fire('onClick', clickEvent());
    if (taken) return;
  }
}

function andFlush<T>(action: () => T): T {
  const result = action();
  flush();
  return result;
}

/** What a headless host shows, and the actions on it. */
export class Screen {
  /** `act` runs each action and applies the updates that follow. */
  constructor(
    readonly host: HeadlessHost,
    readonly act: <T>(action: () => T) => T = andFlush,
  ) {}

  /** In document order. */
  #elements(): HeadlessNode[] {
    const found: HeadlessNode[] = [];
    for (const waiting = shownChildren(this.host.root).reverse(); waiting.length > 0;) {
      const node = waiting.pop()!;
      found.push(node);
      for (const child of shownChildren(node).reverse()) waiting.push(child);
    }
    return found;
  }

  #wrap(node: HeadlessNode): ScreenNode {
    const { host, act } = this;
    const wrap = (child: HeadlessNode): ScreenNode => this.#wrap(child);
    return {
      type: node.type,
      get text() {
        return textOf(node);
      },
      get attributes() {
        return attributesOf(node);
      },
      get children() {
        return shownChildren(node).map(wrap);
      },
      click() {
        act(() => dispatchClick(node, host));
      },
      input(text) {
        const behaviour = behaviours[node.type];
        if (!behaviour?.input) throw failure(noSuchHandler, node.type, 'text');
        act(() => isEnabled(node) && behaviour.input!(node, text, host));
      },
      fire(event, ...args) {
        const name = node.attributes.has(event) ? event : `on${event.charAt(0).toUpperCase()}${event.slice(1)}`;
        if (!node.attributes.has(name)) throw failure(noSuchHandler, `This ${node.type}`, event);
        return act(() => node.fire(name, ...args));
      },
    };
  }

  texts(): string[] {
    return this.#elements().flatMap((node) => textOf(node) ?? []);
  }

  tree(visit?: (node: HeadlessNode, tree: Tree) => void): Tree {
    return treeOf(topOf(this.host.root), visit);
  }

  #all(test: (node: HeadlessNode) => boolean): ScreenNode[] {
    return this.#elements()
      .filter(test)
      .map((node) => this.#wrap(node));
  }

  /** Each node that takes clicks, once, as the screen changes; undefined while none is left. Tabs come last. */
  *clickables(): Generator<ScreenNode | undefined> {
    const tried = new WeakSet<HeadlessNode>();
    const isNew = (node: HeadlessNode): boolean =>
      !tried.has(node) && (node.attributes.has('onClick') || !!behaviours[node.type]?.click);
    for (;;) {
      const waiting = this.#elements().filter(isNew);
      const next = waiting.find(({ type }) => type !== 'Tab') ?? waiting[0];
      if (next) tried.add(next);
      yield next && this.#wrap(next);
    }
  }

  allByType(type: string): ScreenNode[] {
    return this.#all((node) => node.type === type);
  }

  allById(id: string): ScreenNode[] {
    return this.#all(({ snapshots }) => (snapshots.get('id') ?? snapshots.get('key'))?.[0] === id);
  }

  /** By label; failing that, text fields by their placeholder. */
  allByText(wanted: string | RegExp): ScreenNode[] {
    const matches = (text: unknown): boolean =>
      typeof text === 'string' && (typeof wanted === 'string' ? text === wanted : text.search(wanted) >= 0);
    const labelled = this.#all((node) => matches(textOf(node)));
    if (labelled.length > 0) return labelled;
    return this.#all(({ snapshots }) =>
      matches((snapshots.get('args')?.[0] as { placeholder?: unknown })?.placeholder),
    );
  }

  /** An exact text, `#id` or `Type()`, with `@2` for its second match. A text that looks like another form comes first. */
  find(target: string): ScreenNode | undefined {
    const every = (name: string): ScreenNode[] => {
      const byText = this.allByText(name);
      if (byText.length > 0) return byText;
      if (name.startsWith('#')) return this.allById(name.slice(1));
      return name.endsWith('()') ? this.allByType(name.slice(0, -2)) : [];
    };
    const [, name, nth] = /^(.*)@(\d+)$/s.exec(target) ?? [];
    return every(target)[0] ?? (nth ? every(name)[Number(nth) - 1] : undefined);
  }
}
