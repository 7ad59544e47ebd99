import { notify, subscribers, track, tracking } from '../../reactive/index.js';
import { Controller, targetOf } from './controller.js';

export type OnPop = (popped: { info: NavPathInfo; result: unknown }) => void;

export class NavPathInfo {
  declare navDestinationId?: string;

  constructor(
    public name: string,
    public param?: unknown,
    public onPop?: OnPop,
    public isEntry?: boolean,
  ) {}
}

/** One place on the stack. Its identity is the destination's: the same info may be pushed twice. */
export interface PathEntry {
  info: NavPathInfo;
  /** Stands below the stack, in place of the Navigation's own content. */
  readonly home?: boolean;
  /** What the destination is to be told when it is next on top. */
  news?: { event: 'onResult' | 'onNewParam'; value: unknown };
}

export const PUSH = 1;
export const POP = 2;
export const REPLACE = 3;

export interface Interception {
  willShow?: (from: unknown, to: unknown, operation: number, animated: boolean) => void;
  didShow?: (from: unknown, to: unknown, operation: number, animated: boolean) => void;
  modeChange?: (mode: number) => void;
  interception?: (from: unknown, to: unknown, stack: NavPathStack, operation: number, animated: boolean) => void;
}

/** What a Navigation reads of its stack. */
export interface PathState {
  entries: PathEntry[];
  operation: number;
  animated: boolean;
  animationDisabled: boolean;
  interception?: Interception;
}

export interface NavigationTarget {
  parentStack(): NavPathStack | undefined;
  /** Settles once the entry's destination is built, and rejects if there is none of its name. */
  built(entry: PathEntry): Promise<void>;
}

type Options = boolean | { launchMode?: number; animated?: boolean };

const MOVE_TO_TOP_SINGLETON = 1;
const POP_TO_SINGLETON = 2;

const isAnimated = (options?: Options): boolean => (typeof options === 'object' ? options.animated : options) !== false;

/** In `pop(result, animated)` and its kin, a lone boolean is `animated`. */
function resultAndAnimated([first, second]: unknown[]): [unknown, boolean | undefined] {
  return typeof first === 'boolean' && second === undefined ? [undefined, first] : [first, second as boolean];
}

export class NavPathStack extends Controller<NavigationTarget> {
  readonly #state: PathState = { entries: [], operation: PUSH, animated: true, animationDisabled: false };
  readonly #readers = subscribers(this, 'pathStack');

