import type { Scope } from '../../view/block.js';
import { ARGUMENTS } from '../../view/host.js';

export const MARKER = '#marker';

/** An element or a marker. Siblings are doubly linked, so that an edit costs the same in a tree of any size. */
export class HeadlessNode {
  parent: HeadlessNode | undefined;
  previous: HeadlessNode | undefined;
  next: HeadlessNode | undefined;
  firstChild: HeadlessNode | undefined;
  lastChild: HeadlessNode | undefined;
  /** The latest arguments of each attribute, as the program gave them. The component's own are under `args`. */
  readonly attributes = new Map<string, readonly unknown[]>();
  /** The same as plain data, taken when they were set. */
  readonly snapshots = new Map<string, unknown[]>();
  /** Left out of the screen, with all below it: a covered page, or a tab that is not the current one. */
  hidden = false;

  constructor(
    readonly type: string,
    readonly scope?: Scope,
  ) {}

  get args(): readonly unknown[] {
    return this.attributes.get(ARGUMENTS) ?? [];
  }

  /** Its child elements, without markers. */
  get children(): HeadlessNode[] {
    const children: HeadlessNode[] = [];
    for (let child = this.firstChild; child; child = child.next) if (child.type !== MARKER) children.push(child);
    return children;
  }

  /** Calls the handler of an event such as `onChange`, if it has one. */
  fire(event: string, ...args: unknown[]): unknown {
    return this.scope?.call(
      this.attributes.get(event)?.findLast((each) => typeof each === 'function'),
      args,
    );
  }

  /** Puts `child` before `anchor`, or last. */
  insert(child: HeadlessNode, anchor?: HeadlessNode): HeadlessNode {
    child.detach();
    child.parent = this;
    child.next = anchor;
    child.previous = anchor ? anchor.previous : this.lastChild;
    if (child.previous) child.previous.next = child;
    else this.firstChild = child;
    if (anchor) anchor.previous = child;
    else this.lastChild = child;
    return child;
  }

  /** Adds a marker as its last child, to draw a builder before. */
  appendMarker(): HeadlessNode {
    return this.insert(new HeadlessNode(MARKER));
  }

  detach(): void {
    const { parent, previous, next } = this;
    if (!parent) return;
    if (previous) previous.next = next;
    else parent.firstChild = next;
    if (next) next.previous = previous;
    else parent.lastChild = previous;
    this.parent = this.previous = this.next = undefined;
  }
}
