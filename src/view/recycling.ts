// @Reusable and @ReusableV2: a component that is removed waits in a pool of its parent.
import { evaluateProp, type Props } from './arguments.js';
import type { Struct } from './component.js';
import type { HostNode } from './host.js';
import { cursor } from './block.js';
import type { Arguments, View } from './view.js';

interface Pooled {
  readonly view: View;
  readonly struct: Struct;
  readonly reuseId: unknown;
  /** Puts its nodes back, before a slot. */
  restore(slot: HostNode): void;
}

const pools = /* @__PURE__ */ new WeakMap<View, Pooled[]>();
/** For each component that is reusable or has a reusable ancestor: those drawn directly inside it, and its props. */
const below = /* @__PURE__ */ new WeakMap<View, { readonly children: Set<View>; readonly props: Props }>();

function* subtree(view: View): Generator<View> {
  yield view;
  for (const child of below.get(view)!.children) if (child.content && !child.pooled) yield* subtree(child);
}

function poolOf(parent: View): Pooled[] {
  if (!pools.has(parent)) {
    const pool: Pooled[] = [];
    pools.set(parent, pool);
    parent.onDispose(() => pool.splice(0).forEach(({ view }) => view.end()));
  }
  return pools.get(parent)!;
}

function recycle(view: View, struct: Struct, reuseId: unknown): boolean {
  const { content, parent, host } = view;
  if (!content || parent!.ended) return false;
  for (const each of subtree(view)) {
    each.hook('aboutToRecycle');
    if (view.description.v2) each.frozen = new Set();
  }
  content.moveBefore(host.marker());
  view.pooled = true;
  poolOf(parent!).push({ view, struct, reuseId, restore: (slot) => content.moveBefore(slot) });
  return true;
}

/** Gives a component its arguments anew, and returns their values. */
function renew(view: View, passed: Arguments): Record<string, unknown> {
  const waiting = view.frozen ?? [];
  view.frozen = undefined;
  view.run(() => {
    for (const [name, field] of view.fields) field.reuse?.(passed.get(name));
    for (const task of view.whenReused ?? []) task();
  });
  for (const job of waiting) job.invalidate();
  return Object.fromEntries([...passed].map(([name, { value }]) => [name, value]));
}

/** Below the reused component, each keeps its bindings and has its own arguments evaluated again. */
function currentArguments(view: View): Arguments {
  const props = Object.entries(below.get(view)!.props);
  return new Map(view.run(() => props.map(([name, prop]) => [name, { value: evaluateProp(prop) }] as const)));
}

export const recycling = {
  /** Takes note of a new component that is reusable, or is drawn inside `holder`, which is below a reusable one. */
  adopt(view: View, holder: View, struct: Struct, reuseId: unknown, props: Props = {}): void {
    view.recycling = recycling;
    below.set(view, { children: new Set(), props });
    const siblings = below.get(holder)?.children.add(view);
    if (siblings) view.onDispose(() => siblings.delete(view));
    if (view.description.reusable) view.recycle = () => recycle(view, struct, reuseId);
  },

  reuse(parent: View, struct: Struct, reuseId: unknown, slot: HostNode, passed: Arguments): View | undefined {
    const pool = pools.get(parent) ?? [];
    const index = pool.findLastIndex((pooled) => pooled.struct === struct && pooled.reuseId === reuseId);
    if (index < 0) return undefined;
    const [{ view, restore }] = pool.splice(index, 1);
    restore(slot);
    view.pooled = false;
    const given = renew(view, passed);
    cursor.pending!.push(() => {
      for (const each of subtree(view)) {
        const values = each === view ? given : renew(each, currentArguments(each));
        each.hook('aboutToReuse', ...(each.description.v2 ? [] : [values]));
      }
    });
    return view;
  },
};

export type Recycling = typeof recycling;