  /** For the hosts. A tracked read. */
  static stateOf(stack: NavPathStack): PathState {
    if (tracking()) track(stack.#readers);
    return stack.#state;
  }

  pushPath(info: NavPathInfo, options?: Options): void {
    this.#push(info, options, PUSH);
  }

  pushPathByName(name: string, param?: unknown, onPop?: OnPop | boolean, animated?: boolean): void {
    if (typeof onPop === 'function') this.pushPath(new NavPathInfo(name, param, onPop), animated);
    else this.pushPath(new NavPathInfo(name, param), onPop ?? animated);
  }

  pushDestination(info: NavPathInfo, options?: Options): Promise<void> {
    return this.#confirm(this.#push(info, options, PUSH));
  }

  pushDestinationByName(name: string, param?: unknown, onPop?: OnPop | boolean, animated?: boolean): Promise<void> {
    return typeof onPop === 'function'
      ? this.pushDestination(new NavPathInfo(name, param, onPop), animated)
      : this.pushDestination(new NavPathInfo(name, param), onPop ?? animated);
  }

  replacePath(info: NavPathInfo, options?: Options): void {
    this.#push(info, options, REPLACE);
  }

  replacePathByName(name: string, param?: unknown, animated?: boolean): void {
    this.replacePath(new NavPathInfo(name, param), animated);
  }

  replaceDestination(info: NavPathInfo, options?: Options): Promise<void> {
    return this.#confirm(this.#push(info, options, REPLACE));
  }

  pop(...rest: unknown[]): NavPathInfo | undefined {
    const top = this.#state.entries.at(-1);
    if (top) this.#popTo(this.#state.entries.length - 2, rest);
    return top?.info;
  }

  popToName(name: string, ...rest: unknown[]): number {
    const index = this.#indexOf(name);
    if (index >= 0) this.#popTo(index, rest);
    return index;
  }

  popToIndex(index: number, ...rest: unknown[]): void {
    if (index >= -1 && index < this.#state.entries.length) this.#popTo(index, rest);
  }

  moveToTop(name: string, animated?: boolean): number {
    const index = this.#indexOf(name);
    this.moveIndexToTop(index, animated);
    return index;
  }

  moveIndexToTop(index: number, animated?: boolean): void {
    const { entries } = this.#state;
    if (entries[index]) this.#commit([...entries.toSpliced(index, 1), entries[index]], PUSH, animated);
  }

  removeByIndexes(indexes: readonly number[]): number {
    return this.#remove((_, index) => indexes.includes(index));
  }

  removeByName(name: string): number {
    return this.#remove(({ info }) => info.name === name);
  }

  removeByNavDestinationId(id: string): boolean {
    return this.#remove(({ info }) => info.navDestinationId === id) > 0;
  }

  clear(animated?: boolean): void {
    this.#commit([], POP, animated);
  }

  size(): number {
    return NavPathStack.stateOf(this).entries.length;
  }

  getPathStack(): NavPathInfo[] {
    return NavPathStack.stateOf(this).entries.map(({ info }) => info);
  }

  setPathStack(infos: readonly NavPathInfo[], animated?: boolean): void {
    const unused = new Set(this.#state.entries);
    const entries = infos.map((info) => {
      const id = info.navDestinationId;
      const kept = [...unused].find((entry) => id !== undefined && entry.info.navDestinationId === id);
      return kept && unused.delete(kept) ? kept : { info };
    });
    this.#commit(entries, this.#state.entries.includes(entries[entries.length - 1]) ? POP : PUSH, animated);
  }

  getAllPathName(): string[] {
    return this.getPathStack().map(({ name }) => name);
  }

  getParamByIndex(index: number): unknown {
    return this.getPathStack()[index]?.param;
  }

  getParamByName(name: string): unknown[] {
    return this.getPathStack().flatMap((info) => (info.name === name ? [info.param] : []));
  }

  getIndexByName(name: string): number[] {
    return this.getPathStack().flatMap((info, index) => (info.name === name ? [index] : []));
  }

  getParent(): NavPathStack | null {
    return targetOf(this)?.parentStack() ?? null;
  }

  disableAnimation(disabled: boolean): void {
    this.#state.animationDisabled = disabled;
  }

  setInterception(interception: Interception): void {
    this.#state.interception = interception;
  }

  #indexOf(name: string): number {
    return this.#state.entries.findIndex(({ info }) => info.name === name);
  }

  #push(info: NavPathInfo, options: Options | undefined, operation: number): PathEntry {
    const mode = typeof options === 'object' ? options.launchMode : undefined;
    const index = mode === MOVE_TO_TOP_SINGLETON || mode === POP_TO_SINGLETON ? this.#indexOf(info.name) : -1;
    const { entries } = this.#state;
    const entry = entries[index] ?? { info };
    if (index >= 0) {
      info.navDestinationId = entry.info.navDestinationId;
      entry.info = info;
      entry.news = { event: 'onNewParam', value: info.param };
    }
    const popping = index >= 0 && mode === POP_TO_SINGLETON;
    const below = popping ? entries.slice(0, index) : operation === REPLACE ? entries.slice(0, -1) : entries;
    this.#commit([...below.filter((other) => other !== entry), entry], popping ? POP : operation, options);
    return entry;
  }

  async #confirm(entry: PathEntry): Promise<void> {
    try {
      await targetOf(this)?.built(entry);
    } catch (error) {
      this.#remove((other) => other === entry);
      throw error;
    }
  }

  #popTo(index: number, rest: unknown[]): void {
    const [result, animated] = resultAndAnimated(rest);
    const { entries } = this.#state;
    const top = entries[entries.length - 1];
    if (index === entries.length - 1) return;
    this.#commit(entries.slice(0, index + 1), POP, animated);
    if (result === undefined) return;
    if (index >= 0) entries[index].news = { event: 'onResult', value: result };
    top.info.onPop?.({ info: top.info, result });
  }

  #remove(goes: (entry: PathEntry, index: number) => boolean): number {
    const { entries } = this.#state;
    const kept = entries.filter((entry, index) => !goes(entry, index));
    if (kept.length < entries.length) this.#commit(kept, POP, false);
    return entries.length - kept.length;
  }

  #commit(entries: PathEntry[], operation: number, options?: Options): void {
    const state = this.#state;
    Object.assign(state, { entries, operation, animated: isAnimated(options) && !state.animationDisabled });
    notify(this.#readers);
  }
}
