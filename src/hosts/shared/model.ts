import { unsupported } from '../../reactive/index.js';
import { resolveResource } from '../../state/resources.js';
import { afterFlush, ARGUMENTS, AS_BUILDER, currentScope, TwoWay, valueOf } from '../../view/index.js';
import { Controller, controlled } from './controller.js';

export type Options = Readonly<Record<string, unknown>>;

export function asOptions(value: unknown): Options {
  return typeof value === 'object' && value !== null ? (value as Options) : {};
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** Options nest a few levels. The limit keeps a model that is passed along from being read whole. */
const MAX_DEPTH = 16;

/** Options that no host can draw, and the names under which they are reported. */
const UNDRAWN: Readonly<Record<string, string>> = {
  indicatorBuilder: 'CheckboxOptions',
  barModifier: 'TabsOptions',

  disabledDateRange: 'CalendarOptions',
};

/** Names as unsupported those of `names`, which have spaces between them, that are among the options. */
export function reportUndrawn(owner: string, options: Options, names: string): void {
  for (const name of names.split(' ')) if (options[name]) unsupported(`${owner}.${name}`);
}

/** Options that take a ComponentContent, and the ones for a builder that they stand in for. */
const CONTENT_OPTIONS: Readonly<Record<string, string>> = {
  headerComponent: 'header',
  footerComponent: 'footer',
  footerContent: 'footer',
  refreshingContent: 'builder',
};

/** A plain copy with resources and `$$` resolved. Making it inside a binding subscribes that to all of the value. */
export function snapshot(given: unknown, copies = new Map<object, unknown>(), depth = 0): unknown {
  const value = resolveResource(valueOf(given));
  if (typeof value !== 'object' || value === null || value instanceof Controller || depth > MAX_DEPTH) return value;
  if (AS_BUILDER in value) return value[AS_BUILDER];
  if (value instanceof Date) return new Date(value.getTime());
  if (copies.has(value)) return copies.get(value);
  const copy = (Array.isArray(value) ? [] : {}) as Record<string, unknown>;
  copies.set(value, copy);
  for (const [key, member] of Object.entries(value)) copy[key] = snapshot(member, copies, depth + 1);
  return copy;
}

export function writeBack(source: unknown, value: unknown): void {
  if (source instanceof TwoWay) source.write(value);
}

/**
 * The behaviour of one component, whichever host draws it. It keeps what the program set, and brings itself up to
 * date once a flush, when all its attributes and children are in place.
 */
export class Model {
  readonly scope = currentScope();
  /** False until the first update has run. What is set before that is no change, and fires no event. */
  protected ready = false;
  protected disposed = false;
  readonly #given = new Map<string, readonly unknown[]>();
  readonly #values = new Map<string, readonly unknown[]>();
  #due = false;
  #link: ((controller?: unknown) => void) | undefined;

  constructor() {
    this.scope.onDispose(() => {
      this.disposed = true;
      this.#link?.();
      this.dispose();
    });
    this.updateSoon();
  }

  set(name: string, args: readonly unknown[]): void {
    this.#given.set(name, args);
    this.#values.set(name, snapshot(args) as unknown[]);
    if (name === ARGUMENTS) this.#reviewOptions();
    this.accept(name);
    if (!/^on[A-Z]/.test(name)) this.updateSoon();
  }

  /** An attribute's argument, as a {@link snapshot}. */
  get<T = unknown>(name: string, position = 0): T | undefined {
    return (this.#values.get(name)?.[position] ?? undefined) as T | undefined;
  }

  /** An attribute's argument as the program wrote it. */
  given(name: string, position = 0): unknown {
    return this.#given.get(name)?.[position];
  }

  /** A member of the component's own options. */
  option<T = unknown>(name: string): T | undefined {
    return (asOptions(this.get(ARGUMENTS))[name] ?? undefined) as T | undefined;
  }

  handles(event: string): boolean {
    return typeof this.given(event) === 'function';
  }

  emit(event: string, ...args: unknown[]): unknown {
    return this.scope.call(this.given(event), args);
  }

  updateSoon(): void {
    if (this.#due) return;
    this.#due = true;
    afterFlush(() => {
      this.#due = false;
      if (this.disposed) return;
      this.scope.call(() => this.update());
      this.ready = true;
    });
  }

  /** Writes to the variable that an attribute was given with `$$`, if it was. */
  protected write(name: string, value: unknown): void {
    writeBack(this.given(name), value);
  }

  protected writeOption(name: string, value: unknown): void {
    writeBack(asOptions(this.given(ARGUMENTS))[name], value);
  }

  /** Makes this the target of the controller's calls, in place of any earlier controller's. */
  protected obey(controller: unknown): void {
    (this.#link ??= controlled(this))(controller);
  }

  /** Runs as soon as an attribute is set. */
  protected accept(_name: string): void {}

  protected update(): void {}

  protected dispose(): void {}

  #reviewOptions(): void {
    const options = asOptions(this.get(ARGUMENTS)) as Record<string, unknown>;
    for (const key in UNDRAWN) reportUndrawn(UNDRAWN[key], options, key);
    for (const key in CONTENT_OPTIONS) if (options[key]) options[CONTENT_OPTIONS[key]] = options[key];
  }
}
