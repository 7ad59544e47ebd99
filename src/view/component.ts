import { mixedSemantics, structConstructed } from '../../catalogue/messages/runtime.js';
import { markOpaque } from '../reactive/class-info.js';
import { failure } from '../reactive/faults.js';
import { SCOPE } from '../state/scope.js';
import { builders } from './builder.js';
import type { Recycling } from './recycling.js';
import type { View } from './view.js';

/** What the compiler says of a struct. See docs/emitted-code.md. */
export interface StructDescription {
  readonly name: string;
  readonly place?: string;
  readonly v2?: boolean;
  readonly entry?: true | (() => unknown);
  readonly reusable?: Recycling;
  readonly dialog?: string | true;
  readonly builders?: readonly string[];
  readonly builderParams?: readonly string[];
}

export type Struct = new () => Component;

let constructing: View | undefined;

/** The base class of every struct. It has few members, so as not to collide with the struct's own. */
export class Component {
  declare readonly [SCOPE]: View;

  constructor() {
    if (!constructing) throw failure(structConstructed, new.target.name);
    Object.defineProperty(this, SCOPE, { value: constructing });
    constructing.instance = this;
    constructing = undefined;
  }

  getUniqueId(): number {
    return this[SCOPE].id;
  }
}

export function construct(struct: Struct, view: View): void {
  constructing = view;
  new struct();
}

const descriptions = /* @__PURE__ */ new WeakMap<object, StructDescription>();
const routeEntries: Struct[] = [];
let semanticsInUse: string | undefined;

/** Refuses an app whose modules were compiled for different semantics. */
export function requireSemantics(semantics: 'fine' | 'device'): void {
  if ((semanticsInUse ??= semantics) !== semantics) throw failure(mixedSemantics);
}

export function describeStruct(struct: Struct, description: StructDescription): void {
  markOpaque(struct);
  descriptions.set(struct, description);
  for (const name of description.builders ?? []) builders(struct.prototype[name]);
  if (typeof description.entry === 'function') routeEntries.unshift(struct);
}

export function component(struct: Struct, description: StructDescription): void {
  requireSemantics('fine');
  describeStruct(struct, description);
}

export function descriptionOf(struct: unknown): StructDescription | undefined {
  return descriptions.get(struct as object);
}

export interface EntryOptions {
  readonly routeName?: string;
  readonly storage?: unknown;
  readonly useSharedStorage?: boolean;
}

/** The argument of `@Entry`, which may also be a bare LocalStorage. */
export function entryOptionsOf(struct: Struct): EntryOptions {
  const { entry } = descriptionOf(struct) ?? {};
  const argument = typeof entry === 'function' ? (entry() as EntryOptions | undefined) : undefined;
  return argument && 'setOrCreate' in argument ? { storage: argument } : (argument ?? {});
}

/** The page with `@Entry({ routeName })`, among the modules that are loaded. */
export function namedRoute(name: string): Struct | undefined {
  return routeEntries.find((struct) => entryOptionsOf(struct).routeName === name);
}
