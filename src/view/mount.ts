import { notDrawable } from '../../catalogue/messages/runtime.js';
import { failure } from '../reactive/faults.js';
import { scopeIfAny } from '../state/scope.js';
import { Block, cursor, type Scope } from './block.js';
import { descriptionOf, entryOptionsOf, type Component, type Struct } from './component.js';
import type { Host, HostNode } from './host.js';
import { View } from './view.js';

export interface MountOptions {
  readonly props?: Readonly<Record<string, unknown>>;
  /** The window's LocalStorage. `@Entry(storage)` comes first, unless it asks for the shared one. */
  readonly storage?: unknown;
}

export interface Mounted {
  /** Undefined if its fields threw. */
  readonly instance: Component | undefined;
  /** Calls a lifecycle method such as `onPageHide`, reporting what it throws. */
  hook(name: string): unknown;
  dispose(): void;
}

const mountedHosts: Host[] = [];

/** The host of the component whose code is running, or else the last that has something mounted. */
export function activeHost(): Host | undefined {
  return cursor.view?.host ?? mountedHosts.at(-1);
}

/** A scope for what is drawn outside any page, such as a dialog. `instance` becomes the parent of its components. */
export function rootScope(host: Host, instance?: object): Block & Scope {
  return new Block((scopeIfAny(instance) as View | undefined) ?? new View(host, { name: 'the app' }, undefined));
}

export function mountComponent(struct: Struct, host: Host, anchor: HostNode, options: MountOptions = {}): Mounted {
  const description = descriptionOf(struct);
  if (!description) throw failure(notDrawable, typeof struct === 'function' ? struct.name : struct);
  const entry = entryOptionsOf(struct);
  const view = new View(host, description, undefined);
  view.storage = entry.useSharedStorage ? (options.storage ?? entry.storage) : (entry.storage ?? options.storage);
  const passed = new Map(Object.entries(options.props ?? {}).map(([name, value]) => [name, { value }]));
  let mounted = true;
  mountedHosts.push(host);
  const created = view.create(struct, passed);
  if (created) view.build(anchor);
  return {
    instance: created ? view.instance : undefined,
    hook: (name) => (created ? view.hook(name) : undefined),
    dispose() {
      if (!mounted) return;
      mounted = false;
      view.end();
      view.content?.removeNodes();
      mountedHosts.splice(mountedHosts.lastIndexOf(host), 1);
    },
  };
}

export function mountPage(struct: Struct, host: Host, anchor: HostNode, options?: MountOptions): Mounted {
  const mounted = mountComponent(struct, host, anchor, options);
  if (descriptionOf(struct)!.entry) mounted.hook('onPageShow');
  return mounted;
}
