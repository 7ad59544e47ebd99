// @Reusable and @ReusableV2: a component that is removed waits in a pool of its parent.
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
/** The components drawn directly inside one that is reusable or has a reusable ancestor. */
const children = /* @__PURE__ */ new WeakMap<View, Set<View>>();

function* subtree(view: View): Generator<View> {
  yield view;
  for (const child of children.get(view) ?? []) if (child.content && !child.pooled) yield* subtree(child);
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

function renew(view: View, passed: Arguments | undefined): void {
  const waiting = view.frozen ?? [];
  view.frozen = undefined;
  view.passed = passed;
  view.run(() => {
    // Below the reused component, parameters come from their parent's bindings as always.
    for (const [name, field] of view.fields) if (passed || field.resets) field.reuse?.(passed?.get(name));
    if (view.description.v2) for (const task of view.whenReused ?? []) task();
  });
  view.passed = undefined;
  for (const job of waiting) job.invalidate();
}

function valuesOf(passed: Arguments | undefined): Record<string, unknown> {
  return Object.fromEntries([...(passed ?? [])].map(([name, { value }]) => [name, value]));
}

export const recycling = {
  /** Takes note of a new component that is reusable, or is drawn inside `holder`, which is below a reusable one. */
  adopt(view: View, holder: View, struct: Struct, reuseId: unknown): void {
    view.recycling = recycling;
    children.set(view, new Set());
    const siblings = children.get(holder)?.add(view);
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
    renew(view, passed);
    cursor.pending!.push(() => {
      for (const each of subtree(view)) {
        if (each !== view) renew(each, undefined);
        each.hook('aboutToReuse', ...(each.description.v2 ? [] : [valuesOf(each === view ? passed : undefined)]));
      }
    });
    return view;
  },
};

export type Recycling = typeof recycling;
